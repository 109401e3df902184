import { isWeakMap } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valWeakMap: TypeValidator = (value, _args, run) =>
  isWeakMap(value) ? value : run.fail('type');
