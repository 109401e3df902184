import { regexOf } from '../../typeset/rules/regex';
import { glimpse } from '../../typeset/syntax/print';
import type { Args } from '../../typeset/syntax/Typeset';
import { tolerantly } from '../../typeset/syntax/TypesetFault';
import { cannotImport } from './cannotImport';
import type { Located } from './Located';

// JSON Schema's regexes are Unicode ones, but many in use have what only a regex without `u` allows.

const TOKEN = /\\(?:[pPu]\{[^}]*\}|[^])|\{\d+(?:,\d*)?\}|[^]/gu;
const MEANINGFUL_ESCAPE = /^\\[\dbBcdDfknpPrsStuvwWx^$\\.*+?()[\]{}|/]/;
const CLASS_ESCAPE = /^\\[dDsSwWpP]/;

/** Says the same with no needless escape, no lone bracket, and no range that ends in a class. */
function repaired(source: string): string {
  let isInClass = false;
  return (source.match(TOKEN) ?? [])
    .map((token, i, tokens) => {
      if (token[0] === '\\')
        return MEANINGFUL_ESCAPE.test(token) || (isInClass && token === '\\-')
          ? token
          : token.slice(1);
      if (!isInClass) {
        isInClass = token === '[';
        return /^[\]{}]$/.test(token) ? `\\${token}` : token;
      }
      isInClass = token !== ']';
      const isNoRange =
        token === '-' && [tokens[i - 1], tokens[i + 1]].some((side) => CLASS_ESCAPE.test(side));
      return isNoRange ? '\\-' : token;
    })
    .join('');
}

const compiles = (source: string, flags: string): boolean =>
  tolerantly(() => regexOf(source, flags)) !== undefined;

/** A pattern as the source of a regex with the `u` flag, if it can be one. */
function unicodeSource(pattern: string): string | undefined {
  if (compiles(pattern, 'u')) return pattern;
  const source = repaired(pattern);
  return compiles(source, 'u') ? source : undefined;
}

/** The arguments of a `STRING` for the keyword `pattern`. */
export function patternArgs(at: Located, pattern: string): Args {
  const exp = unicodeSource(pattern);
  if (exp !== undefined) return { exp, expFlags: 'u' };
  // Without the flag, a Unicode property would be misread as plain text.
  if (compiles(pattern, '') && !/\\p\{/i.test(pattern)) return { exp: pattern };
  return cannotImport(at, 'pattern', 'it is no regular expression');
}

/** A key of `patternProperties` as a key of `$patterns`. */
export function keyPattern(at: Located, pattern: string): string {
  return (
    unicodeSource(pattern) ??
    cannotImport(
      at,
      'patternProperties',
      `${glimpse(pattern)} is no regular expression under the "u" flag`,
    )
  );
}
