import { isRegExp } from '../predicate/builtins';
import { kindOf } from '../predicate/kindOf';
import { rulesOf } from '../typeset/rules';
import { type UseBehind, usesBehind } from '../typeset/syntax/behind';
import { schemaIn } from '../typeset/syntax/foreign';
import { GRAMMAR, isShapeType, isWrapperType } from '../typeset/syntax/grammar';
import { isDictionary, type List, partsOf } from '../typeset/syntax/parts';
import { print } from '../typeset/syntax/print';
import { type Qualifier, REQUIRED } from '../typeset/syntax/qualifiers';
import type { Scope } from '../typeset/syntax/scope';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { literalsOf } from '../typeset/tree/literals';
import type { UnionFacts } from '../typeset/tree/UnionFacts';
import type { Rule } from './Failure';

const KIND_NOUNS: Readonly<Record<string, string>> = {
  undefined: 'nothing',
  null: 'null',
  binary: 'binary data',
  Date: 'a date',
  RegExp: 'a regular expression',
  Error: 'an error',
  Promise: 'a promise',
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

/** What the bounds of each kind of type measure, where that is not the value itself. */
const UNITS: Readonly<Record<string, string>> = {
  string: 'character',
  array: 'item',
  Set: 'item',
  Map: 'key',
  object: 'key',
  binary: 'byte',
  file: 'byte',
};

const unitOf = (type: TypeName): string | undefined => UNITS[GRAMMAR[type].kind as string];

/** What a type's bounds measure, as an issue's `params.measure` names it. */
export function measureOf(type: TypeName): string {
  const unit = unitOf(type);
  return unit ? `${unit}s` : type === 'DATE' ? 'date' : 'number';
}

const LIMITS: readonly Rule[] = [
  'format',
  'min',
  'max',
  'gt',
  'lt',
  'multipleOf',
  'exp',
  'partial',
  'mime',
];
const MAX_CHOICES = 20;
const MAX_NESTING = 2;

function nounOfKind(kind: string): string {
  return KIND_NOUNS[kind] ?? `${kind[0] === 'a' || kind[0] === 'o' ? 'an' : 'a'} ${kind}`;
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
  const text = typeof limit === 'string' ? limit : print(limit, 'typeset');
  if (rule === 'format') return `in ${text} format`;
  if (rule === 'exp') return `matching ${isRegExp(limit) ? limit : text}`;
  if (rule === 'partial') return `containing ${print(limit)}`;
  if (rule === 'mime') return `of type ${describeChoices(limit as List)}`;
  if (rule === 'multipleOf') return `that is a multiple of ${text}`;
  if (rule === 'gt' || rule === 'lt') return `${rule === 'gt' ? 'greater' : 'less'} than ${text}`;
  if (type === 'DATE') {
    const time = typeof limit === 'number' ? new Date(limit).toJSON() : text;
    return `no ${rule === 'min' ? 'earlier' : 'later'} than ${time}`;
  }
  if (type === 'CONTAINS')
    return `with at ${rule === 'min' ? 'least' : 'most'} ${text} matching item${limit === 1 ? '' : 's'}`;
  const unit = unitOf(type) ? ` ${unitOf(type)}${limit === 1 ? '' : 's'}` : '';
  return `of at ${rule === 'min' ? 'least' : 'most'} ${typeof limit === 'bigint' ? limit : text}${unit}`;
}

/** Tells a shape from its neighbours in a union: by its tag, else by its first keys. */
function describeShape(shape: Args): string {
  const keys = Object.keys(shape);
  const listed = (key: string): List => literalsOf(shape[key])?.filter((one) => one != null) ?? [];
  const tags = keys.filter((key) => listed(key).length > 0);
  const tag = tags.find((key) => listed(key).length === 1) ?? tags[0];
  if (tag !== undefined) return ` whose ${tag} is ${describeChoices(listed(tag))}`;
  return keys.length === 0
    ? ''
    : ` with { ${keys.slice(0, 4).join(', ')}${keys[4] ? ', ...' : ''} }`;
}

/** Branches of one type read as that type, with all their limits after one noun. */
function describeAll(branches: List, depth: number): string {
  const uses = branches.flatMap((branch) => partsOf(branch).uses);
  const type = uses[0]?.type;
  const isOneType =
    uses.length === branches.length && uses.every((use) => use.type === type && GRAMMAR[type].kind);
  const phrases = branches.map((branch) => describeTypeset(branch, isOneType ? depth : depth + 1));
  const noun = type && `${nounOf(type, undefined)} `;
  if (!isOneType || !noun || !phrases.every((phrase) => `${phrase} `.startsWith(noun)))
    return phrases.join(' and ');
  const limits = phrases.map((phrase) => phrase.slice(noun.length)).filter(Boolean);
  return (noun + limits.join(' and ')).trimEnd();
}

function describeType(type: TypeName, args: Args, qualifier: Qualifier, depth: number): string {
  const rules = rulesOf(args, { type, qualifier });
  const { $, name } = args;
  const inner = (typeset: unknown): string => describeTypeset(typeset, depth + 1);
  // A title tells objects apart. Of anything else, the type says more.
  const isObjectType = isShapeType(type) || type === 'CUSTOM';
  if (typeof args.title === 'string' && isObjectType) return args.title;
  if (Array.isArray(rules.oneOf)) return describeChoices(rules.oneOf);
  if (type === 'ANY_OF') return either(($ as List).map(inner));
  if (type === 'ALL_OF') return describeAll($ as List, depth);
  if (type === 'NOT')
    return `anything but ${partsOf($).qualifier === REQUIRED ? '' : 'null or '}${inner($)}`;
  if (type === 'SCOPE') return inner($);
  if (type === 'SAME_AS') return `the same value as ${print(name)}`;
  if (schemaIn(args)) return `what the ${name} takes`;
  if (type === 'REF' || type === 'CUSTOM') return `a valid ${name}`;

  const noun = nounOf(type, args);
  if (isShapeType(type) && isDictionary($)) return noun + describeShape($);
  // No count is below zero, and a tuple's bounds only say again how many positions it has.
  const isIdle = (rule: Rule): boolean =>
    rules[rule] === undefined ||
    (type === 'TUPLE' && args[rule] === undefined) ||
    (rule === 'min' && rules.min === 0 && unitOf(type) !== undefined);
  const limits = LIMITS.filter((rule) => !isIdle(rule)).map((rule) =>
    describeLimit(type, rule, rules[rule]),
  );
  const isOfNamed = (): boolean => partsOf($).uses.some((use) => use.type === 'REF');
  if ($ && type === 'ARRAY' && !isOfNamed()) limits.push(`with each item ${inner($)}`);
  return `${noun} ${limits.join(' and ').replace('and of at', 'and at')}`.trimEnd();
}

/** Everything that a typeset takes, in words. */
export function describeTypeset(typeset: unknown, depth = 0): string {
  const describe = (): string => {
    const { qualifier, uses } = partsOf(typeset);
    return either(uses.map(({ type, args = {} }) => describeType(type, args, qualifier, depth)));
  };
  return (depth <= MAX_NESTING && tolerantly(describe)) || 'a valid value';
}

/** The types that a typeset takes, behind its names and conditions. Of an intersection, the narrowest part's. */
function wantedBy(
  typeset: unknown,
  scope: Scope | undefined,
  known: Map<unknown, UseBehind[]>,
): UseBehind[] {
  if (known.has(typeset)) return known.get(typeset) as UseBehind[];
  known.set(typeset, []);
  const wanted = usesBehind(typeset, scope, 'ALL_OF').flatMap((use) => {
    if (use.type !== 'ALL_OF') return isWrapperType(use.type) ? [] : use;
    const parts = (use.args?.$ as List).map((part) => wantedBy(part, use.scope, known));
    const telling = parts.filter((uses) => uses.length > 0 && uses[0].type !== 'JSON');
    return telling.sort((a, b) => a.length - b.length)[0] ?? [];
  });
  known.set(typeset, wanted.slice(0, MAX_CHOICES));
  return wanted;
}

/** A union of this many kinds of value takes nearly anything. */
const MANY_KINDS = 5;

/** What the branches of a union take, in words that show neither names nor conditions. */
export function describeBranches(value: unknown, { branches, scope }: UnionFacts): string {
  const known = new Map<unknown, UseBehind[]>();
  const kinds = new Set<unknown>();
  // That a value which is there could have been left out is no help to anyone.
  const named = branches.filter((branch) => value === undefined || branch !== 'UNDEFINED');
  const phrases = named.flatMap((branch) => {
    const wanted = tolerantly(() => wantedBy(branch, scope, known)) ?? [];
    for (const { type } of wanted) kinds.add(GRAMMAR[type].kind);
    const isIndirect = ({ type, args }: UseBehind): boolean =>
      type === 'REF' ||
      args?.blame !== undefined ||
      (type === 'ALL_OF' && wanted[0]?.type === 'OBJECT');
    if (wanted.length === 0 || !usesBehind(branch, scope).some(isIndirect))
      return describeTypeset(branch);
    return wanted.map(({ type, args = {}, qualifier }) =>
      GRAMMAR[type].kind === 'object'
        ? nounOf(type, args)
        : describeTypeset([qualifier, type, args]),
    );
  });
  return value === undefined && kinds.size >= MANY_KINDS ? 'a value' : either(phrases);
}
