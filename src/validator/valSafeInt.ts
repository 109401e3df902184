import { checkNumber } from './number';
import type { TypeValidator } from './Run';

export const valSafeInt: TypeValidator = (value, args, run) =>
  Number.isSafeInteger(value)
    ? checkNumber(value as number, args, run, 'SAFE_INT')
    : run.fail('type');
