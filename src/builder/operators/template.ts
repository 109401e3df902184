import { escapeRegex } from '../../predicate/escape';
import { defined, getOwn, isAnyObject } from '../../predicate/objects';
import { isIntegerType, numberRules, type NumberType } from '../../typeset/rules/number';
import { stringRules } from '../../typeset/rules/string';
import type { Claimed, Filled, Joined } from '../../typeset/static/Built';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import type { List } from '../../typeset/syntax/parts';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import { BuilderCall, listOf } from '../BuilderCall';
import { integerRange } from '../rules';
import { type UnionMember, unionOf } from './members';
import { integerPattern, UNSIGNED_PATTERN } from './numberPatterns';
import { PATTERN_RULE } from './StaticType';

/** A template with more texts than this is checked by a regex, and not by a list. */
const MAX_TEXTS = 10_000;

/** What one part matches: some texts, and some patterns, each given the text that ends it. */
interface Piece {
  readonly texts: readonly string[];
  readonly patterns: readonly ((end: string | undefined) => string)[];
}

/** The inside of a regex that means the same within a longer one. */
function innerSource({ source, flags }: RegExp): string | undefined {
  const inner = /^\^(.*)\$$/s.exec(source)?.[1];
  if (inner === undefined || /[^dgu]/.test(flags) || /\\[1-9kbB]|\(\?<?[=<]/.test(inner))
    return undefined;
  let outline = inner.replace(/\\./gs, 'x').replace(/\[[^\]]*\]/g, 'x');
  if (/[$^\\]/.test(outline)) return undefined;
  while (outline.includes('(')) outline = outline.replace(/\([^()]*\)/g, 'x');
  return outline.includes('|') ? undefined : inner;
}

function stringPattern({ args, qualifier }: UnionMember): Piece['patterns'][0] | undefined {
  const { exp, format, partial, codePoints, nonEmpty, min, max } = stringRules(args, qualifier);
  if (format !== undefined || partial !== undefined || codePoints) return undefined;
  if (exp) {
    const inner = innerSource(exp);
    return inner === undefined ? undefined : () => inner;
  }
  const least = nonEmpty ? 1 : Math.ceil(min ?? 0);
  const count =
    least === 0 && max === undefined
      ? '*'
      : `{${least},${max === undefined ? '' : Math.floor(max)}}`;
  // As in TypeScript, a string ends where the text after it first occurs. That also keeps the time linear.
  return (end) => {
    if (end === undefined) return `[\\s\\S]${count}`;
    return (
      (end.length === 1 ? `[^${escapeRegex(end)}]` : `(?:(?!${escapeRegex(end)})[\\s\\S])`) + count
    );
  };
}

function numberPattern({ type, args }: UnionMember): string | undefined {
  if (type === 'BIGINT')
    return (args.min ?? args.max) === undefined ? '(?:0|-?[1-9]\\d*)' : undefined;
  if (GRAMMAR[type].kind !== 'number' || type === 'FLOAT') return undefined;
  const { min, max, gt, lt, multipleOf } = numberRules(args, type as NumberType);
  if (multipleOf !== undefined) return undefined;
  if (isIntegerType(type as NumberType))
    return integerPattern(...integerRange(defined({ min, max, gt, lt })));
  if ((max ?? gt ?? lt) !== undefined || min) return undefined;
  return (min === 0 ? '' : '-?') + UNSIGNED_PATTERN;
}

function pieceOf(call: BuilderCall, part: unknown, index: number): Piece {
  if (typeof part === 'string') return { texts: [part], patterns: [] };
  const unfit = (): Error =>
    call.error(`part ${index} has a type or a rule that a regex cannot apply`);
  const { members, hasOwnRules } = unionOf(call.member(`part ${index}`, part), call);
  const values = members.flatMap((member) => member.values ?? []);
  if (hasOwnRules || values.some((value) => isAnyObject(value) || typeof value === 'symbol'))
    throw unfit();
  const patterns = members
    .filter((member) => !member.values)
    .map((member) => {
      const number = numberPattern(member);
      const pattern = member.type === 'STRING' ? stringPattern(member) : number && (() => number);
      if (!pattern) throw unfit();
      return pattern;
    });
  return { texts: [...new Set(values.map(String))], patterns };
}

const soleText = (piece: Piece | undefined): string | undefined =>
  piece?.patterns.length === 0 && piece.texts.length === 1 ? piece.texts[0] : undefined;

/** Joins the texts that stand side by side. */
function joinTexts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const [before, text] = [soleText(joined.at(-1)), soleText(piece)];
    if (before !== undefined && text !== undefined)
      joined.splice(-1, 1, { texts: [before + text], patterns: [] });
    else if (text !== '') joined.push(piece);
  }
  return joined;
}

/** A `STRING` whose regex is part of its static type. */
export function patternTypeset(exp: string, needsUnicode: boolean, more: Args = {}): never {
  return listOf('STRING', more, {
    exp,
    expFlags: needsUnicode ? 'u' : undefined,
    rule: PATTERN_RULE,
  });
}

/** The typeset of the strings that some parts make. */
export function textOf(call: BuilderCall, parts: List): never {
  const pieces = joinTexts(parts.map((part, i) => pieceOf(call, part, i)));
  const count = pieces.reduce((product, { texts }) => product * texts.length, 1);
  if (pieces.every(({ patterns }) => patterns.length === 0) && count <= MAX_TEXTS) {
    const all = pieces.reduce(
      (starts, { texts }) => starts.flatMap((start) => texts.map((text) => start + text)),
      [''],
    );
    return count === 0
      ? listOf('ANY_OF', { $: [] })
      : listOf('STRING', { oneOf: [...new Set(all)] });
  }
  const sources = pieces.map(({ texts, patterns }, i) => {
    // The last text is matched from the end.
    const end = i + 2 < pieces.length ? soleText(pieces[i + 1]) : undefined;
    const choices = [...texts.map(escapeRegex), ...patterns.map((pattern) => pattern(end))];
    return choices.length === 1 ? choices[0] : `(?:${choices.join('|') || '(?!)'})`;
  });
  const hasUnicode = (part: unknown): boolean =>
    typeof part !== 'string' &&
    unionOf(part, call).members.some(
      ({ type, args }) => type === 'STRING' && stringRules(args, REQUIRED).exp?.unicode,
    );
  return patternTypeset(`^${sources.join('')}$`, parts.some(hasUnicode));
}

const TYPES_BY_WORD: Args = {
  string: ['STRING', { min: 0 }],
  number: ['FINITE'],
  bigint: ['BIGINT'],
  boolean: ['BOOLEAN'],
};

/** The parts of TypeBox's text form, in which `${A|B}` is a choice, and `${number}` a type. */
function partsOfText(text: string): List {
  return text.split(/\$\{([^}]*)\}/).map((part, i) => {
    if (i % 2 === 0) return part;
    const oneOf = part.split('|').map((choice) => choice.replace(/^ +| +$/g, ''));
    return (oneOf.length === 1 && getOwn(TYPES_BY_WORD, oneOf[0])) || ['LITERAL', { oneOf }];
  });
}

/**
 * A template literal type, from text in which `${A|B}` is a choice. `${string}`, `${number}`, `${bigint}` and `${boolean}` are types.
 * @example const option = t.template('option${A|B}');
 */
export function template<const Text extends string>(text: Text): Claimed<Filled<Text>>;
/**
 * A template literal type. A string among the parts is always text; write `[INT]` or `t.int()` for a type.
 * @example const size = t.template([t.int({ min: 0 }), t.literal('px', 'em')]);
 */
export function template<const Parts extends readonly (string | Typeset)[]>(
  parts: Parts,
): Claimed<Joined<Parts>>;
/*#__NO_SIDE_EFFECTS__*/
export function template(given: string | List): unknown {
  const call = new BuilderCall('t.template()');
  const parts = typeof given === 'string' ? partsOfText(given) : given;
  call.expectList('the parts', parts);
  return textOf(call, parts);
}
