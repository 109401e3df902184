import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valNull: TypeValidator = (value, visit) =>
  value === null ? PASSED : visit.refuse('type');
