import { isDate, isRegExp } from '../../predicate/builtins';
import { type Dictionary, isPlainObject } from '../../predicate/objects';
import type { Path } from '../../typeset/syntax/print';

/** The first place at which two typesets differ as data, if they do. Any function is as good as another. */
export function placeOfDifference(
  one: unknown,
  other: unknown,
  seen = new Set(),
): Path | undefined {
  if (!Array.isArray(one) && !isPlainObject(one)) {
    const asData = (part: unknown): unknown => {
      if (isDate(part)) return part.getTime();
      if (isRegExp(part) || typeof part === 'symbol') return String(part);
      return Object(part) === part ? Object : part;
    };
    return Object.is(asData(one), asData(other)) ? undefined : [];
  }
  if (Object(other) !== other) return [];
  if (seen.size === seen.add(one).size) return undefined;
  for (const key of new Set([...Object.keys(one), ...Object.keys(other as object)])) {
    const inner = placeOfDifference((one as Dictionary)[key], (other as Dictionary)[key], seen);
    if (inner) return [key, ...inner];
  }
  return undefined;
}
