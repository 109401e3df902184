import { isMap, isSet } from '../../predicate/builtins';
import { classOf, contentOf } from '../../predicate/fingerprint';
import { type Dictionary, hasKey, isAnyObject, putOwn } from '../../predicate/objects';
import { describeValue } from '../../result/describe';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { equalCopy, objectsIn } from './clone';
import { areEqual } from './equal';

/** Whether an object can be made equal to another in place. */
function canBecome(target: unknown, next: unknown): target is object {
  return areAlike(target, next) && isWritable(target);
}

function areAlike(target: unknown, next: unknown): target is object {
  if (typeof target !== 'object' || typeof next !== 'object' || !target || !next) return false;
  const content = contentOf(target);
  if (content !== contentOf(next) || content === 'text' || content === 'identity') return false;
  return content !== 'keys' || classOf(target) === classOf(next);
}

function isWritable(target: object): boolean {
  const isFree = (key: string): boolean => {
    const { configurable, writable } = Object.getOwnPropertyDescriptor(target, key) ?? {};
    return configurable === true && writable === true;
  };
  return Object.isExtensible(target) && Object.keys(target).every(isFree);
}

function refill(target: Set<unknown> | Map<unknown, unknown>, next: Iterable<unknown>): void {
  if (areEqual(target, next, MAX_DEPTH)) return;
  const members = equalCopy([...next]);
  target.clear();
  for (const member of members) {
    if (isSet(target)) target.add(member);
    else target.set(...(member as [unknown, unknown]));
  }
}

/**
 * Changes `target` to equal `next`, and keeps its inner objects and lists where they still fit.
 * @example mutate(state, await response.json());
 */
export function mutate(target: object, next: object): void {
  if (!areAlike(target, next))
    throw new Error(
      `Cannot mutate ${describeValue(target)} into ${describeValue(next)}: the two must be lists, objects, maps or sets of one class`,
    );
  if (!isWritable(target))
    throw new Error('Cannot mutate a value that is frozen or sealed, or has a getter');
  // What `next` holds must stay as it is, and an object that stands in two places is kept in one.
  const inNext = objectsIn(next);
  const pairs = new Map<object, unknown>([[target, inNext.has(target) ? equalCopy(next) : next]]);
  for (const [old, wanted] of pairs as Map<Dictionary, Dictionary>) {
    if (isSet(old) || isMap(old)) {
      refill(old, wanted as unknown as Iterable<unknown>);
      continue;
    }
    if (Array.isArray(old)) old.length = wanted.length as number;
    for (const key of Object.keys(old)) if (!hasKey(wanted, key)) delete old[key];
    for (const [key, member] of Object.entries(wanted)) {
      const isThere = hasKey(old, key);
      const present = isThere ? old[key] : undefined;
      const isObjectOfText = isAnyObject(present) && contentOf(present) === 'text';
      if (
        isThere &&
        (Object.is(present, member) || (isObjectOfText && areEqual(present, member, 1)))
      )
        continue;
      if (canBecome(present, member) && !pairs.has(present) && !inNext.has(present))
        pairs.set(present, member);
      else putOwn(old, key, equalCopy(member));
    }
  }
}
