import { Failure, type Rule, type Subject } from '../../result/Failure';
import type { Wording } from '../../result/wording';
import type { Bounds } from '../../typeset/rules/bounds';
import type { Choices } from '../../typeset/rules/builtins';
import { admits } from '../../typeset/syntax/qualifiers';
import type { QualifiedTypeset } from '../../typeset/syntax/Typeset';
import type { At } from './At';
import { LENIENT } from './modes';
import { failed, Outcome, type Reading } from './Outcome';

/** The type in a typeset that a step stands for, and that its issues are about. */
export interface Site extends Omit<Subject, 'value'> {
  /** What has been said of it so far. */
  wordings?: Map<string, Wording>;
  mismatch?: QualifiedTypeset;
}

export interface SubjectAtSite extends Subject {
  readonly site: Site;
}

export function subjectAt(site: Site, value: unknown): SubjectAtSite {
  const { typeset, qualifier, type, args } = site;
  return { value, typeset, qualifier, type, args, site };
}

/** The failure for a broken rule, with the reasons of an `earlier` one before it. */
export function breach(
  site: Site,
  value: unknown,
  rule: Rule,
  detail?: unknown,
  earlier?: Failure,
): Failure {
  return new Failure(earlier?.subject ?? subjectAt(site, value), { rule, detail }, earlier);
}

/** `earlier`, with a reason added for each bound that the measure breaks. */
export function breachOfBounds<T extends number | bigint>(
  site: Site,
  value: unknown,
  measure: T,
  { min, max }: Bounds<T>,
  earlier?: Failure,
): Failure | undefined {
  let failure = earlier;
  // Negated, so that `NaN` is within no bound.
  if (min !== undefined && !(measure >= min)) failure = breach(site, value, 'min', min, failure);
  if (max !== undefined && !(measure <= max)) failure = breach(site, value, 'max', max, failure);
  return failure;
}

/** The failure of a value whose `choice` is not among the listed ones, if there is a list. */
export function breachOfOneOf(
  site: Site,
  value: unknown,
  choice: unknown,
  { oneOf }: Choices,
): Failure | undefined {
  return oneOf && !oneOf.includes(choice) ? breach(site, value, 'oneOf', oneOf) : undefined;
}

export function tooDeep(site: Site, value: unknown, at: At): Reading {
  return failed(breach(site, value, 'maxDepth', at.run.setup.maxDepth));
}

/** The reading of `given`, given the rules of its own type that it broke once it was converted and tidied. */
export function refused(failure: Failure | undefined, given: unknown, at: At): Reading {
  if (failure === undefined) return given;
  const { value, qualifier } = failure.subject;
  const passes = at.mode & LENIENT ? !failure.isUndecided : admits(qualifier, value);
  return passes ? value : failed(failure, value, !Object.is(value, given));
}

/** A wrapper's reading, given the finished one of the typeset that it hands its value to. */
export function passedOn(site: Site, value: unknown, reading: Reading): Reading {
  if (!(reading instanceof Outcome && reading.failure)) return reading;
  const failure = new Failure(subjectAt(site, value), { step: 'self', inner: reading.failure });
  return failed(failure, reading.draft, reading.isChanged);
}
