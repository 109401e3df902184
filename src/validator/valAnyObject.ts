import { isAnyObject } from '../predicate/objects';
import type { TypeValidator } from '../run/TypeValidator';
import { checkShape } from './shape';

export const valAnyObject: TypeValidator = (value, visit) =>
  isAnyObject(value) ? checkShape(value, visit) : visit.refuse('type');
