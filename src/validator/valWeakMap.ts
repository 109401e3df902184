import { isWeakMap } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valWeakMap: TypeValidator = (value, visit) =>
  isWeakMap(value) ? PASSED : visit.refuse('type');
