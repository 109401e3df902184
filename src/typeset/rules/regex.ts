import { isRegExp } from '../../predicate/builtins';
import type { Path } from '../syntax/print';
import type { Args } from '../syntax/Typeset';
import { TypesetFault } from '../syntax/TypesetFault';

const CACHE_SIZE = 500;
const cache = /*#__PURE__*/ new Map<string, { flags: string; regex: RegExp }>();

/**
 * The regex that an argument describes, or undefined if it describes none. It is never the user's
 * own `RegExp`, whose `lastIndex` a test would move.
 */
export function regexArg(
  args: Args,
  key: 'exp' | 'keyExp',
  givenFlags: unknown,
): RegExp | undefined {
  const exp = args[key];
  const flags = typeof givenFlags === 'string' ? givenFlags : '';
  if (typeof exp === 'string') return exp === '' ? undefined : regexOf(exp, flags, args, key);
  return isRegExp(exp) ? regexOf(exp.source, flags || exp.flags, args, key) : undefined;
}

/** Throws a `TypesetFault` at `path` in `args` if the source is invalid. */
export function regexOf(source: string, flags: string, args?: Args, ...path: Path): RegExp {
  const entry = cache.get(source);
  if (entry?.flags === flags) return entry.regex;
  try {
    const regex = new RegExp(source, flags);
    // Engines compile on first use, and only then refuse a regex that is too large.
    regex.test('');
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(source, { flags, regex });
    return regex;
  } catch (error) {
    throw new TypesetFault('invalid_regex', (error as Error).message, { culprit: args, path });
  }
}
