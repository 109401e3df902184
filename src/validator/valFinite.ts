import { isFiniteNumber } from '../predicate/primitives';
import type { TypeValidator } from '../run/TypeValidator';
import { checkNumber } from './number';

export const valFinite: TypeValidator = (value, visit) =>
  isFiniteNumber(value) ? checkNumber(value, visit) : visit.refuse('type');
