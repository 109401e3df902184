import { isFloat } from '../validation/primitives';
import { checkNumber } from './number';
import type { TypeValidator } from './Run';

export const valFloat: TypeValidator = (value, args, run) =>
  isFloat(value) ? checkNumber(value, args, run, 'FLOAT') : run.fail('type');
