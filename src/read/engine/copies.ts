import { isMap, isSet } from '../../predicate/builtins';
import { type Dictionary, isObject, putOwn, setOwn } from '../../predicate/objects';
import type { Step, Subject } from '../../result/Failure';
import type { Result } from '../../result/Result';
import { isShapeType } from '../../typeset/syntax/grammar';
import { isDictionary } from '../../typeset/syntax/parts';
import type { TypeName } from '../../typeset/syntax/Typeset';

/** One member of a container, and how it was read. */
export interface Part {
  readonly step: Step;
  readonly key: unknown;
  /** Its place among the entries of a map, or the members of a set or iterable. */
  readonly position: number;
  readonly member: unknown;
  readonly result: Result;
}

/** A part, and the value that is to stand in its place. */
export type Change = readonly [Pick<Part, 'step' | 'key' | 'position'>, unknown];

/** How a type addresses the members of its value. */
export type Family = 'object' | 'items' | 'entries';

export function familyOf(type: TypeName): Family {
  if (type === 'MAP') return 'entries';
  return type === 'ARRAY' || type === 'TUPLE' || type === 'SET' || type === 'ITERABLE'
    ? 'items'
    : 'object';
}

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
  return type === 'CLASS_OBJECT'
    ? Object.setPrototypeOf(copy, Object.getPrototypeOf(object))
    : copy;
}

/** A member that became `undefined` is left out. */
export function changeObject(copy: Dictionary, changes: readonly Change[]): Dictionary {
  for (const [{ key }, value] of changes) {
    if (value === undefined) delete copy[key as string];
    else if (Object.getPrototypeOf(copy) === Object.prototype) setOwn(copy, key as string, value);
    // A setter of the class would look for private fields that the copy lacks.
    else putOwn(copy, key as string, value);
  }
  return copy;
}

export function changeItems(items: Iterable<unknown>, changes: readonly Change[]): unknown {
  const list = Array.isArray(items) ? items.slice() : [...items];
  for (const [{ step, key, position }, value] of changes)
    list[step === 'setMember' ? position : (key as number)] = value;
  if (Array.isArray(items)) return list;
  if (isSet(items)) return new Set(list);
  return isMap(items) && list.every(Array.isArray) ? new Map(list as [unknown, unknown][]) : list;
}

/** Keys that came to be equal would lose an entry, and then all keys stay as they were. */
export function changeEntries(
  map: Map<unknown, unknown>,
  changes: readonly Change[],
): [Map<unknown, unknown>, hasClash: boolean] {
  const oldKeys = [...map.keys()];
  const [keys, members] = [[...oldKeys], [...map.values()]];
  for (const [{ step, position }, value] of changes)
    (step === 'key' ? keys : members)[position] = value;
  const hasClash = new Set(keys).size < map.size;
  return [new Map((hasClash ? oldKeys : keys).map((key, i) => [key, members[i]])), hasClash];
}
