import type { TypeValidator } from '../run/TypeValidator';
import { enterScope } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';

export const valScope: TypeValidator = (value, visit) => {
  const args = visit.args as Args;
  const at = visit.hop(enterScope(args, visit.at.scope));
  return visit.passOn(at.recurse(value, args.$, at));
};
