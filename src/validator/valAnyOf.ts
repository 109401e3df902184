import { failureIn } from '../result/Result';
import type { RtvSuccess } from '../result/RtvSuccess';
import { Branches } from '../run/Branches';
import type { TypeValidator } from '../run/TypeValidator';
import type { Seen } from '../run/state/RunState';
import { anyOfRules } from '../typeset/rules/builtins';

/** `ANY_OF`, and the alternatives of a list. */
export const valAnyOf: TypeValidator = (value, visit) => {
  const branches = new Branches(visit);
  const { fork, at } = branches;
  let match: RtvSuccess | undefined;
  let seenByMatch: Seen | undefined;

  while (branches.next()) {
    const result = at.recurse(value, branches.typeset, at);
    if (!result.valid) {
      if (failureIn(result).isUndecided) return fork.close(visit.passOn(result));
      branches.drop(result);
      continue;
    }
    if (match) return fork.close(visit.refuse('exclusive'));
    visit.branch = branches.index;
    if (!visit.args || !anyOfRules(visit.args).exclusive) return fork.close(result);
    // The remaining branches must fail on their own, not for what this one saw.
    match = result;
    seenByMatch = at.run.seen;
    fork.undo();
  }

  if (match) at.run.seen = seenByMatch;
  return fork.close(match ?? branches.refuse());
};
