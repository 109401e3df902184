import type { TypeValidator } from '../run/TypeValidator';
import { checkNumber } from './number';

export const valInt: TypeValidator = (value, visit) =>
  Number.isInteger(value) ? checkNumber(value as number, visit) : visit.refuse('type');
