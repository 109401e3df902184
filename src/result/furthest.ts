import type { Dictionary } from '../predicate/objects';
import { findIntent, type Tag } from '../typeset/tree/meant';
import { nearestBranches } from '../typeset/tree/nearest';
import { Failure, failureAbout, REACH_OF_MISSING_KEY, type UnionDetail } from './Failure';

/** Of the branches that a value is equally near to, the failures that lie deepest in it. */
export function furthestFailures(value: unknown, union: UnionDetail): Failure[] {
  const nearest = nearestBranches(value, union.facts);
  const failures = nearest.flatMap((index) => union.failures[index] ?? []);
  const reach = failures.reduce((most, failure) => Math.max(most, failure.reach), 0);
  return reach > 0 || failures.length === 1
    ? failures.filter((failure) => failure.reach === reach)
    : [];
}

/** The keys whose absence is what these failures are about. */
export function missingKeys(failures: readonly Failure[]): string[] {
  const keys = new Set<string>();
  const todo = new Set<Failure | undefined>(failures);
  for (const failure of todo) {
    if (failure?.reach !== REACH_OF_MISSING_KEY) continue;
    const reason = failure.firstReason;
    if (reason.rule === 'union')
      for (const each of (reason.detail as UnionDetail).failures) todo.add(each);
    else if (reason.inner && reason.step !== 'self') keys.add(String(reason.key));
    else todo.add(reason.inner);
  }
  return [...keys];
}

/** The failure of a value whose tag is none of those that a union has. */
function failureOfTag(value: unknown, tags: readonly Tag[], message: unknown): Failure {
  const [{ key }] = tags;
  const oneOf = [...new Set(tags.flatMap(({ literals }) => literals))].filter(
    (one) => one !== undefined,
  );
  const inner = failureAbout(
    (value as Dictionary)[key],
    ['LITERAL', { oneOf }],
    { rule: 'oneOf', detail: oneOf },
    { oneOf, message },
  );
  return failureAbout(value, 'ANY', { step: 'member', key, isTag: true, inner });
}

/** The failure of the typeset that a value was at last handed to. */
function behindWrappers(failure: Failure): Failure {
  const reason = failure.firstReason;
  return reason.inner && reason.step === 'self' ? behindWrappers(reason.inner) : failure;
}

/** Whether a `NOT` refused the value, and has its own words for why. */
function isWordedNegation(failure: Failure): boolean {
  const { subject, firstReason } = behindWrappers(failure);
  return firstReason.rule === 'not' && !!subject.args?.message;
}

/** Whether the value passed a type, and only the validator after that refused it. */
function isOfValidatorAlone(failure: Failure): boolean {
  const { subject, firstReason } = behindWrappers(failure);
  return firstReason.rule === 'custom' && subject.type !== 'ANY' && subject.type !== 'CUSTOM';
}

/** What to report of a union, if anything is more to the point than naming its branches. */
export function failureInUnion(value: unknown, union: UnionDetail): Failure | undefined {
  const { facts, intent = findIntent(value, facts) } = union;
  if (facts.blamesAll) {
    return union.failures.reduce(
      (earlier, inner) =>
        inner ? new Failure(inner.subject, { step: 'self', inner }, earlier) : earlier,
      undefined,
    );
  }
  if (intent === -1) {
    const refined = union.failures.find((failure) => failure && isOfValidatorAlone(failure));
    if (refined) return refined;
    const furthest = furthestFailures(value, union);
    // A choice of keys is worded as the union's own issue.
    if (furthest.length > 1 && missingKeys(furthest).length > 1) return undefined;
    return furthest[0] ?? union.failures.find((failure) => failure && isWordedNegation(failure));
  }
  return typeof intent === 'number'
    ? union.failures[intent]
    : failureOfTag(value, intent, facts.messageOf(intent));
}
