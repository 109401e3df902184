import { REQUIRED } from '../typeset/qualifiers';
import { checkNumber } from './number';
import type { TypeValidator } from './Run';

export const valNumber: TypeValidator = (value, args, run, _at, qualifier) =>
  typeof value === 'number' && (qualifier !== REQUIRED || !Number.isNaN(value))
    ? checkNumber(value, args, run, 'NUMBER')
    : run.fail('type');
