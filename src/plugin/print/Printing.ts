import type { At } from '../../read/state/At';
import type { Plan } from '../../read/state/Plan';
import type { Site } from '../../read/state/Site';
import type { FieldFacts } from '../../read/steps/Field';
import { nounOf } from '../../result/describe';
import type { Rule } from '../../result/Failure';
import { wordingOf } from '../../result/wording';
import { type List, partsOf, spellOut } from '../../typeset/syntax/parts';
import type { Path } from '../../typeset/syntax/print';
import { listCode, type Printout, Unprintable } from './Printout';
import { messagesAt, type Wrapping } from './Wrapping';

/** What the printer of a step needs, in order to recurse. */
export interface Printing {
  readonly out: Printout;
  readonly keepsUnknownKeys: boolean;
  /** How many calls of validators and of `preprocess` have been printed. */
  readonly callCount: number;
  /** A place from which to ask the linked steps what they make of a value. */
  probe(mode: number): At;
  step(plan: Plan, around: Wrapping): string;
  field(facts: FieldFacts, around: Wrapping): string;
  /** `culprit` is the typeset or the arguments that hold a user's function. */
  caller(site: Site, around: Wrapping, culprit: unknown): string;
}

export function mismatchCode(out: Printout, typeset: unknown): string {
  const spelt: List = spellOut(partsOf(typeset));
  const lacksOnlyQualifier =
    Array.isArray(typeset) &&
    out.isPiece(typeset) &&
    spelt.length === typeset.length + 1 &&
    typeset.every((part, i) => part === spelt[i + 1]);
  return lacksOnlyQualifier ? `["!",...${out.value(typeset)}]` : out.value(spelt);
}

export function siteCode(
  out: Printout,
  site: Site,
  around: Wrapping,
  noun: string | null = nounOf(site.type, site.args),
  messages = messagesAt(site, around),
): string {
  if (site.type === 'STRING' && site.args?.rule !== undefined)
    throw new Unprintable('a rule from a template');
  return listCode([
    mismatchCode(out, around.list ?? site.typeset),
    out.value(site.type),
    noun === null ? undefined : out.value(noun),
    messages.length > 0 ? out.value(messages) : undefined,
  ]);
}

export function wordsCode(
  out: Printout,
  site: Site,
  rule: Rule,
  detail: unknown,
  tail?: Path,
): string {
  // Only empty text is shorter than one character, and it is worded as such.
  const value = site.type === 'STRING' && rule === 'min' && detail === 1 ? '' : true;
  const { code, message, params } = wordingOf({ ...site, value }, { rule, detail });
  return listCode([rule, code, message, params, tail].map((each) => each && out.value(each)));
}

/** A rule with its argument, and code for whether the variable `v` breaks it. It is idle with no argument. */
export type RuleCode = readonly [rule: Rule, detail: unknown, isBroken: (detail: string) => string];

export function rulesCode(out: Printout, site: Site, all: readonly RuleCode[]): string | undefined {
  const rules = all.filter(([, detail]) => detail !== undefined);
  if (rules.length === 0) return undefined;
  const bits = rules.map(([rule, detail, isBroken], i) => {
    const test = `(${isBroken(rule === 'exp' ? '' : out.value(detail))})`;
    return i === 0 ? test : `${test}<<${i}`;
  });
  const words = rules.map(([rule, detail]) => wordsCode(out, site, rule, detail));
  return listCode([`v=>${bits.join('|')}`, ...words]);
}

/** Negated, so that `NaN` is within no bound. */
export function boundsOf(
  { min, max }: { min?: unknown; max?: unknown },
  measure = 'v',
): RuleCode[] {
  return [
    ['min', min, (bound) => `!(${measure}>=${bound})`],
    ['max', max, (bound) => `!(${measure}<=${bound})`],
  ];
}
