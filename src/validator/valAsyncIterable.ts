import { isAsyncIterable } from '../predicate/protocols';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valAsyncIterable: TypeValidator = (value, visit) =>
  isAsyncIterable(value) ? PASSED : visit.refuse('type');
