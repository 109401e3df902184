import { isMap, isSet } from '../predicate/builtins';
import { mergeKeys } from '../predicate/merge';
import { type Dictionary, isAnyObject, setOwn } from '../predicate/objects';

/** An `mvv` with all that either `a` or `b` kept of `original`. */
export function mergeMvv(a: unknown, b: unknown, original: unknown): unknown {
  if (a === b || b === undefined || a === original) return a;
  if (a === undefined || b === original) return b;
  if (!isAnyObject(a) || !isAnyObject(b)) return a;

  const isList = (mvv: unknown): boolean => Array.isArray(mvv) || isMap(mvv) || isSet(mvv);
  // One saw a collection and the other its properties: only the original has both.
  if (isList(a) !== isList(b)) return original;
  if (!isList(a))
    return mergeKeys(a, b, (key) => mergeMvv(a[key], b[key], (original as Dictionary)?.[key]));
  // A collection keeps all of its members, in order, or none.
  const [left, right, members] = [a, b, original].map((each) => [...(each as Iterable<unknown>)]);
  if (left.length !== right.length) return left.length > right.length ? a : b;
  const merged = left.map((kept, i) => mergeMvv(kept, right[i], members[i]));
  if (isMap(a)) return new Map(merged as [unknown, unknown][]);
  return isSet(a) ? new Set(merged) : merged;
}

/** Adds what a typeset kept of a member to what others have. */
export function keep(mvv: Dictionary, key: string, kept: unknown, member: unknown): void {
  setOwn(mvv, key, Object.hasOwn(mvv, key) ? mergeMvv(mvv[key], kept, member) : kept);
}
