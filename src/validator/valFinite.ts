import { isFiniteNumber } from '../validation/primitives';
import { checkNumber } from './number';
import type { TypeValidator } from './Run';

export const valFinite: TypeValidator = (value, args, run) =>
  isFiniteNumber(value) ? checkNumber(value, args, run, 'FINITE') : run.fail('type');
