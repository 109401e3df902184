import type { Format } from '../../predicate/format/formats';
import { uuidVersionOf } from '../../predicate/format/text';
import { countCodePoints, matches } from '../../predicate/primitives';
import { endsIntersection, Failure, isTooLong } from '../../result/Failure';
import type { StringRules } from '../../typeset/rules/string';
import { admits } from '../../typeset/syntax/qualifiers';
import { readLiteral, readString, tidy, type Tidying } from '../input/scalars';
import type { At } from '../state/At';
import { callUserOnce } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { converts, LENIENT, PREPARE, PROBING, QUIET } from '../state/modes';
import { draftOf, failed, failureOf, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { breach, breachOfBounds, refused, type Site, subjectAt } from '../state/Site';
import { then } from '../state/waiting';
import { notOfType, type ScalarFacts } from './scalars';

export interface StringFacts extends ScalarFacts<StringRules> {
  readonly tidying: Tidying | undefined;
  readonly format: Format | undefined;
  /** How to call the format, if it is a user's. */
  readonly askFormat: typeof askFormat | undefined;
}

export function string(facts: StringFacts): Step {
  const { site, rules, tidying, format, askFormat } = facts;
  const { exp, oneOf, nonEmpty, partial, codePoints } = rules;
  const hasBounds = (rules.min ?? rules.max) !== undefined;
  return (given, at, key) => {
    let text = typeof given === 'string' ? given : undefined;
    if (text === undefined && converts(at.mode)) text = readString(given);
    if (text === undefined) return notOfType(site, given, at);
    if (tidying !== undefined && at.mode & PREPARE) text = tidy(text, tidying);
    // A line of a file may end in a carriage return.
    if (oneOf && converts(at.mode) && !oneOf.includes(text))
      text = (readLiteral(text, oneOf) as string) ?? text;
    if (at.mode & LENIENT) return text;
    if (nonEmpty && text === '') return refused(breach(site, text, 'min', 1), given, at);

    let failure: Failure | undefined;
    if (exp !== undefined && !matches(exp, text)) failure = breach(site, text, 'exp', exp);
    if (oneOf !== undefined && !oneOf.includes(text)) failure = breach(site, text, 'oneOf', oneOf);
    if (hasBounds) {
      const length = codePoints ? countCodePoints(text) : text.length;
      failure = breachOfBounds(site, text, length, rules, failure);
    }
    if (partial !== undefined && !text.includes(partial))
      failure = breach(site, text, 'partial', partial, failure);
    if (
      format !== undefined &&
      (!failure || (failure.issueCount < at.room && !isTooLong(failure)))
    ) {
      if (askFormat) return askFormat(facts, given, text, failure, at, key);
      failure = breachOfFormat(facts, text, format(text, rules.schemes), failure);
    }
    return failure === undefined ? text : refused(failure, given, at);
  };
}

/** An `ALL_OF` of strings, of which only the first changes the text. The builders write a regex with bounds so. */
export function allStrings({ site, branches }: { site: Site; branches: readonly Plan[] }): Step {
  const steps = branches.map(link);
  return (given, at, key) => {
    let text = given;
    let failure: Failure | undefined;
    for (const step of steps) {
      const reading = step(
        text,
        failure ? at.with(at.mode, at.room - failure.issueCount) : at,
        key,
      );
      const inner = failureOf(reading);
      text = draftOf(reading, text);
      if (inner === undefined) continue;
      failure = new Failure(subjectAt(site, text), { step: 'self', inner }, failure);
      if (failure.issueCount >= at.room || endsIntersection(inner)) break;
    }
    return failure ? failed(failure, text, !Object.is(text, given)) : text;
  };
}

function breachOfFormat(
  { site, rules }: StringFacts,
  text: string,
  isFormatted: unknown,
  earlier: Failure | undefined,
): Failure | undefined {
  if (!isFormatted) return breach(site, text, 'format', rules.format, earlier);
  const hasVersion = rules.version?.includes(uuidVersionOf(text)) ?? true;
  return hasVersion ? earlier : breach(site, text, 'version', rules.version, earlier);
}

/** A format from the options may wait, and what it throws is an issue. */
export function askFormat(
  facts: StringFacts,
  given: unknown,
  text: string,
  earlier: Failure | undefined,
  at: At,
  key: unknown,
): Reading {
  const { site } = facts;
  const judge = (isFormatted: unknown): Reading => {
    const failure = breachOfFormat(facts, text, isFormatted, earlier);
    return failure === undefined ? text : refused(failure, given, at);
  };
  if (at.mode & QUIET || admits(site.qualifier, text)) return judge(!(at.mode & PROBING));
  const call = {
    value: text,
    culprit: site.args,
    call: () => (facts.format as Format)(text),
    returned: Boolean,
    threw: (cause: unknown) => failed(breach(site, text, 'custom', cause)),
  };
  const answer = callUserOnce(facts, call, at, key);
  const reading = then(answer, (finished) => (failureOf(finished) ? finished : judge(finished)));
  return withDraftOf(text, given, reading, at);
}
