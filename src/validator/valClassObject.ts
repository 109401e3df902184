import { isClassObject, isInstance } from '../predicate/objects';
import type { TypeValidator } from '../run/TypeValidator';
import { ctorOf } from '../typeset/rules/shape';
import { checkShape } from './shape';

export const valClassObject: TypeValidator = (value, visit) => {
  const ctor = visit.args && ctorOf(visit.args);
  if (!isClassObject(value) || (ctor && !isInstance(value, ctor))) return visit.refuse('type');
  return checkShape(value, visit);
};
