import type { Claimed, TextIn } from '../../typeset/static/Built';
import type { Typeset } from '../../typeset/syntax/Typeset';
import { BuilderCall, listOf } from '../BuilderCall';
import { typesetOfMember, type UnionMember, unionOf, unionTypeset, withValues } from './members';
import { PATTERN_RULE, type StaticType, staticTypesOfMember } from './StaticType';
import { patternTypeset } from './template';

interface Casing {
  readonly change: (text: string) => string;
  /** The Unicode property of the characters that `change` would change. */
  readonly property: 'CWU' | 'CWL';
  readonly isOfFirst: boolean;
}

const NOT_PLAIN = 'apply it first, before any test, transform, codec, case or arguments of a union';

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

/** TypeScript changes the first UTF-16 unit, and not the first code point. */
function changed({ change, isOfFirst }: Casing, text: string): string {
  return isOfFirst ? change(text.slice(0, 1)) + text.slice(1) : change(text);
}

/** The inside of a regex for the strings that are in this case already. */
function unchangedPattern({ property, isOfFirst }: Casing): string {
  return isOfFirst ? `(?!\\p{${property}})[\\s\\S]*` : `\\P{${property}}*`;
}

/** A template's regex, with its own text changed. */
function changedPattern(casing: Casing, source: string): string {
  const { change, isOfFirst } = casing;
  const inner = source.slice(1, -1);
  if (!isOfFirst) {
    const tokens = /\\[pP]\{\w+\}|\\(?:u[\da-f]{4}|x[\da-f]{2}|.)|(\p{L}+)/gisu;
    return inner.replace(tokens, (token, word) => (word ? change(word) : token));
  }
  // It starts with a text, with a choice of texts, or with what the other condition covers.
  const [start = ''] = /^\(\?:(?:[^\\()[\]]|\\\W)*\)(?![*+?{])|^\p{L}/u.exec(inner) ?? [];
  const firstLetters = /(?<=^|^\(\?:|(?<!\\)\|)\p{L}/gu;
  return start.replace(firstLetters, change) + inner.slice(start.length);
}

function memberInCase(call: BuilderCall, member: UnionMember, casing: Casing): unknown {
  const { type, args, values } = member;
  const isText = (each: StaticType): boolean =>
    each.is === 'value'
      ? typeof each.value === 'string'
      : each.is === 'pattern' || (each.is === 'kind' && each.kind === 'string');
  if (!staticTypesOfMember(member, call).every(isText))
    throw call.error('the typeset must take only strings');
  if ((args.transform ?? args.codec ?? args.defaultFrom ?? args.case) !== undefined)
    throw call.error(NOT_PLAIN);
  const fallback = {
    default: typeof args.default === 'string' ? changed(casing, args.default) : undefined,
  };
  if (values) {
    const texts = new Set(values.map((text) => changed(casing, text as string)));
    return withValues({ ...member, args: { ...args, ...fallback } }, [...texts]);
  }
  const unchanged = unchangedPattern(casing);
  if (type === 'STRING' && args.rule === PATTERN_RULE) {
    const pattern = changedPattern(casing, args.exp as string);
    return patternTypeset(`^(?=${unchanged}$)${pattern}$`, true, args);
  }
  const wanted = `${casing.property === 'CWU' ? 'upper' : 'lower'} case`;
  const exp = `expected a string ${casing.isOfFirst ? 'that starts in' : 'in'} ${wanted}`;
  const message = typeof args.message === 'string' ? args.message : { exp };
  const inCase = patternTypeset(`^${unchanged}$`, true, { message });
  const takesAll = type === 'STRING' && args.min === 0 && Object.keys(args).length === 1;
  return takesAll ? inCase : listOf('ALL_OF', { $: [typesetOfMember(member), inCase] }, fallback);
}

function inCase(name: string, typeset: unknown, casing: Casing): never {
  const call = new BuilderCall(name);
  const { members, hasOwnRules } = unionOf(call.member('the typeset', typeset), call);
  if (hasOwnRules) throw call.error(NOT_PLAIN);
  return unionTypeset(members.map((member) => memberInCase(call, member, casing))) as never;
}

/**
 * TypeScript's `Uppercase`: listed strings and a template's text are changed, and others must be so already.
 * @example const method = t.uppercase(t.literal('get', 'post'));
 */
/*#__NO_SIDE_EFFECTS__*/
export function uppercase<const T extends Typeset>(typeset: T): Claimed<Uppercase<TextIn<T>>> {
  return inCase('t.uppercase()', typeset, { change: upper, property: 'CWU', isOfFirst: false });
}

/**
 * TypeScript's `Lowercase`: listed strings and a template's text are changed, and others must be so already.
 * @example const slug = t.lowercase(t.string({ min: 1 }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function lowercase<const T extends Typeset>(typeset: T): Claimed<Lowercase<TextIn<T>>> {
  return inCase('t.lowercase()', typeset, { change: lower, property: 'CWL', isOfFirst: false });
}

/**
 * TypeScript's `Capitalize`: as `uppercase`, for the first character.
 * @example const handler = t.template(['on', t.capitalize(t.literal('click', 'focus'))]);
 */
/*#__NO_SIDE_EFFECTS__*/
export function capitalize<const T extends Typeset>(typeset: T): Claimed<Capitalize<TextIn<T>>> {
  return inCase('t.capitalize()', typeset, { change: upper, property: 'CWU', isOfFirst: true });
}

/**
 * TypeScript's `Uncapitalize`: as `lowercase`, for the first character.
 * @example const field = t.uncapitalize(t.literal('Name', 'Age'));
 */
/*#__NO_SIDE_EFFECTS__*/
export function uncapitalize<const T extends Typeset>(
  typeset: T,
): Claimed<Uncapitalize<TextIn<T>>> {
  return inCase('t.uncapitalize()', typeset, { change: lower, property: 'CWL', isOfFirst: true });
}
