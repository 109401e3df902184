import type { TypeValidator } from '../run/TypeValidator';
import { scopeOf } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';

export const valRef: TypeValidator = (value, visit) => {
  const args = visit.args as Args;
  const scope = scopeOf(args, visit.at.scope);
  const target = scope.defs[args.name as string];
  return visit.passOn(visit.at.recurse(value, target, visit.hop(scope)));
};
