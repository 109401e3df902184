import { PASSED, type Result } from '../result/Result';
import { consultNow } from '../run/callback';
import type { Engine } from '../run/Engine';
import { Members } from '../run/Members';
import type { Place } from '../run/Place';
import { rememberResult } from '../run/results';
import { hasOtherTag } from '../run/tag';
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
  const { engine } = at;
  const visit = engine.qualify(value, typeset, at);
  const isAdmitted = admits(visit.qualifier, visit.value);
  const result = isAdmitted ? PASSED : engine.route(visit)(visit.value, visit);
  rememberResult(visit, result);
  return engine.callValidator(visit, result);
}

/** The engine of every check. */
export const CHECKING: Engine = {
  check,
  qualify,
  route,
  callValidator,
  gather: (visit, error) => new Members(visit, error),
  consult: consultNow,
  hasOtherTag,
  keepsKinds: true,
};
