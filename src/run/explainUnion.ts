import type { Failure, UnionDetail } from '../result/Failure';
import { failureIn, type RtvError } from '../result/RtvError';
import { branchesOf } from '../typeset/syntax/parts';
import { findMeant } from '../typeset/tree/meant';
import { type Branches, LAST_RESORT } from './Branches';
import { wantsMore } from './Place';

/** The error for a union that no branch passed, with why each failed. */
export function explainUnion(tried: Branches): RtvError {
  const { visit, at, fork, spent, failures = [] } = tried;
  const branches = branchesOf(visit);
  function retry(index: number, callsBeforeBranch: number): void {
    tried.begin(callsBeforeBranch);
    const result = at.engine.check(visit.value, branches[index], at);
    fork.undo();
    if (!result.valid) failures[index] = failureIn(result);
  }
  // Those that a tag ruled out have not said why yet.
  for (let i = 0; i < branches.length; i++) if (!failures[i]) retry(i, at.run.calls);

  const hasLastResort = visit.args && LAST_RESORT in visit.args && failures[1];
  const detail: UnionDetail = { branches, failures, scope: at.scope, meant: undefined };
  if (wantsMore(visit.at, 1)) {
    const meant = (detail.meant = hasLastResort ? 1 : findMeant(visit.value, detail));
    // It stopped at its first issue, and now all of them are wanted.
    if (meant >= 0 && !spent?.includes(meant)) retry(meant, -1);
  }
  if (hasLastResort) return visit.errorFor({ step: 'self', inner: failures[1] as Failure });
  return visit.refuse('union', detail);
}
