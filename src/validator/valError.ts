import { isError } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valError: TypeValidator = (value, _args, run) =>
  isError(value) ? value : run.fail('type');
