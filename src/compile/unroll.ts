// V8 runs `x{40}` as a loop that counts, and leaves a backtracking entry at each turn. The same `x`
// written 40 times runs more than twice as fast, and so does `x*`.

/** A test that passes the same texts as some other regex. */
export interface Unrolled {
  readonly regex: RegExp;
  /** A text must also be no longer than this. */
  readonly maxLength?: number;
}

/** One character's pattern with its count, or any other piece of a regex. */
interface Token {
  readonly text: string;
  readonly single: string | undefined;
  readonly min: number;
  readonly max: number;
}

/** A longer regex costs more to compile, and V8 stops optimizing one of 20,000 characters. */
const MAX_SOURCE = 4000;
const MAX_COUNT = 256;

const CLASS = /\[(?:[^\\\]]|\\[^])*\]/;
/** Escapes that stand for one character and end where they seem to, with or without the `u` flag. */
const ESCAPE = /\\(?:[dDwWsStnvfr$()*+./?[\\\]^{|}-]|x[\da-fA-F]{2})/;
const PLAIN = /[\w !"#%&',./:;<=>@`~-]/;
const OTHER = /\((?:\?(?:[:=!]|<[=!])|(?!\?))|[)^$|*+?]|\\[bB]|\{\d+(?:,\d*)?\}/;
/** With the `u` flag, such a pattern may take two code units as one character. */
const MAY_BE_WIDE = /^\.$|^\[\^|\\[DWSpPu]|[^ -~]/;

/** Undefined if the source has any syntax but that above, such as a backreference. */
function tokensOf(source: string): Token[] | undefined {
  const single = [CLASS, ESCAPE, PLAIN].map((regex) => regex.source).join('|');
  // A lazy count passes the same texts as a greedy one.
  const pattern = new RegExp(`(${single})(?:\\{(\\d+)(?:,(\\d*))?\\}\\??)?|${OTHER.source}`, 'gy');
  const tokens = Array.from(source.matchAll(pattern), ([text, single, min = 1, max = min]) => ({
    text,
    single,
    min: Number(min),
    max: max === '' ? Infinity : Number(max),
  }));
  return tokens.map(({ text }) => text).join('') === source ? tokens : undefined;
}

/** The length that can stand in for an upper count: that of `^…$` with one range and nothing else that varies. */
function maxLengthOf(tokens: readonly Token[], { multiline, unicode }: RegExp): number | undefined {
  const inner = tokens.slice(1, -1);
  const isWhole = !multiline && tokens[0].text === '^' && tokens[tokens.length - 1].text === '$';
  const isNarrow = ({ single }: Token): boolean =>
    single !== undefined && !(unicode && MAY_BE_WIDE.test(single));
  const ranges = inner.filter(({ min, max }) => min < max);
  if (!isWhole || !inner.every(isNarrow) || ranges.length !== 1) return undefined;
  if (ranges[0].max === Infinity) return undefined;
  return inner.reduce((length, { max }) => length + max, 0);
}

function writeOut({ text, single, min, max }: Token, hasMaxLength: boolean): string {
  if (single === undefined || text === single || min > MAX_COUNT || max === 0) return text;
  if (min === max) return single.repeat(min);
  if (hasMaxLength || max === Infinity) return `${single.repeat(min)}${single}*`;
  return Number.isSafeInteger(max) ? `${single.repeat(min)}${single}{0,${max - min}}` : text;
}

/** A quicker test for the same texts, or the regex itself where none is known. */
export function unroll(regex: RegExp): Unrolled {
  const { source, flags } = regex;
  const mayGain = source.includes('{') && source.length <= MAX_SOURCE && !flags.includes('v');
  const tokens = mayGain ? tokensOf(source) : undefined;
  if (tokens === undefined) return { regex };
  const maxLength = maxLengthOf(tokens, regex);
  const written = tokens.map((token) => writeOut(token, maxLength !== undefined)).join('');
  return written.length > MAX_SOURCE ? { regex } : { regex: new RegExp(written, flags), maxLength };
}
