import { isFiniteNumber } from '../predicate/primitives';
import type { TypeValidator } from '../run/Engine';
import { checkNumber } from './number';

export const valFinite: TypeValidator = (value, visit) =>
  isFiniteNumber(value) ? checkNumber(value, visit) : visit.refuse('type');
