import type { Step } from '../result/Failure';
import { isShapeType } from '../typeset/grammar';
import type { Alternative, Node, ShapeType } from '../typeset/Node';
import { isMap, isSet } from '../validation/builtins';
import { type Dictionary, isObject, setOwn } from '../validation/objects';
import { matches } from '../validation/primitives';
import { isIterable, isOneShot } from '../validation/protocols';

/** Where a value stands, and the way back to the top for an error's path. */
export interface At {
  readonly parent: unknown;
  readonly key: unknown;
  readonly depth: number;
  readonly step: Step | undefined;
  readonly index: number;
  readonly up: At | undefined;
}

export const TOP: At = {
  parent: undefined,
  key: undefined,
  depth: 0,
  step: undefined,
  index: 0,
  up: undefined,
};

export interface Visitor {
  readonly maxDepth: number;
  visit(node: Node, value: unknown, at: At): unknown;
  visitAll(nodes: readonly Node[], value: unknown, at: At): unknown;
  matches(node: Node, value: unknown, at: At): boolean;
  fitsOnceChanged(node: Node, value: unknown, at: At): boolean;
  tooDeep(value: unknown, at: At): Error;
}

export function inside(
  up: At,
  parent: unknown,
  key: unknown,
  step: Step = 'member',
  index = 0,
): At {
  return { parent, key, depth: up.depth + 1, step, index, up };
}

export function isShaped(type: Alternative): type is Alternative<ShapeType> {
  return isShapeType(type.type);
}

/** What all objects inherit is no member, so `constructor` and `__proto__` are ordinary keys. */
function memberOf(value: Dictionary, key: string, own: boolean): unknown {
  return (own || key in Object.prototype) && !Object.hasOwn(value, key) ? undefined : value[key];
}

/** A copy of an object to be changed, with the own keys that pass `keeps`. */
export function copyOf(
  type: Alternative,
  value: Dictionary,
  keeps: (key: string) => boolean = () => true,
): Dictionary {
  const copy: Dictionary = {};
  for (const key of Object.keys(value)) if (keeps(key)) setOwn(copy, key, value[key]);
  // What the shape found in a getter or a prototype must be there in the copy too.
  for (const [key] of type.props) {
    const member = Object.hasOwn(copy, key)
      ? undefined
      : memberOf(value, key, (type as Alternative<ShapeType>).rules.own);
    if (member !== undefined) setOwn(copy, key, member);
  }
  return type.type === 'CLASS_OBJECT'
    ? Object.setPrototypeOf(copy, Object.getPrototypeOf(value))
    : copy;
}

export function patternsFor({ patterns }: Alternative, key: string): Node[] {
  return patterns.filter(([regex]) => matches(regex, key)).map(([, node]) => node);
}

function mapObject(type: Alternative, value: Dictionary, at: At, visitor: Visitor): unknown {
  const { props, patterns, item, rest } = type;
  const changes: [string, unknown][] = [];
  function map(key: string, member: unknown, nodes: readonly Node[], step: Step): void {
    const result = visitor.visitAll(nodes, member, inside(at, value, key, step));
    if (!Object.is(result, member)) changes.push([key, result]);
  }

  if (isShaped(type)) {
    for (const [key, node] of props) {
      const more = patterns.length > 0 && Object.hasOwn(value, key) ? patternsFor(type, key) : [];
      map(key, memberOf(value, key, type.rules.own), [node, ...more], 'member');
    }
    for (const key of rest || patterns.length > 0 ? Object.keys(value) : []) {
      if (type.rules.shape && Object.hasOwn(type.rules.shape, key)) continue;
      const nodes = patternsFor(type, key);
      if (nodes.length > 0 || rest)
        map(key, value[key], nodes.length > 0 ? nodes : [rest as Node], 'member');
    }
  } else if (item) {
    for (const [key, member] of Object.entries(value)) {
      const nests =
        rest && isObject(member) && !fits(item, member, inside(at, value, key), visitor);
      map(key, member, [nests ? rest : item], 'value');
    }
  }
  if (changes.length === 0) return value;
  const copy = copyOf(type, value);
  for (const [key, result] of changes) {
    if (result === undefined) delete copy[key];
    else setOwn(copy, key, result);
  }
  return copy;
}

/** Whether a member of a `deep` hash map is one of its values, as it is or once it is changed. */
function fits(item: Node, member: unknown, at: At, visitor: Visitor): boolean {
  return visitor.matches(item, member, at) || visitor.fitsOnceChanged(item, member, at);
}

function mapList(
  items: readonly unknown[],
  map: (item: unknown, index: number) => unknown,
): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const result = map(item, i);
    if (!Object.is(result, item)) (copy ??= items.slice())[i] = result;
  }
  return copy ?? items;
}

function mapTuple(
  { list, rest }: Alternative,
  value: unknown[],
  at: At,
  visitor: Visitor,
): unknown {
  const visit = (item: unknown, i: number): unknown => {
    const node = list[i] ?? rest;
    return node ? visitor.visit(node, item, inside(at, value, i)) : item;
  };
  let result = mapList(value, visit);
  // The positions past the end may have defaults.
  for (let i = value.length; i < list.length; i++) {
    const item = visit(undefined, i);
    if (item === undefined) break;
    result = [...result, item];
  }
  return result;
}

function mapEntries(
  { keys, item }: Alternative,
  value: Map<unknown, unknown>,
  at: At,
  visitor: Visitor,
): unknown {
  const entries = [...value];
  const result = mapList(entries, (entry, i) => {
    const [key, member] = entry as unknown[];
    const newKey = keys ? visitor.visit(keys, key, inside(at, value, key, 'key', i)) : key;
    const newMember = item
      ? visitor.visit(item, member, inside(at, value, key, 'value', i))
      : member;
    return Object.is(newKey, key) && Object.is(newMember, member) ? entry : [newKey, newMember];
  });
  if (result === entries) return value;
  const map = new Map(result as typeof entries);
  // Keys that came to be equal would lose an entry.
  return map.size === value.size ? map : value;
}

function mapIterable(item: Node, value: Iterable<unknown>, at: At, visitor: Visitor): unknown {
  const items = Array.isArray(value) ? value : [...value];
  const placeOf = (member: unknown, i: number): At =>
    items !== value && isSet(value)
      ? inside(at, value, member, 'setMember', i)
      : inside(at, value, i);
  const result = mapList(items, (member, i) => visitor.visit(item, member, placeOf(member, i)));
  if (result === items) return value;
  if (isSet(value)) return new Set(result);
  return isMap(value) && result.every(Array.isArray)
    ? new Map(result as [unknown, unknown][])
    : result;
}

/** The value with each member that the type looks at replaced by the visitor's result for it. */
export function mapMembers(type: Alternative, value: unknown, at: At, visitor: Visitor): unknown {
  const { item } = type;
  let map: ((type: Alternative, value: never, at: At, visitor: Visitor) => unknown) | undefined;
  if (isShaped(type) || type.type === 'HASH_MAP') {
    const looks = item || type.rest || type.props.length > 0 || type.patterns.length > 0;
    if (looks && isObject(value)) map = mapObject;
  } else if (type.type === 'TUPLE' && Array.isArray(value)) map = mapTuple;
  else if (type.type === 'MAP' && (item || type.keys) && isMap(value)) map = mapEntries;
  else if (item && holdsItems(type, value)) map = () => mapIterable(item, value, at, visitor);
  if (map === undefined) return value;
  if (at.depth >= visitor.maxDepth) throw visitor.tooDeep(value, at);
  return map(type, value as never, at, visitor);
}

function holdsItems({ type }: Alternative, value: unknown): value is Iterable<unknown> {
  if (type === 'ITERABLE')
    return typeof value === 'object' && isIterable(value) && !isOneShot(value);
  return type === 'ARRAY' ? Array.isArray(value) : type === 'SET' && isSet(value);
}
