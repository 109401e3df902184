import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valBoolean: TypeValidator = (value, visit) =>
  typeof value === 'boolean' ? PASSED : visit.refuse('type');
