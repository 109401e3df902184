import { isPromise } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valPromise: TypeValidator = (value, visit) =>
  isPromise(value) ? PASSED : visit.refuse('type');
