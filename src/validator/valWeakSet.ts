import { isWeakSet } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valWeakSet: TypeValidator = (value, _args, run) =>
  isWeakSet(value) ? value : run.fail('type');
