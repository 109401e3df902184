import { check } from '../../impl/check';
import { REASONS } from '../../impl/execute';
import { type Failure, restated } from '../../result/Failure';
import { failureIn, type Result } from '../../result/Result';
import { type Place, rootPlace } from '../../run/Place';
import { Run } from '../../run/Run';
import { Visit } from '../../run/Visit';
import type { Scope } from '../../typeset/syntax/scope';
import { callOfCustomType } from '../../validator/valCustom';
import type { At } from '../state/At';
import { afterEarlier, callUserOnce } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { LENIENT, QUIET } from '../state/modes';
import { failed, type Reading } from '../state/Outcome';
import type { Step } from '../state/Plan';
import { type Site, subjectAt } from '../state/Site';
import { then } from '../state/waiting';
import { withinRoom } from './foreign';

// The steps that ask `impl.check`: rare types that convert nothing, and what only a check can know.

export interface CheckedFacts {
  readonly site: Site;
  readonly scope: Scope | undefined;
}

/** Runs part of a check where a value stands in a read. The two share what `SAME_AS` has seen. */
function inCheck<T>(scope: Scope | undefined, at: At, key: unknown, act: (place: Place) => T): T {
  const { run, depth, room } = at;
  const checks = (run.checks ??= new Run(run.input, run.setup.options, REASONS));
  checks.seen = run.seen;
  checks.identities = run.identities ??= new Map();
  const parent = at.parent?.draftSoFar();
  try {
    return act({ ...rootPlace(checks, check, room), parent, key, depth, scope });
  } finally {
    run.seen = checks.seen;
  }
}

/** Why a check refuses a value, if it does. */
export function failureByCheck(
  value: unknown,
  typeset: unknown,
  scope: Scope | undefined,
  at: At,
  key: unknown,
): Failure | undefined {
  const result = inCheck(scope, at, key, (place) => check(value, typeset, place));
  return result.valid ? undefined : failureIn(result);
}

/** A type that holds no typeset and converts nothing. */
export function checkedType({ site, scope }: CheckedFacts): Step {
  const alone = [site.qualifier, site.type, ...(site.args ? [site.args] : [])];
  return (value, at, key) => {
    const failure = at.mode & LENIENT ? undefined : failureByCheck(value, alone, scope, at, key);
    return failure ? failed(restated(subjectAt(site, value), failure)) : value;
  };
}

/** A typeset with a fault in it. A check throws for that, if the value leads to it. */
export function checkedWhole({ site, scope }: CheckedFacts): Step {
  return (value, at, key) => {
    const failure = failureByCheck(value, site.typeset, scope, at, key);
    return failure && !(at.mode & LENIENT) ? failed(failure) : value;
  };
}

/** A `CUSTOM` type checks its children, and does not read them. Only its own call may wait. */
export function custom(facts: CheckedFacts): Step {
  const { site, scope } = facts;

  function ask(value: unknown, at: At, key: unknown): Reading {
    const readingOf = (result: Result): Reading =>
      result.valid ? value : failed(failureIn(result));
    const roomy = at.with(at.mode, at.run.setup.maxIssues + 1);
    return inCheck(scope, roomy, key, (place) => {
      const visit = new Visit(value, site.typeset, place);
      visit.qualifier = site.qualifier;
      visit.type = site.type;
      visit.args = site.args;
      const { call, returned, threw } = callOfCustomType(visit);
      const asked = {
        value,
        culprit: site.args,
        call,
        returned: (answer: unknown) => readingOf(returned(answer)),
        threw: (cause: Error | undefined) => readingOf(threw(cause)),
      };
      return callUserOnce(facts, asked, at, key, place.parent);
    });
  }

  return (value, at, key) => {
    if (at.mode & (LENIENT | QUIET)) return value;
    const answer = afterEarlier(at, () => ask(value, at, key));
    const reading = then(answer, (finished) => withinRoom(finished, at));
    return withDraftOf(value, value, reading, at);
  };
}
