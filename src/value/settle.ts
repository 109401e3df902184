import { isMap, isSet } from '../predicate/builtins';
import { type Dictionary, isObject } from '../predicate/objects';
import { TOP } from './members';
import type { Walk } from './Walk';

const MAX_PASSES = 8;

/** Deep equality for a value and a changed copy of it, which share all that did not change. */
export function isUnchanged(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b))) return isUnchanged([...a], [...b]);
  if (Array.isArray(a) ? !Array.isArray(b) : !(isObject(a) && isObject(b))) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [a, b] as Dictionary[];
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isUnchanged(left[key], right[key]))
  );
}

/**
 * Repeats an operation until it changes nothing, as a changed value may match an earlier branch of
 * a union. A valid value that it would spoil, for a rule that spans several members, is kept.
 */
export function settle(walk: Walk, value: unknown): unknown {
  const { root, nodes } = walk.tree;
  const isPlain = nodes.every(
    ({ alternatives: [type, other], validator }) =>
      !other &&
      !validator &&
      !type.list.length &&
      !type.patterns.length &&
      !type.rest &&
      type.type !== 'SAME_AS',
  );
  let result = walk.over(value);
  if (isPlain || Object.is(result, value)) return result;
  for (let pass = 1; pass < MAX_PASSES; pass++) {
    const next = walk.over(result);
    if (isUnchanged(next, result)) break;
    result = next;
  }
  return walk.matches(root, result, TOP) || !walk.matches(root, value, TOP) ? result : value;
}
