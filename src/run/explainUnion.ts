import type { UnionDetail } from '../result/Failure';
import type { RtvError } from '../result/RtvError';
import { branchesOf } from '../typeset/syntax/parts';
import { findIntent, findMeant } from '../typeset/tree/intent';
import { nearestBranches } from '../typeset/tree/nearest';
import { type Branches, LAST_RESORT } from './Branches';
import type { Visit } from './Visit';

export function hasLastResort({ args }: Visit): boolean {
  return args !== undefined && LAST_RESORT in args;
}

export function meantBranch(visit: Visit): number {
  if (hasLastResort(visit)) return 1;
  return findMeant(visit.value, {
    branches: branchesOf(visit),
    scope: visit.at.scope,
    args: visit.args,
  });
}

/** The error for a union that no branch passed, with why each failed. */
export function explainUnion(union: Branches): RtvError {
  const { visit, at } = union;
  const branches = branchesOf(visit);
  const failures = (union.failures ??= []);
  function askAgain(index: number): void {
    union.index = index;
    union.fork.begin();
    const result = at.engine.check(visit.value, branches[index], at);
    if (!result.valid) union.drop(result);
  }
  if (at.room > 1 && union.meant() >= 0 && union.stopped?.[union.meant()]) askAgain(union.meant());
  // Those that a kind or a tag ruled out have not said why yet.
  for (let i = 0; i < branches.length; i++) if (!failures[i]) askAgain(i);
  if (hasLastResort(visit) && failures[1])
    return visit.errorFor({ step: 'self', inner: failures[1] });
  const likeness = at.run.goal.likenessAt?.(at);
  const unionOf = { branches, scope: at.scope, args: visit.args };
  // With no tag, the nearest branch is asked for all its issues only now that every one has failed.
  if (at.room > 1 && union.meant() < 0 && findIntent(visit.value, unionOf, likeness) === -1) {
    const nearest = nearestBranches(visit.value, unionOf);
    if (nearest.length === 1 && failures[nearest[0]]?.issueCount)
      askAgain((union.meantIndex = nearest[0]));
  }
  const meant = at.room > 1 ? union.meant() : undefined;

  return visit.refuse('union', {
    ...unionOf,
    failures,
    meant,
    likeness,
  } satisfies UnionDetail);
}
