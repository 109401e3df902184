import { isAsyncIterable } from '../validation/protocols';
import type { TypeValidator } from './Run';

export const valAsyncIterable: TypeValidator = (value, _args, run) =>
  isAsyncIterable(value) ? value : run.fail('type');
