import type { Failure, UnionDetail } from '../result/Failure';
import { findMeant } from '../typeset/meant';
import { anyOfRules } from '../typeset/rules/builtins';
import type { List } from '../typeset/syntax';
import type { Args } from '../typeset/Typeset';
import { Fork } from './Fork';
import { FAIL, type TypeValidator } from './Run';

export const valAnyOf: TypeValidator = (value, args, run, at) => {
  const branches = args?.$ as List;
  const { exclusive } = anyOfRules(args as Args);
  const here = run.hop(args, at);
  const meant = run.collects ? findMeant(value, branches, at.scope) : -1;
  const failures: (Failure | undefined)[] = [];
  const fork = new Fork(run);
  let mvv: unknown = FAIL;
  let { seen } = run;

  for (let i = 0; i < branches.length; i++) {
    fork.begin(i === meant);
    const kept = run.check(value, branches[i], run, here);
    if (kept === FAIL) {
      if (!fork.undo()) return fork.close(run.failAt('self'));
      if (run.records) failures[i] = run.failure;
    } else if (!exclusive) return fork.close(kept);
    else if (mvv !== FAIL) return fork.close(run.fail('exclusive'));
    else {
      // The remaining branches must fail on their own, not for what this one saw.
      mvv = kept;
      seen = run.seen;
      run.seen = fork.seen;
    }
  }
  run.seen = seen;
  if (mvv !== FAIL) return fork.close(mvv);
  const detail: UnionDetail = { branches, failures, scope: at.scope };
  return fork.close(run.fail('union', detail, failures[meant]?.size));
};
