import type { UnionDetail } from '../result/Failure';
import type { RtvError } from '../result/RtvError';
import { branchesOf } from '../typeset/syntax/parts';
import { findMeant } from '../typeset/tree/meant';
import { type Branches, LAST_RESORT } from './Branches';
import type { Visit } from './Visit';

export function hasLastResort({ args }: Visit): boolean {
  return args !== undefined && LAST_RESORT in args;
}

export function meantBranch(visit: Visit): number {
  if (hasLastResort(visit)) return 1;
  return findMeant(visit.value, { branches: branchesOf(visit), scope: visit.at.scope });
}

/** The error for a union that no branch passed, with why each failed. */
export function explainUnion(union: Branches): RtvError {
  const { visit, at } = union;
  const branches = branchesOf(visit);
  const failures = (union.failures ??= []);
  // Those that a tag ruled out have not said why yet.
  for (union.index = 0; union.index < branches.length; union.index++) {
    if (failures[union.index]) continue;
    union.fork.begin();
    const result = at.engine.check(visit.value, branches[union.index], at);
    if (!result.valid) union.drop(result);
  }
  if (hasLastResort(visit) && failures[1])
    return visit.errorFor({ step: 'self', inner: failures[1] });
  const meant = at.room > 1 ? union.meant() : undefined;
  const likeness = at.run.goal.likenessAt?.(at);
  return visit.refuse('union', {
    branches,
    failures,
    scope: at.scope,
    meant,
    likeness,
  } satisfies UnionDetail);
}
