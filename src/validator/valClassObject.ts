import { ctorOf } from '../typeset/rules/shape';
import { isClassObject, isInstance } from '../validation/objects';
import type { TypeValidator } from './Run';
import { checkShape } from './shape';

export const valClassObject: TypeValidator = (value, args, run, at) => {
  const ctor = args && ctorOf(args);
  if (!isClassObject(value) || (ctor && !isInstance(value, ctor))) return run.fail('type');
  return checkShape(value, args, run, at);
};
