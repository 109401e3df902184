import { isRegExp } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valRegExp: TypeValidator = (value, visit) =>
  isRegExp(value) ? PASSED : visit.refuse('type');
