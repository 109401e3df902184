import { isPromise } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valPromise: TypeValidator = (value, _args, run) =>
  isPromise(value) ? value : run.fail('type');
