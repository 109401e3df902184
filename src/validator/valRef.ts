import { scopeOf } from '../typeset/scope';
import type { Args } from '../typeset/Typeset';
import { FAIL, type TypeValidator } from './Run';

export const valRef: TypeValidator = (value, args, run, at) => {
  const name = args?.name as string;
  const scope = scopeOf(args as Args, at.scope);
  const kept = run.check(value, scope.defs[name], run, run.hop(args, at, scope));
  return kept === FAIL ? run.failAt('self') : kept;
};
