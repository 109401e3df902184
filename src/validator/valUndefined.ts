import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valUndefined: TypeValidator = (value, visit) =>
  value === undefined ? PASSED : visit.refuse('type');
