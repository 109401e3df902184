import { isThenable } from '../predicate/protocols';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valThenable: TypeValidator = (value, visit) =>
  isThenable(value) ? PASSED : visit.refuse('type');
