import { PASSED, type Result } from '../result/Result';
import type { Place } from '../run/Place';
import { rememberResult } from '../run/results';
import { admits } from '../typeset/syntax/qualifiers';
import { callValidator } from './callValidator';
import { qualify } from './qualify';
import { route } from './route';

/**
 * Checks a value against any typeset: a type's name, a list, a shape or a function.
 *
 * Its frame is on the stack once for each typeset around a value, 512 levels of which must fit.
 * That is why `route` returns the type's module, and does not call it.
 */
export function check(value: unknown, typeset: unknown, at: Place): Result {
  const visit = qualify(value, typeset, at);
  const result = admits(visit.qualifier, value) ? PASSED : route(visit)(value, visit);
  rememberResult(visit, result);
  return callValidator(visit, result);
}
