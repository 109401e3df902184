import { isLiteral, isSame } from '../../run/state/equality';
import type { Bounds } from '../../typeset/rules/bounds';
import type { List } from '../../typeset/syntax/parts';
import { At, parentAsItIs } from '../state/At';
import { withDraftOf } from '../state/drafts';
import { FALLING_BACK, HOLD, LENIENT, POOL, PREPARE, PROBING, QUIET } from '../state/modes';
import { failed, failureOf, type Reading } from '../state/Outcome';
import { link, type Step } from '../state/Plan';
import { breach, breachOfBounds, passedOn, refused, type Site, tooDeep } from '../state/Site';
import { all, inTurn, isPending, then } from '../state/waiting';
import { notOfType } from './scalars';
import type { WrapperFacts } from './wrappers';

// The types that only judge: each takes its value as it is, and leaves it so.

export interface JudgeFacts extends WrapperFacts {
  readonly site: Site;
  readonly callsUser: boolean;
  /** Whether its typeset can see what `SAME_AS` has seen, which it must forget again. */
  readonly recalls: boolean;
}

/** Whether there is no verdict to give: none is wanted, or it rests on functions that may not be called. */
function abstains({ callsUser }: JudgeFacts, { mode }: At): boolean {
  return Boolean(mode & LENIENT) || (callsUser && (mode & (QUIET | PROBING)) === QUIET);
}

/** The mode in which only a verdict is wanted. */
const forVerdict = (mode: number): number => (mode & ~(PREPARE | POOL | FALLING_BACK)) | HOLD;

export function not(facts: JudgeFacts): Step {
  const read = link(facts.inner);
  return (value, at, key) => {
    if (abstains(facts, at)) return value;
    const { seen } = at.run;
    const reading = then(read(value, at.fork(forVerdict(at.mode), 1), key), (finished) => {
      if (facts.recalls) at.run.seen = seen;
      const failure = failureOf(finished);
      if (failure === undefined) return failed(breach(facts.site, value, 'not'));
      return failure.isUndecided ? passedOn(facts.site, value, finished) : value;
    });
    return withDraftOf(value, value, reading, at);
  };
}

export function contains(facts: JudgeFacts & { readonly rules: Bounds }): Step {
  const { site } = facts;
  const read = link(facts.inner);
  return (value, at, key) => {
    if (!Array.isArray(value)) return notOfType(site, value, at);
    if (abstains(facts, at)) return value;
    const { run } = at;
    if (at.depth >= run.setup.maxDepth) return tooDeep(site, value, at);
    const { seen } = run;
    const inside = new At(
      run,
      forVerdict(at.mode),
      1,
      at.depth + 1,
      parentAsItIs(value, at, key),
      at.notebook,
    );
    const readings: Reading[] = [];

    function count(finished: readonly Reading[]): Reading {
      const failures = finished.map(failureOf);
      if (failures.some((failure) => failure?.isUndecided)) return tooDeep(site, value, at);
      const matching = failures.filter((failure) => failure === undefined).length;
      const failure = breachOfBounds(site, value, matching, facts.rules);
      return failure ? failed(failure) : value;
    }

    const reading = inTurn(
      value,
      (item, index) => {
        const counted = (readings[index] = read(item, inside, index));
        return isPending(counted) && !facts.recalls ? item : counted;
      },
      (finished) => {
        if (facts.recalls) run.seen = seen;
        return failureOf(finished)?.isUndecided === true;
      },
      () => all(readings, count),
    );
    return withDraftOf(value, value, reading, at);
  };
}

export function sameAs({ site, name }: { readonly site: Site; readonly name: string }): Step {
  return (value, at) => {
    const { options, maxDepth } = at.run.setup;
    const isEqual = isSame(value, { name, given: options.values }, maxDepth - at.depth, at.run);
    if (isEqual === undefined) return tooDeep(site, value, at);
    return isEqual ? value : refused(breach(site, value, 'name', name), value, at);
  };
}

/** An object under a `LITERAL` that lists some. */
export function listedObject({ site, oneOf }: { readonly site: Site; readonly oneOf: List }): Step {
  return (value, at) => {
    const isListed = isLiteral(value, oneOf, at.run.setup.maxDepth - at.depth, at.run);
    if (isListed === undefined) return tooDeep(site, value, at);
    return isListed ? value : refused(breach(site, value, 'oneOf', oneOf), value, at);
  };
}
