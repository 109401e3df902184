import { scopeOf } from '../typeset/scope';
import { FAIL, type TypeValidator } from './Run';

export const valRef: TypeValidator = (value, args, run, at) => {
  const name = args?.name as string;
  const scope = scopeOf(name, at.scope);
  const kept = run.check(value, scope.defs[name], run, run.hop(at, scope));
  return kept === FAIL ? run.failAt('self') : kept;
};
