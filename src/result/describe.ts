import { GRAMMAR, isShapeType } from '../typeset/grammar';
import { kindOf, literalsOf, tolerantly } from '../typeset/meant';
import { print } from '../typeset/print';
import type { Qualifier } from '../typeset/qualifiers';
import { rulesOf } from '../typeset/rules';
import { isDictionary, type List, partsOf } from '../typeset/syntax';
import type { Args, TypeName } from '../typeset/Typeset';
import type { Rule } from './Failure';

const KIND_NOUNS: Readonly<Record<string, string>> = {
  undefined: 'nothing',
  null: 'null',
  binary: 'binary data',
  Date: 'a date',
  RegExp: 'a regular expression',
  Error: 'an error',
  Promise: 'a promise',
  String: 'a boxed string',
  Number: 'a boxed number',
  Boolean: 'a boxed boolean',
};

/** Types that their kind does not describe. */
const TYPE_NOUNS: Readonly<Partial<Record<TypeName, string>>> = {
  FINITE: 'a finite number',
  INT: 'an integer',
  SAFE_INT: 'a safe integer',
  FLOAT: 'a number with a fraction',
  ANY_OBJECT: 'an object',
  PLAIN_OBJECT: 'a plain object',
  CLASS_OBJECT: 'a class instance',
  JSON: 'a JSON value',
  ITERABLE: 'an iterable',
  ASYNC_ITERABLE: 'an async iterable',
  THENABLE: 'a thenable',
};

const UNITS: Readonly<Partial<Record<TypeName, string>>> = {
  STRING: 'character',
  ARRAY: 'item',
  TUPLE: 'item',
  SET: 'item',
  MAP: 'key',
  HASH_MAP: 'key',
  BINARY: 'byte',
};

const LIMITS: readonly Rule[] = [
  'format',
  'min',
  'max',
  'gt',
  'lt',
  'multipleOf',
  'exp',
  'partial',
];
const MAX_CHOICES = 20;
const MAX_NESTING = 2;

function nounOfKind(kind: string): string {
  return KIND_NOUNS[kind] ?? `${/^[ao]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** What kind of thing a value is, without giving it away. */
export function describeValue(value: unknown): string {
  if (typeof value !== 'number' || Number.isInteger(value)) return nounOfKind(kindOf(value));
  if (Number.isFinite(value)) return 'a decimal number';
  return Number.isNaN(value) ? 'NaN' : 'an infinite number';
}

export function nounOf(type: TypeName, args: Args | undefined): string {
  const ctor = type === 'INSTANCE' || type === 'CLASS_OBJECT' ? args?.ctor : undefined;
  if (typeof ctor === 'function') return `an instance of ${ctor.name || 'its class'}`;
  const { kind } = GRAMMAR[type];
  return TYPE_NOUNS[type] ?? (kind ? nounOfKind(kind) : 'a value');
}

export function either(phrases: readonly string[]): string {
  const unique = [...new Set(phrases)];
  const last = unique.pop() ?? 'no value at all';
  return unique.length === 0
    ? last
    : `${unique.join(', ')}${unique.length > 1 ? ',' : ''} or ${last}`;
}

export function describeChoices(choices: List): string {
  const shown = choices.slice(0, MAX_CHOICES).map((choice) => print(choice));
  if (choices.length > MAX_CHOICES) shown.push(`one of ${choices.length - MAX_CHOICES} more`);
  return either(shown);
}

/** The words for one limit, to follow the type's noun. */
export function describeLimit(type: TypeName, rule: Rule, limit: unknown): string {
  if (rule === 'format') return `in ${String(limit)} format`;
  if (rule === 'exp') return `matching ${limit}`;
  if (rule === 'partial') return `containing ${print(limit)}`;
  if (rule === 'multipleOf') return `that is a multiple of ${limit}`;
  if (rule === 'gt' || rule === 'lt') return `${rule === 'gt' ? 'greater' : 'less'} than ${limit}`;
  if (type === 'DATE') {
    return `no ${rule === 'min' ? 'earlier' : 'later'} than ${new Date(limit as number).toISOString()}`;
  }
  const unit = UNITS[type] ? ` ${UNITS[type]}${limit === 1 ? '' : 's'}` : '';
  return `of at ${rule === 'min' ? 'least' : 'most'} ${limit}${unit}`;
}

/** Tells a shape from its neighbours in a union: by its tag, else by its first keys. */
function describeShape(shape: Args): string {
  const keys = Object.keys(shape);
  const tags = keys.filter((key) => literalsOf(shape[key]));
  const tag = tags.find((key) => literalsOf(shape[key])?.length === 1) ?? tags[0];
  if (tag !== undefined)
    return ` whose ${tag} is ${describeChoices(literalsOf(shape[tag]) as List)}`;
  return keys.length === 0
    ? ''
    : ` with { ${keys.slice(0, 4).join(', ')}${keys[4] ? ', ...' : ''} }`;
}

function describeType(
  type: TypeName,
  args: Args | undefined,
  qualifier: Qualifier,
  depth: number,
): string {
  const rules = rulesOf(args, { type, qualifier });
  const inner = (typeset: unknown): string => describeTypeset(typeset, depth + 1);
  if (typeof args?.title === 'string') return args.title;
  if (rules.oneOf) return describeChoices(rules.oneOf as List);
  if (type === 'ANY_OF') return either((rules.list as List).map(inner));
  if (type === 'ALL_OF') return (rules.list as List).map(inner).join(' and ');
  if (type === 'NOT') return `anything but ${inner(rules.$)}`;
  if (type === 'SCOPE') return inner(rules.$);
  if (rules.name !== undefined)
    return `${type === 'SAME_AS' ? 'the same value as' : 'a valid'} ${rules.name}`;

  const noun = nounOf(type, args);
  if (isShapeType(type) && isDictionary(rules.shape)) return noun + describeShape(rules.shape);
  const limits = LIMITS.filter((rule) => rules[rule] !== undefined).map((rule) =>
    describeLimit(type, rule, rules[rule]),
  );
  if (rules.$) limits.push(`with each item ${inner(rules.$)}`);
  return `${noun} ${limits.join(' and ').replace('and of at', 'and at')}`.trimEnd();
}

/** Everything that a typeset takes, in words. */
export function describeTypeset(typeset: unknown, depth = 0): string {
  const describe = (): string => {
    const { qualifier, uses } = partsOf(typeset);
    return either(uses.map(({ type, args }) => describeType(type, args, qualifier, depth)));
  };
  return (depth <= MAX_NESTING && tolerantly(describe)) || 'a valid value';
}
