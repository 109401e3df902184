import type { TypeValidator } from '../run/TypeValidator';
import { checkNumber } from './number';

export const valSafeInt: TypeValidator = (value, visit) =>
  Number.isSafeInteger(value) ? checkNumber(value as number, visit) : visit.refuse('type');
