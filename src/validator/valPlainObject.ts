import { isPlainObject } from '../predicate/objects';
import type { TypeValidator } from '../run/TypeValidator';
import { checkShape } from './shape';

export const valPlainObject: TypeValidator = (value, visit) =>
  isPlainObject(value) ? checkShape(value, visit) : visit.refuse('type');
