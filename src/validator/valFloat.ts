import { isFloat } from '../predicate/primitives';
import type { TypeValidator } from '../run/TypeValidator';
import { checkNumber } from './number';

export const valFloat: TypeValidator = (value, visit) =>
  isFloat(value) ? checkNumber(value, visit) : visit.refuse('type');
