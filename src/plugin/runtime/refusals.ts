import { type Cause, CAUSES } from '../../read/input/causes';
import { describeValue } from '../../result/describe';
import type { QualifiedTypeset } from '../../typeset/syntax/Typeset';
import type { Flaw, PrintedSite, Words } from './Flaw';
import type { PrintedPlace } from './PrintedPlace';
import { refusing, type PrintedOutcome } from './PrintedOutcome';

export function flaw(
  site: PrintedSite,
  value: unknown,
  words: Words,
  grounds?: Error | string,
): Flaw {
  return { site, value, rule: words[0], words, path: [], trail: [], blamed: site[0], grounds };
}

/** The refusal of a value that breaks one rule. */
export function breaking(site: PrintedSite, value: unknown, words: Words): PrintedOutcome {
  return refusing(value, [flaw(site, value, words)]);
}

export function notOf(site: PrintedSite, value: unknown, cause?: Cause | false): PrintedOutcome {
  const [, type, noun] = site;
  return breaking(site, value, [
    'type',
    value === undefined ? 'missing' : 'invalid_type',
    `expected ${noun}, got ${cause ? CAUSES[cause] : describeValue(value)}`,
    cause ? { type, cause } : { type },
  ]);
}

export function nestedTooDeep(
  site: PrintedSite,
  value: unknown,
  { run }: PrintedPlace,
): PrintedOutcome {
  const { maxDepth } = run;
  const message = `expected no more than ${maxDepth} levels of nesting`;
  const grounds = `The value nests more than ${maxDepth} levels deep`;
  return refusing(value, [
    flaw(site, value, ['maxDepth', 'too_deep', message, { maxDepth }], grounds),
  ]);
}

/** The rules of a type: a function with a bit for each that is broken, and then the words for each bit. */
export type PrintedRules = readonly [broken: (value: never) => number, ...words: Words[]];

/** The value, or its refusal if its `measure` breaks a rule. */
export function keeping(
  site: PrintedSite,
  value: unknown,
  rules: PrintedRules | undefined,
  measure = value,
): unknown {
  const bits = rules?.[0](measure as never);
  if (!bits) return value;
  const flaws: Flaw[] = [];
  for (let i = 0; bits >> i; i++)
    if ((bits >> i) & 1) flaws.push(flaw(site, value, rules?.[i + 1] as Words));
  return refusing(value, flaws);
}

/** Has an error's path stop at this typeset, as in RTV.js it stops at a union or a validator. */
export function blamedOn(mismatch: QualifiedTypeset, report: PrintedOutcome): PrintedOutcome {
  const first = report.flaws?.[0];
  if (first) {
    first.trail = [];
    first.blamed = mismatch;
    if (first.rule !== 'maxDepth') first.grounds = undefined;
  }
  return report;
}
