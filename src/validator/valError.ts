import { isError } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valError: TypeValidator = (value, visit) =>
  isError(value) ? PASSED : visit.refuse('type');
