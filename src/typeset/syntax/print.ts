import { isRegExp } from '../../predicate/builtins';
import { escapeToken } from '../../predicate/escape';
import type { Dictionary } from '../../predicate/objects';
import { isStandardSchema } from '../../predicate/standardSchema';

// Shared parts can make the text of a small typeset astronomically long.
const MAX_MEMBERS = 100_000;
const MAX_NESTING = 200;

/** JSON in the notation of RTV.js's messages, made safe for cycles, bigints and any depth. */
export function toJsonText(root: unknown, as?: 'typeset', bigintMark = 'n'): string {
  const isTypeset = as === 'typeset';
  const ancestors: unknown[] = [];
  let members = 0;
  function replace(this: unknown, key: string, value: unknown): unknown {
    if (isStandardSchema((this as Dictionary)[key])) return '<schema>';
    if (typeof value === 'function') {
      if (isTypeset && key === 'ctor') return '<constructor>';
      return isTypeset && Array.isArray(this) ? '<validator>' : '<function>';
    }
    if (typeof value === 'bigint') return `${value}${bigintMark}`;
    if (typeof value === 'symbol' || (isTypeset && isRegExp(value))) return String(value);
    if (typeof value !== 'object' || value === null) return value;
    ancestors.length = ancestors.lastIndexOf(this) + 1;
    if (ancestors.includes(value)) return '<circular>';
    if (++members > MAX_MEMBERS || ancestors.length >= MAX_NESTING) return '...';
    ancestors.push(value);
    return value;
  }
  try {
    return JSON.stringify(root, replace);
  } catch {
    // A getter or `toJSON` threw, and an error must still print.
    return '"<unprintable>"';
  }
}

export function print(value: unknown, as?: 'typeset'): string {
  if (typeof value === 'function') return as ? '<validator>' : '<function>';
  if (typeof value === 'bigint') return `${value}n`;
  const isJsonLike = typeof value === 'string' || typeof value === 'object';
  return isJsonLike ? toJsonText(value, as) : String(value);
}

/** Keys and indexes from the root of a value or a typeset to a place in it. */
export type Path = (string | number)[];

/** A place in a typeset, template or schema, as a JSON Pointer in quotes. */
export function printPlace(path: Readonly<Path>): string {
  return JSON.stringify(`/${path.map(escapeToken).join('/')}`);
}

/** A short sight of a part of a typeset, for an error's text. */
export function glimpse(part: unknown): string {
  const text = print(part, 'typeset');
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
