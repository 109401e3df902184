import { isWeakSet } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valWeakSet: TypeValidator = (value, visit) =>
  isWeakSet(value) ? PASSED : visit.refuse('type');
