import { isInstance } from '../predicate/objects';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valInstance: TypeValidator = (value, visit) =>
  isInstance(value, visit.args?.ctor as object) ? PASSED : visit.refuse('type');
