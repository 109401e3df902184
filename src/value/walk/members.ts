import { isMap, isSet } from '../../predicate/builtins';
import { type Dictionary, isObject } from '../../predicate/objects';
import { isIterable, isOneShot } from '../../predicate/protocols';
import {
  type MemberChange,
  changeEntries,
  changeItems,
  changeObject,
  copyOfObject,
  isCopyable,
  isInherited,
} from '../../read/input/copies';
import type { Access } from '../../result/Failure';
import { isShapeType } from '../../typeset/syntax/grammar';
import { type Alternative, childrenOf, type Node, type ShapeType } from '../../typeset/tree/Node';
import { typesetsPastShape } from '../../validator/shape';
import type { Task } from './Task';

/** Where a value stands, and the way back to the top for an error's path. */
export interface TracedPlace {
  readonly parent: unknown;
  readonly key: unknown;
  readonly depth: number;
  readonly step: Access | undefined;
  readonly index: number;
  readonly up: TracedPlace | undefined;
}

export const TOP: TracedPlace = {
  parent: undefined,
  key: undefined,
  depth: 0,
  step: undefined,
  index: 0,
  up: undefined,
};

export interface Visitor {
  readonly maxDepth: number;
  visit(node: Node, value: unknown, at: TracedPlace): Task;
  visitAll(nodes: readonly Node[], value: unknown, at: TracedPlace): Task;
  matches(node: Node, value: unknown, at: TracedPlace): boolean;
  /** Whether the operation makes a value one that the node takes. */
  fitsOnceChanged(node: Node, value: unknown, at: TracedPlace): Task<boolean>;
  /** Whether the operation may supply a position that a tuple lacks. */
  fills(type: Alternative<'TUPLE'>, index: number): boolean;
  tooDeep(value: unknown, at: TracedPlace): Error;
}

export function inside(
  up: TracedPlace,
  parent: unknown,
  key: unknown,
  step: Access = 'member',
  index = 0,
): TracedPlace {
  return { parent, key, depth: up.depth + 1, step, index, up };
}

export function isShaped(type: Alternative): type is Alternative<ShapeType> {
  return isShapeType(type.type);
}

/** What all objects inherit is no member, so `constructor` and `__proto__` are ordinary keys. */
function memberOf(value: Dictionary, key: string, own: boolean): unknown {
  return (own ? !Object.hasOwn(value, key) : isInherited(value, key)) ? undefined : value[key];
}

/** The keys of a shape type's value that it looks at, each with its typesets. */
function shapeMembers(type: Alternative<ShapeType>, value: Dictionary): Map<string, Node[]> {
  const { rules, props, patterns, rest } = type;
  const members = new Map(props.map(([key, node]) => [key, [node]]));
  if (!rest && patterns.length === 0) return members;
  const nodes = new Map(childrenOf(type).map((node) => [node.source, node]));
  for (const key of Object.keys(value)) {
    const more = typesetsPastShape(rules, key).map((typeset) => nodes.get(typeset) as Node);
    if (more.length > 0) members.set(key, [...(members.get(key) ?? []), ...more]);
  }
  return members;
}

function changeAt({ step = 'member', key, index }: TracedPlace, result: unknown): MemberChange {
  return [{ step, key, position: index }, result];
}

function withChanges(
  type: Alternative,
  value: Dictionary,
  changes: readonly MemberChange[],
): Dictionary {
  return changes.length === 0 ? value : changeObject(copyOfObject(type, value), changes);
}

function* mapShape(
  type: Alternative<ShapeType>,
  value: Dictionary,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const changes: MemberChange[] = [];
  for (const [key, nodes] of shapeMembers(type, value)) {
    const member = memberOf(value, key, type.rules.own);
    const place = inside(at, value, key);
    const result = yield visitor.visitAll(nodes, member, place);
    if (!Object.is(result, member)) changes.push(changeAt(place, result));
  }
  return withChanges(type, value, changes);
}

function* mapHashMap(
  type: Alternative,
  value: Dictionary,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const item = type.item as Node;
  const changes: MemberChange[] = [];
  for (const [key, member] of Object.entries(value)) {
    const place = inside(at, value, key, 'value');
    // Under `deep`, an object that is none of the values, and would not become one, is a map again.
    const nests =
      type.rest &&
      isObject(member) &&
      !visitor.matches(item, member, place) &&
      !(yield visitor.fitsOnceChanged(item, member, place));
    const result = yield visitor.visit(nests ? type.rest : item, member, place);
    if (!Object.is(result, member)) changes.push(changeAt(place, result));
  }
  return withChanges(type, value, changes);
}

/** Visits each member that has a typeset, and lists those that changed. */
function* changesTo(
  members: Iterable<unknown>,
  visitor: Visitor,
  locate: (member: unknown, index: number) => [Node | undefined, TracedPlace],
): Task<MemberChange[]> {
  const changes: MemberChange[] = [];
  let index = 0;
  for (const member of members) {
    const [node, place] = locate(member, index++);
    const result = node ? yield visitor.visit(node, member, place) : member;
    if (!Object.is(result, member)) changes.push(changeAt(place, result));
  }
  return changes;
}

function* mapTuple(
  type: Alternative<'TUPLE'>,
  value: unknown[],
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const { list, rest } = type;
  const changes = yield* changesTo(value, visitor, (_, i) => [
    list[i] ?? rest,
    inside(at, value, i),
  ]);
  let result = changes.length === 0 ? value : (changeItems(value, changes) as unknown[]);
  for (let i = value.length; i < list.length && visitor.fills(type, i); i++) {
    const item = yield visitor.visit(list[i], undefined, inside(at, value, i));
    if (item === undefined) break;
    result = [...result, item];
  }
  return result;
}

function* mapEntries(
  { keys, item }: Alternative,
  value: Map<unknown, unknown>,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const oldKeys = [...value.keys()];
  const placeOf = (step: Access, i: number): TracedPlace => inside(at, value, oldKeys[i], step, i);
  const changes = [
    ...(yield* changesTo(oldKeys, visitor, (_, i) => [keys, placeOf('key', i)])),
    ...(yield* changesTo(value.values(), visitor, (_, i) => [item, placeOf('value', i)])),
  ];
  return changes.length === 0 ? value : changeEntries(value, changes);
}

function* mapIterable(
  { item }: Alternative,
  value: Iterable<unknown>,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const isOfSet = isSet(value);
  const changes = yield* changesTo(value, visitor, (member, i) => [
    item,
    isOfSet ? inside(at, value, member, 'setMember', i) : inside(at, value, i),
  ]);
  return changes.length === 0 ? value : changeItems(value, changes);
}

type Mapper = (type: never, value: never, at: TracedPlace, visitor: Visitor) => Task;

/** Undefined if the type does not look inside the value, or the value is not of its kind. */
function mapperFor(type: Alternative, value: unknown): Mapper | undefined {
  const { item, rest, keys, props, patterns } = type;
  if (typeof value !== 'object') return undefined;
  if (isShaped(type))
    return (rest || props.length > 0 || patterns.length > 0) && isCopyable(type.type, value)
      ? mapShape
      : undefined;
  if (type.type === 'TUPLE') return Array.isArray(value) ? mapTuple : undefined;
  if (type.type === 'MAP') return (item || keys) && isMap(value) ? mapEntries : undefined;
  if (type.type === 'HASH_MAP') return item && isObject(value) ? mapHashMap : undefined;
  if (type.type === 'ITERABLE')
    return item && isIterable(value) && !isOneShot(value) ? mapIterable : undefined;
  const holdsItems =
    type.type === 'ARRAY' ? Array.isArray(value) : type.type === 'SET' && isSet(value);
  return item && holdsItems ? mapIterable : undefined;
}

/** The value with each member that the type looks at replaced by the visitor's result for it. */
export function* mapMembers(
  type: Alternative,
  value: unknown,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const map = mapperFor(type, value);
  if (map === undefined) return value;
  if (at.depth >= visitor.maxDepth) throw visitor.tooDeep(value, at);
  return yield map(type as never, value as never, at, visitor);
}
