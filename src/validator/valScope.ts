import { enterScope } from '../typeset/scope';
import type { Args } from '../typeset/Typeset';
import { FAIL, type TypeValidator } from './Run';

export const valScope: TypeValidator = (value, args, run, at) => {
  const kept = run.check(
    value,
    args?.$,
    run,
    run.hop(args, at, enterScope(args as Args, at.scope)),
  );
  return kept === FAIL ? run.failAt('self') : kept;
};
