import { isPlainObject } from '../validation/objects';
import type { TypeValidator } from './Run';
import { checkShape } from './shape';

export const valPlainObject: TypeValidator = (value, args, run, at) =>
  isPlainObject(value) ? checkShape(value, args, run, at) : run.fail('type');
