import { isMap, isSet } from '../predicate/builtins';
import { type Dictionary, isObject, setOwn } from '../predicate/objects';
import { matches } from '../predicate/primitives';
import { isIterable, isOneShot } from '../predicate/protocols';
import { copyOfObject, isCopyable } from '../read/engine/copies';
import type { Step } from '../result/Failure';
import { isShapeType } from '../typeset/syntax/grammar';
import type { Alternative, Node, ShapeType } from '../typeset/tree/Node';
import type { Task } from './Task';

/** Where a value stands, and the way back to the top for an error's path. */
export interface TracedPlace {
  readonly parent: unknown;
  readonly key: unknown;
  readonly depth: number;
  readonly step: Step | undefined;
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
  step: Step = 'member',
  index = 0,
): TracedPlace {
  return { parent, key, depth: up.depth + 1, step, index, up };
}

export function isShaped(type: Alternative): type is Alternative<ShapeType> {
  return isShapeType(type.type);
}

/** What all objects inherit is no member, so `constructor` and `__proto__` are ordinary keys. */
function memberOf(value: Dictionary, key: string, own: boolean): unknown {
  return (own || key in Object.prototype) && !Object.hasOwn(value, key) ? undefined : value[key];
}

function patternsFor({ patterns }: Alternative, key: string): Node[] {
  return patterns.filter(([regex]) => matches(regex, key)).map(([, node]) => node);
}

/** The keys of a shape type's value that it looks at, each with its typesets. */
function* shapeMembers(
  type: Alternative<ShapeType>,
  value: Dictionary,
): Generator<[string, Node[]]> {
  const { rules, props, patterns, rest } = type;
  for (const [key, node] of props) {
    yield [
      key,
      patterns.length > 0 && Object.hasOwn(value, key) ? [node, ...patternsFor(type, key)] : [node],
    ];
  }
  for (const key of rest || patterns.length > 0 ? Object.keys(value) : []) {
    if (rules.shape && Object.hasOwn(rules.shape, key)) continue;
    const nodes = patternsFor(type, key);
    if (nodes.length > 0) yield [key, nodes];
    else if (rest) yield [key, [rest]];
  }
}

/** A member that became `undefined` is left out. */
function withChanges(
  type: Alternative,
  value: Dictionary,
  changes: readonly [string, unknown][],
): Dictionary {
  if (changes.length === 0) return value;
  const copy = copyOfObject(type, value);
  for (const [key, result] of changes) {
    if (result === undefined) delete copy[key];
    else setOwn(copy, key, result);
  }
  return copy;
}

function* mapShape(
  type: Alternative<ShapeType>,
  value: Dictionary,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const changes: [string, unknown][] = [];
  for (const [key, nodes] of shapeMembers(type, value)) {
    const member = memberOf(value, key, type.rules.own);
    const result = yield visitor.visitAll(nodes, member, inside(at, value, key));
    if (!Object.is(result, member)) changes.push([key, result]);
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
  const changes: [string, unknown][] = [];
  for (const [key, member] of Object.entries(value)) {
    const place = inside(at, value, key, 'value');
    // Under `deep`, an object that is none of the values, and would not become one, is a map again.
    const nests =
      type.rest &&
      isObject(member) &&
      !visitor.matches(item, member, place) &&
      !(yield visitor.fitsOnceChanged(item, member, place));
    const result = yield visitor.visit(nests ? type.rest : item, member, place);
    if (!Object.is(result, member)) changes.push([key, result]);
  }
  return withChanges(type, value, changes);
}

function* mapList(
  items: readonly unknown[],
  visit: (item: unknown, index: number) => Task | undefined,
): Task<readonly unknown[]> {
  let copy: unknown[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const task = visit(item, i);
    const result = task ? yield task : item;
    if (!Object.is(result, item)) (copy ??= items.slice())[i] = result;
  }
  return copy ?? items;
}

function* mapTuple(
  type: Alternative<'TUPLE'>,
  value: unknown[],
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const { list, rest } = type;
  let result = yield* mapList(value, (item, i) => {
    const node = list[i] ?? rest;
    return node && visitor.visit(node, item, inside(at, value, i));
  });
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
  const [oldKeys, oldMembers] = [[...value.keys()], [...value.values()]];
  const newKeys = yield* mapList(
    oldKeys,
    (key, i) => keys && visitor.visit(keys, key, inside(at, value, key, 'key', i)),
  );
  const members = yield* mapList(
    oldMembers,
    (member, i) => item && visitor.visit(item, member, inside(at, value, oldKeys[i], 'value', i)),
  );
  if (newKeys === oldKeys && members === oldMembers) return value;
  // Keys that came to be equal would lose an entry.
  const safeKeys = new Set(newKeys).size === value.size ? newKeys : oldKeys;
  return new Map(safeKeys.map((key, i) => [key, members[i]]));
}

function* mapIterable(
  { item }: Alternative,
  value: Iterable<unknown>,
  at: TracedPlace,
  visitor: Visitor,
): Task {
  const items = Array.isArray(value) ? value : [...value];
  const isOfSet = items !== value && isSet(value);
  const result = yield* mapList(items, (member, i) =>
    visitor.visit(
      item as Node,
      member,
      isOfSet ? inside(at, value, member, 'setMember', i) : inside(at, value, i),
    ),
  );
  if (result === items) return value;
  if (isOfSet) return new Set(result);
  return isMap(value) && result.every(Array.isArray)
    ? new Map(result as [unknown, unknown][])
    : result;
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
