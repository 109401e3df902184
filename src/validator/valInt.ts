import { checkNumber } from './number';
import type { TypeValidator } from './Run';

export const valInt: TypeValidator = (value, args, run) =>
  Number.isInteger(value) ? checkNumber(value as number, args, run, 'INT') : run.fail('type');
