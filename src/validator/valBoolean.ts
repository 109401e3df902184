import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/Engine';

export const valBoolean: TypeValidator = (value, visit) =>
  typeof value === 'boolean' ? PASSED : visit.refuse('type');
