import { isInstance } from '../validation/objects';
import type { TypeValidator } from './Run';

export const valInstance: TypeValidator = (value, args, run) =>
  isInstance(value, args?.ctor as object) ? value : run.fail('type');
