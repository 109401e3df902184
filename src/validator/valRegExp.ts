import { isRegExp } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valRegExp: TypeValidator = (value, _args, run) =>
  isRegExp(value) ? value : run.fail('type');
