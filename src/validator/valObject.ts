import { isObject } from '../validation/objects';
import type { TypeValidator } from './Run';
import { checkShape } from './shape';

export const valObject: TypeValidator = (value, args, run, at) =>
  isObject(value) ? checkShape(value, args, run, at) : run.fail('type');
