import { isObject, isPlainObject } from '../../predicate/objects';
import type { ShapeFacts } from '../../read/steps/objects';
import type { LiteralFacts, ScalarFacts } from '../../read/steps/scalars';
import type { StringFacts } from '../../read/steps/string';
import type { Rules } from '../../typeset/rules';
import type { NumberRules } from '../../typeset/rules/number';
import * as runtime from '../runtime';
import { boundsOf, type Printing, type RuleCode, rulesCode, siteCode, wordsCode } from './Printing';
import { callCode, imported, type Printout, Unprintable } from './Printout';
import type { Wrapping } from './Wrapping';

/** The name under which printed code has one of our functions. */
function importOf(wanted: unknown): string | undefined {
  const name = Object.entries(runtime).find(([, each]) => each === wanted)?.[0];
  return name && imported(name as keyof typeof runtime);
}

const listed = (out: Printout, oneOf: unknown): RuleCode => [
  'oneOf',
  oneOf,
  (list) => `!${out.constant(list)}.includes(v)`,
];

function rulesOfText({ rules, format }: StringFacts, out: Printout): RuleCode[] {
  const { exp, nonEmpty, partial, version, schemes } = rules;
  const length = rules.codePoints ? callCode('countCodePoints', 'v') : 'v.length';
  // Empty text that must not be breaks no other rule, and text that is too long meets no format.
  const ifThere = nonEmpty ? 'v!==""&&' : '';
  const ifShort = rules.max === undefined ? ifThere : `${length}<=${out.value(rules.max)}&&`;
  const isFormatted = `${importOf(format)}(v${schemes ? `,${out.value(schemes)}` : ''})`;
  const uuidVersion = callCode('uuidVersionOf', 'v');
  return [
    ['min', nonEmpty ? 1 : undefined, () => 'v===""'],
    ['exp', exp, () => `!${out.test(exp as RegExp)}`],
    listed(out, rules.oneOf),
    ...boundsOf({ min: rules.min || undefined, max: rules.max }, length),
    ['partial', partial, (text) => `${ifThere}!v.includes(${text})`],
    ['format', format && rules.format, () => `${ifShort}!${isFormatted}`],
    ['version', version, (list) => `${ifShort}${isFormatted}&&!${list}.includes(${uuidVersion})`],
  ];
}

export function printText(facts: StringFacts, around: Wrapping, { out }: Printing): string {
  const { site, rules, tidying } = facts;
  if (facts.askFormat) throw new Unprintable('a format from the option formats');
  const start = [siteCode(out, site, around), rulesCode(out, site, rulesOfText(facts, out))];
  const tidy = tidying && out.value(tidying);
  return rules.oneOf
    ? callCode('textAmong', ...start, out.value(rules.oneOf), tidy)
    : callCode('text', ...start, tidy);
}

/** The printer of a scalar whose step takes its site and its rules. */
function printerOf<Own>(
  name: keyof typeof runtime,
  rulesOf: (rules: Own, out: Printout) => RuleCode[] = () => [],
): (facts: ScalarFacts<Own>, around: Wrapping, printing: Printing) => string {
  return ({ site, rules }, around, { out }) =>
    callCode(name, siteCode(out, site, around), rulesCode(out, site, rulesOf(rules, out)));
}

export const printBoolean = printerOf('boolean');
export const printNull = printerOf('nullValue');

export const printNumber = printerOf<NumberRules>('number', (rules, out) => [
  listed(out, rules.oneOf),
  ...boundsOf(rules),
  ['gt', rules.gt, (bound) => `!(v>${bound})`],
  ['lt', rules.lt, (bound) => `!(v<${bound})`],
  ['multipleOf', rules.multipleOf, (step) => `!${callCode('isMultipleOf', 'v', step)}`],
]);

export const printBigInt = printerOf<Rules<'BIGINT'>>('bigint', (rules, out) => [
  listed(out, rules.oneOf),
  ...boundsOf(rules),
]);

// An invalid date, whose time is `NaN`, is held to no bound.
export const printDate = printerOf<Rules<'DATE'>>('date', ({ valid, min, max }) => [
  ['valid', valid || undefined, () => 'v!==v'],
  ['min', min, (bound) => `v<${bound}`],
  ['max', max, (bound) => `v>${bound}`],
]);

export const printFile = printerOf<Rules<'FILE'>>('file', (rules) => [
  ...boundsOf(rules, 'v.size'),
  ['mime', rules.mime, (list) => `!${callCode('hasMime', 'v', list)}`],
]);

export function printLiteral(facts: LiteralFacts, around: Wrapping, { out }: Printing): string {
  const { site } = facts;
  const { oneOf } = facts.rules;
  if (facts.forObjects || oneOf.length === 0)
    throw new Unprintable('a LITERAL of objects, or of nothing');
  const words = wordsCode(out, site, 'oneOf', oneOf);
  return callCode('literal', siteCode(out, site, around, null), out.value(oneOf), words);
}

export function printUndefined({ site }: ScalarFacts, around: Wrapping, { out }: Printing): string {
  return callCode('opaque', siteCode(out, site, around), 'v=>v===void 0');
}

export function printOpaque(facts: ShapeFacts, around: Wrapping, { out }: Printing): string {
  const { site, isOfType } = facts;
  const test =
    site.type === 'INSTANCE'
      ? `v=>${callCode('isInstance', 'v', out.value(site.args?.ctor))}`
      : importOf(isOfType);
  if (!test) throw new Unprintable(`the type ${site.type}`);
  return callCode('opaque', siteCode(out, site, around), test);
}

/** Undefined for the usual test. */
export function shapeTestOf({ site, isOfType }: ShapeFacts): string | undefined {
  if (isOfType === isObject) return undefined;
  if (isOfType === isPlainObject) return importOf(isOfType);
  throw new Unprintable(`the type ${site.type}`);
}
