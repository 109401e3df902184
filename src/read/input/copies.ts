import { isMap, isSet } from '../../predicate/builtins';
import { type Dictionary, isObject, putOwn, setOwn } from '../../predicate/objects';
import type { Access, Subject } from '../../result/Failure';
import { isShapeType } from '../../typeset/syntax/grammar';
import { isDictionary, type List } from '../../typeset/syntax/parts';
import type { TypeName } from '../../typeset/syntax/Typeset';

/** The place of a member. `position` is that among the entries of a map, or the members of a set. */
interface MemberPlace {
  readonly step: Access;
  readonly key: unknown;
  readonly position: number;
}

/** A member's place, and the value that is to stand in it. */
export type MemberChange = readonly [MemberPlace, unknown];

/** How a type addresses the members of its value. */
export type Family = 'object' | 'items' | 'entries';

/** An error, a `URL` or a typed array cannot be copied as itself, as these types would need it to be. */
export function isCopyable(type: TypeName, value: unknown): value is Dictionary {
  return isObject(value) && !(type === 'CLASS_OBJECT' && Symbol.toStringTag in value);
}

/** Whether a member is one that all objects inherit, such as `constructor`, and so is none of this one's. */
export function isInherited(object: object, key: string): boolean {
  return key in Object.prototype && !Object.hasOwn(object, key);
}

/** A copy of an object to be changed, with the own keys that pass `keeps`. */
export function copyOfObject(
  { type, args }: Pick<Subject, 'type' | 'args'>,
  object: Dictionary,
  keeps?: (key: string) => boolean,
): Dictionary {
  const copy: Dictionary = {};
  for (const key of Object.keys(object)) if (!keeps || keeps(key)) setOwn(copy, key, object[key]);
  if (object.constructor === Object && Object.getPrototypeOf(object) === Object.prototype)
    return copy;

  // What the shape found in a getter or a prototype must be there in the copy too.
  const shape = isShapeType(type) && args?.own !== true && isDictionary(args?.$) ? args.$ : {};
  for (const key of Object.keys(shape)) {
    const member =
      Object.hasOwn(copy, key) || !shape[key] || isInherited(object, key) ? undefined : object[key];
    if (member !== undefined) setOwn(copy, key, member);
  }
  return withClassOf(object, copy, type);
}

/** Only the copy of a `CLASS_OBJECT` keeps the class. */
export function withClassOf(
  object: Dictionary,
  copy: Dictionary,
  type: Subject['type'],
): Dictionary {
  return type === 'CLASS_OBJECT'
    ? Object.setPrototypeOf(copy, Object.getPrototypeOf(object))
    : copy;
}

/** A member that became `undefined` is left out. */
export function changeObject(copy: Dictionary, changes: readonly MemberChange[]): Dictionary {
  for (const [{ key }, value] of changes) {
    if (value === undefined) delete copy[key as string];
    else if (Object.getPrototypeOf(copy) === Object.prototype) setOwn(copy, key as string, value);
    // A setter of the class would look for private fields that the copy lacks.
    else putOwn(copy, key as string, value);
  }
  return copy;
}

export function changeItems(items: Iterable<unknown>, changes: readonly MemberChange[]): unknown {
  const list = Array.isArray(items) ? items.slice() : [...items];
  for (const [{ step, key, position }, value] of changes)
    list[step === 'setMember' ? position : (key as number)] = value;
  return collectionLike(items, list);
}

/** A list of items as the kind of collection that `items` is, as far as there is one. */
export function collectionLike(items: unknown, list: unknown[]): unknown {
  if (Array.isArray(items)) return list;
  if (isSet(items)) return new Set(list);
  return isMap(items) && list.every(Array.isArray) ? new Map(list as [unknown, unknown][]) : list;
}

/**
 * The map for a list of keys, each followed by its value. Keys that came to be equal would lose an
 * entry, and then all keys stay as they are in `source`.
 */
export function mapOfSlots(slots: List, source: List): [Map<unknown, unknown>, hasClash: boolean] {
  const keyedBy = (keys: List): Map<unknown, unknown> => {
    const map = new Map();
    for (let slot = 0; slot < slots.length; slot += 2) map.set(keys[slot], slots[slot + 1]);
    return map;
  };
  const map = keyedBy(slots);
  return 2 * map.size < slots.length ? [keyedBy(source), true] : [map, false];
}

export function changeEntries(
  map: Map<unknown, unknown>,
  changes: readonly MemberChange[],
): Map<unknown, unknown> {
  const source = [...map].flat();
  const slots = source.slice();
  for (const [{ step, position }, value] of changes)
    slots[2 * position + (step === 'key' ? 0 : 1)] = value;
  return mapOfSlots(slots, source)[0];
}
