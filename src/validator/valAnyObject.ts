import { isAnyObject } from '../validation/objects';
import type { TypeValidator } from './Run';
import { checkShape } from './shape';

export const valAnyObject: TypeValidator = (value, args, run, at) =>
  isAnyObject(value) ? checkShape(value, args, run, at) : run.fail('type');
