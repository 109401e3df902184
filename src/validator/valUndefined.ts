import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/Engine';

export const valUndefined: TypeValidator = (value, visit) =>
  value === undefined ? PASSED : visit.refuse('type');
