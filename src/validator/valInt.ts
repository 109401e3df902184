import type { TypeValidator } from '../run/Engine';
import { checkNumber } from './number';

export const valInt: TypeValidator = (value, visit) =>
  Number.isInteger(value) ? checkNumber(value as number, visit) : visit.refuse('type');
