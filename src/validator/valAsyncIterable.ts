import { isAsyncIterable } from '../predicate/protocols';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/Engine';

export const valAsyncIterable: TypeValidator = (value, visit) =>
  isAsyncIterable(value) ? PASSED : visit.refuse('type');
