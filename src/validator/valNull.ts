import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/Engine';

export const valNull: TypeValidator = (value, visit) =>
  value === null ? PASSED : visit.refuse('type');
