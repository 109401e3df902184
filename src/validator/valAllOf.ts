import type { List } from '../typeset/syntax';
import { Fork } from './Fork';
import { mergeMvv } from './merge';
import { FAIL, type TypeValidator } from './Run';

export const valAllOf: TypeValidator = (value, args, run, at) => {
  const branches = args?.$ as List;
  const here = run.hop(args, at);
  const fork = new Fork(run);
  let mvv = branches.length === 0 ? value : undefined;
  for (let i = 0; i < branches.length; i++) {
    fork.begin(true);
    const kept = run.check(value, branches[i], run, here);
    if (kept !== FAIL) mvv = run.builds ? mergeMvv(mvv, kept, value) : undefined;
    // Once the value is missing or of the wrong type, the other branches would only say so again.
    else if (run.failAt('self') || value === undefined || run.failure?.first.rule === 'type') break;
  }
  return fork.close(mvv);
};
