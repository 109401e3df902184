import { type MarkedValidator, NEEDS } from '../../result/refusals';
import { isPass } from '../../run/callback';
import type { QualifiedTypeset, Typeset } from '../../typeset/syntax/Typeset';
import type { At } from '../state/At';
import { afterEarlier, callUserOnce, contextAt } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { DOUBTING, KEEP_DRAFT, LENIENT, QUIET } from '../state/modes';
import { draftOf, failed, failureOf, Outcome, type Reading } from '../state/Outcome';
import { link, type Step } from '../state/Plan';
import { breach, type Site } from '../state/Site';
import { isPending, then, thenWithSameDraft } from '../state/waiting';
import type { WrapperFacts } from './wrappers';

export interface RefinedFacts extends WrapperFacts {
  readonly validator: MarkedValidator;
  /** For each type of the list. */
  readonly sites: readonly Site[];
}

/** `true`, or a failure. */
function verdictOn(
  facts: RefinedFacts,
  value: unknown,
  typed: Reading,
  at: At,
  key: unknown,
): Reading {
  const site = facts.sites[typed instanceof Outcome && facts.sites.length > 1 ? typed.branch : 0];
  const { qualifier, type, args, typeset } = site;
  const draft = draftOf(typed, value);
  // The caller may have changed its input by now, and a copy has what was checked.
  const shown = at.run.hasWaited && typed instanceof Outcome ? typed.draft : draft;
  const context = contextAt(at, key);
  const refuse = (cause?: Error): Reading =>
    failed(breach(site, draft, 'custom', cause, failureOf(typed)));
  const call = {
    value: draft,
    culprit: typeset,
    call() {
      const match = (args ? [qualifier, type, args] : [qualifier, type]) as QualifiedTypeset;
      const { validator } = facts;
      return validator(shown, match, typeset as Typeset, context);
    },
    returned: (answer: unknown) => isPass(answer) || refuse(),
    threw: refuse,
  };
  return callUserOnce(facts, call, at, key, context.parent);
}

/** Calls the validator for a value whose type has been read, as `typed`. */
export function validate(
  facts: RefinedFacts,
  value: unknown,
  typed: Reading,
  at: At,
  key: unknown,
): Reading {
  const failure = failureOf(typed);
  // If the failure has all the issues that are wanted, some keys may not have been read.
  if (failure && !(failure.issueCount < at.room && facts.validator[NEEDS]?.(failure))) return typed;
  const verdict = at.earlier
    ? afterEarlier(at, () => verdictOn(facts, value, typed, at, key))
    : verdictOn(facts, value, typed, at, key);
  if (verdict === true) return typed;
  const reading = then(verdict, (finished) => (finished === true ? typed : finished));
  return withDraftOf(typed, value, reading, at);
}

/** A typeset with a custom validator, which sees the draft of the value under the draft of its parent. */
export function refined(facts: RefinedFacts): Step {
  const read = link(facts.inner);
  return (value, at, key) => {
    if (at.mode & DOUBTING) return failed(breach(facts.sites[0], value, 'custom'));
    if (at.mode & (LENIENT | QUIET)) return read(value, at, key);
    const typed = read(value, at.with(at.mode | KEEP_DRAFT), key);
    return isPending(typed)
      ? thenWithSameDraft(typed, (finished) => validate(facts, value, finished, at, key))
      : validate(facts, value, typed, at, key);
  };
}
