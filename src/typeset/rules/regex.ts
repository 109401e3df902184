import { isRegExp } from '../../validation/builtins';
import type { Path } from '../print';
import { TypesetFault } from '../TypesetFault';

const CACHE_SIZE = 500;
const cache = /*#__PURE__*/ new Map<string, { flags: string; regex: RegExp }>();

/**
 * The regex that an argument describes, or undefined if it describes none. It is never the user's
 * own `RegExp`, whose `lastIndex` a test would move.
 */
export function regexOf(exp: unknown, givenFlags: unknown, path: Path): RegExp | undefined {
  const ownFlags = typeof givenFlags === 'string' ? givenFlags : '';
  if (typeof exp === 'string') return exp === '' ? undefined : cached(exp, ownFlags, path);
  return isRegExp(exp) ? cached(exp.source, ownFlags || exp.flags, path) : undefined;
}

export function cached(source: string, flags: string, path: Path): RegExp {
  const entry = cache.get(source);
  if (entry?.flags === flags) return entry.regex;
  let regex: RegExp;
  try {
    regex = new RegExp(source, flags);
    // Engines compile on first use, and only then refuse a regex that is too large.
    regex.test('');
  } catch (error) {
    throw new TypesetFault((error as Error).message, path);
  }
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(source, { flags, regex });
  return regex;
}
