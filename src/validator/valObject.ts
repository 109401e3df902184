import { isObject } from '../predicate/objects';
import type { TypeValidator } from '../run/TypeValidator';
import { checkShape } from './shape';

export const valObject: TypeValidator = (value, visit) =>
  isObject(value) ? checkShape(value, visit) : visit.refuse('type');
