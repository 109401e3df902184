import { isThenable } from '../validation/protocols';
import type { TypeValidator } from './Run';

export const valThenable: TypeValidator = (value, _args, run) =>
  isThenable(value) ? value : run.fail('type');
