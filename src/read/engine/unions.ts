import { check } from '../../impl/check';
import { isAnyObject } from '../../predicate/objects';
import { failureIn, PASSED, type Result } from '../../result/Result';
import type { RtvError } from '../../result/RtvError';
import type { TypeValidator } from '../../run/Engine';
import { Fork } from '../../run/Fork';
import type { Place } from '../../run/Place';
import { hasOtherTag } from '../../run/tag';
import type { Visit } from '../../run/Visit';
import { branchesOf } from '../../typeset/syntax/parts';
import { valAnyOf } from '../../validator/valAnyOf';
import { draftOf, isChanged } from './Reading';
import { engineOf, placeWith, runOf, visitAgain } from './ReadRun';

/** The same union, with the first branch that matches winning, even if it is `exclusive`. */
function inclusive(visit: Visit, at: Place): Visit {
  const again = visitAgain(visit, visit.value, at);
  if (visit.args?.exclusive) again.args = { $: visit.args.$ };
  return again;
}

function isRuledOut(value: unknown, branch: unknown): boolean {
  const isSpeltOut = Array.isArray(branch) && branch.length === 2 && branch[0] === 'OBJECT';
  return isAnyObject(value) && hasOtherTag(value, isSpeltOut ? branch[1].$ : branch);
}

/** Notes a branch that failed after it had changed the value, since the value as it is may pass it. */
export function noteFailure({ at }: Visit, error: RtvError): void {
  const union = at.union?.at === at ? at.union.visit : undefined;
  if (union && !Object.is(draftOf(error, union.value), union.value)) {
    (runOf(at).changedInBranch ??= new WeakSet()).add(union);
  }
}

/** The index of the first branch that takes the value as it is, where that is not `reader`; else -1. */
function findPassing(visit: Visit, reader: number, fork: Fork): number | RtvError {
  const { value, at } = visit;
  const asItIs = placeWith(at, engineOf(at).with(false, true));
  asItIs.room = 1;
  asItIs.hops = at.hops + 1;
  const branches = branchesOf(visit);
  const tryBranch = (index: number): Result => {
    fork.undo();
    fork.begin();
    return check(value, branches[index], asItIs);
  };
  // The reader's own branch is tried last, and only if another passes, as that repeats its validators.
  for (const index of branches.keys()) {
    if (index === reader || isRuledOut(value, branches[index])) continue;
    let result = tryBranch(index);
    if (result.valid && index > reader && reader >= 0) {
      result = tryBranch(reader);
      if (result.valid) return -1;
      if (!failureIn(result).isUndecided) return index;
    }
    if (result.valid) return index;
    if (failureIn(result).isUndecided) return result;
  }
  return -1;
}

/** A branch has read the value. If the value passes another as it is, a check would take that one. */
function preferPassing(visit: Visit, reader: number, read: Result, fork: Fork): Result {
  const { run } = visit.at;
  const { seen } = run;
  const passing = findPassing(visit, reader, fork);
  if (typeof passing !== 'number') return visit.passOn(passing);
  if (passing < 0) {
    run.seen = seen;
    return read;
  }
  fork.undo();
  visit.branch = passing;
  return visit.passOn(check(visit.value, branchesOf(visit)[passing], visit.hop()));
}

/** Where nothing is refused, a value that no branch reads is read as far as it goes by the one meant. */
function readMeant(visit: Visit, fork: Fork): Result {
  const meant = visit.at.run.goal.meantBranch?.(visit) ?? -1;
  fork.begin();
  if (meant < 0) return PASSED;
  return visit.passOn(check(visit.value, branchesOf(visit)[meant], visit.hop()));
}

/** The branch that a check would take, if there is one; else the first that reads the value. */
export const readUnion: TypeValidator = (value, visit) => {
  const engine = engineOf(visit.at);
  const fork = new Fork(visit.at.run);
  const at = placeWith(visit.at, engine.with(engine.prepares, true));
  // The issues of a union that refuses nothing would never be read.
  if (!engine.judges) at.room = 1;
  const union = inclusive(visit, at);
  return fork.close(chooseBranch(visit, union, valAnyOf(value, union), fork));
};

function chooseBranch(visit: Visit, union: Visit, result: Result, fork: Fork): Result {
  const { prepares, judges } = engineOf(visit.at);
  visit.branch = union.branch;
  if (!result.valid) {
    const { isUndecided, issueCount } = failureIn(result);
    // A default may seem to need itself only in a branch that it was never meant for.
    const isInDefault = isUndecided && issueCount > 0 && runOf(visit.at).filling.length > 0;
    if (isInDefault) return preferPassing(visit, -1, result, fork);
    return judges || isUndecided ? result : readMeant(visit, fork);
  }
  // With no change, the reading was a check, and only an earlier branch can have failed by a change.
  const isCheck = !prepares || (!isChanged(result) && !runOf(visit.at).changedInBranch?.has(union));
  return isCheck ? result : preferPassing(visit, union.branch, result, fork);
}
