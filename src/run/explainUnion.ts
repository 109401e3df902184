import type { UnionDetail } from '../result/Failure';
import type { RtvError } from '../result/RtvError';
import { branchesOf } from '../typeset/syntax/parts';
import { findIntent, meantBy } from '../typeset/tree/meant';
import { nearestBranches } from '../typeset/tree/nearest';
import { UnionFacts } from '../typeset/tree/UnionFacts';
import { type Branches, LAST_RESORT } from './Branches';
import type { Visit } from './Visit';

function hasLastResort({ args }: Visit): boolean {
  return args !== undefined && LAST_RESORT in args;
}

export function factsOfUnion(visit: Visit): UnionFacts {
  return new UnionFacts(branchesOf(visit), visit.at.scope, visit.args);
}

export function meantBranch(visit: Visit): number {
  return hasLastResort(visit) ? 1 : meantBy(findIntent(visit.value, factsOfUnion(visit)));
}

/** The error for a union that no branch passed, with why each failed. */
export function explainUnion(union: Branches): RtvError {
  const { visit, at } = union;
  const facts = factsOfUnion(visit);
  const { branches } = facts;
  const failures = (union.failures ??= []);
  function askAgain(index: number): void {
    union.index = index;
    union.fork.begin();
    const result = at.recurse(visit.value, branches[index], at);
    if (!result.valid) union.drop(result);
  }
  if (at.room > 1 && union.meant() >= 0 && union.stopped?.[union.meant()]) askAgain(union.meant());
  // Those that a kind or a tag ruled out have not said why yet.
  for (let i = 0; i < branches.length; i++) if (!failures[i]) askAgain(i);
  if (hasLastResort(visit) && failures[1])
    return visit.errorFor({ step: 'self', inner: failures[1] });
  // With no tag, the nearest branch is asked for all its issues only now that every one has failed.
  if (at.room > 1 && union.meant() < 0 && findIntent(visit.value, facts) === -1) {
    const nearest = nearestBranches(visit.value, facts);
    if (nearest.length === 1 && failures[nearest[0]]?.issueCount)
      askAgain((union.meantIndex = nearest[0]));
  }
  const intent = at.room > 1 && union.meant() >= 0 ? union.meant() : undefined;
  return visit.refuse('union', { facts, failures, intent } satisfies UnionDetail);
}
