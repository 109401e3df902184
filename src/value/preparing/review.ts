import { check } from '../../impl/check';
import { VERDICT } from '../../impl/execute';
import { isAnyObject } from '../../predicate/objects';
import { withDraftOf } from '../../read/state/drafts';
import { failureOf, heldIn, outputOf } from '../../read/state/Outcome';
import { link, type Plan, planOf, type Step } from '../../read/state/Plan';
import type { ReadRun } from '../../read/state/ReadRun';
import type { Site } from '../../read/state/Site';
import { Fork } from '../../run/state/Fork';
import { rootPlace } from '../../run/Place';
import { Run } from '../../run/Run';
import type { Scope } from '../../typeset/syntax/scope';

interface ReviewFacts {
  readonly inner: Plan;
  readonly site: Site;
  readonly scope: Scope | undefined;
}

const checksByRun = /*#__PURE__*/ new WeakMap<ReadRun, Run>();

/** All its checks share one memo, or a rule at each level of a deep value would take quadratic time. */
function checksOf(run: ReadRun): Run {
  let checks = checksByRun.get(run);
  if (checks === undefined) {
    checks = new Run(run.input, run.setup.options, VERDICT);
    // The fork is never closed, so the memo lasts as long as the operation.
    new Fork(checks).rememberAll();
    checksByRun.set(run, checks);
  }
  return checks;
}

/** Puts a changed value back as it was, if it was valid and no longer is. */
function reviewed({ inner, site, scope }: ReviewFacts): Step {
  const read = link(inner);
  return (value, at, key) => {
    const reading = read(value, at, key);
    // An output that is held is one part of an intersection's, which is reviewed as a whole.
    if (!isAnyObject(value) || failureOf(reading) || heldIn(reading)) return reading;
    const output = outputOf(reading);
    if (output === value) return reading;

    const checks = checksOf(at.run);
    const place = {
      ...rootPlace(checks, check),
      parent: at.parent?.value,
      key,
      depth: at.depth,
      scope,
    };
    const passes = (each: unknown): boolean => {
      checks.seen = undefined;
      return check(each, site.typeset, place).valid;
    };
    return !passes(output) && passes(value) ? withDraftOf(reading, value, value, at) : reading;
  };
}

export function planReview(inner: Plan, site: Site, scope: Scope | undefined): Plan {
  return planOf(reviewed, { inner, site, scope });
}
