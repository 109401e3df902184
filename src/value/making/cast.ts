import { isMap, isSet } from '../../predicate/builtins';
import { isAnyObject, isObject, isPlainObject, putOwn } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { unknownKeys } from '../../predicate/unknownKeys';
import { copyOfObject, isCopyable, isInherited } from '../../read/input/copies';
import { flatFields, type Form, formKindOf, readsFields } from '../../read/input/forms';
import { readList, readScalar } from '../../read/input/scalars';
import { printOf } from '../../run/state/equality';
import { RunState } from '../../run/state/RunState';
import type { Bounds } from '../../typeset/rules/bounds';
import { keySourcesOf } from '../../typeset/rules/knownKeys';
import type { Infer } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import type { Args, Options, TypeName, TypesetLike } from '../../typeset/syntax/Typeset';
import { leavesOf, typesBehind } from '../../typeset/tree/graph';
import { type Alternative, childrenOf, type Node } from '../../typeset/tree/Node';
import { namesKey } from '../../validator/shape';
import { CannotCreate, Creator } from './Creator';
import { defaultOwnerOf } from '../preparing/defaults';
import { inside, isShaped, TOP, type TracedPlace } from '../walk/members';
import { withinBounds } from './withinBounds';
import type { Task } from '../walk/Task';
import { Walk } from '../walk/Walk';

/** How much of a value is still there in a repaired one. */
function likeness(value: unknown, result: unknown, depth = 0): number {
  if (!isAnyObject(value) || !isAnyObject(result)) return Object.is(value, result) ? 2 : 0;
  if (depth > 2) return value === result ? 2 : 1;
  const score = (key: string): number =>
    Object.hasOwn(result, key) ? likeness(value[key], result[key], depth + 1) : -1;
  const added = Object.keys(result).filter((key) => !Object.hasOwn(value, key)).length;
  return Object.keys(value).reduce((sum, key) => sum + score(key), 1 - added);
}

/** How many of a value's keys a typeset has in its shape. */
function keysNamed(node: Node, value: unknown): number {
  const keys = typesBehind(node).flatMap(({ props }) => props.map(([key]) => key));
  return isObject(value) ? new Set(keys.filter((key) => Object.hasOwn(value, key))).size : 0;
}

/** A collection of one sort as the sort that a type takes. */
function asCollection(value: unknown, type: TypeName): unknown {
  if ((type === 'ARRAY' || type === 'TUPLE') && isSet(value)) return [...value];
  if (type === 'MAP' && isPlainObject(value)) return new Map(Object.entries(value));
  if (GRAMMAR[type].kind !== 'object' || !isMap(value)) return value;
  return Object.fromEntries([...value].filter(([key]) => typeof key === 'string'));
}

class Casting extends Walk {
  private readonly creator = new Creator(this);

  protected override *node(node: Node, given: unknown, at: TracedPlace): Task {
    const value =
      formKindOf(given) && typesBehind(node).some(readsFields) ? flatFields(given as Form) : given;
    // A member that may be absent is valid as it is, whatever its siblings need.
    if (value === undefined && at === TOP && defaultOwnerOf(node)) return this.creator.one(node);
    if (this.matches(node, value, at)) return value;
    // A branch of an `ALL_OF` would make a value of its own for what it cannot keep, and knows no default.
    const isLost = value === undefined || (defaultOwnerOf(node) && this.isLostOn(node, value));
    const repaired = isLost ? value : yield super.node(node, value, at);
    if (!Object.is(repaired, value) && this.matches(node, repaired, at)) return repaired;
    // Only now, so that a branch which takes the value whole wins over one that must bend it.
    for (const type of typesBehind(node)) {
      const near = withinBounds(type, value);
      if (near !== undefined && this.matches(node, near, at)) return near;
    }
    const mayDrop = at !== TOP && !defaultOwnerOf(node) && this.matches(node, undefined, at);
    return (
      this.withCreatedEntries(node, repaired, at) ?? (mayDrop ? undefined : this.creator.one(node))
    );
  }

  /** Whether an intersection of scalars can keep nothing of a value. */
  private isLostOn(node: Node, value: unknown): boolean {
    const leaves = leavesOf(node);
    const keeps = (type: Alternative): boolean =>
      this.matches(type.node, readScalar(value, type), TOP);
    return (
      node.alternatives.every(({ type }) => type === 'ALL_OF') &&
      leaves.every((type) => childrenOf(type).length === 0) &&
      !leaves.every(keeps)
    );
  }

  /** A map that is too small keeps its entries, and gets more from a created one. */
  private withCreatedEntries(node: Node, value: unknown, at: TracedPlace): unknown {
    const type = typesBehind(node).find(({ type }) => type === (isMap(value) ? 'MAP' : 'HASH_MAP'));
    const min = (type?.rules as Bounds | undefined)?.min;
    if (min === undefined || !(isMap(value) || isPlainObject(value))) return undefined;
    const entriesOf = (map: unknown): Iterable<[unknown, unknown]> =>
      isMap(map) ? map : Object.entries(map ?? {});
    const entries = new Map(entriesOf(value));
    if (entries.size === 0 || entries.size >= min) return undefined;
    try {
      for (const [key, member] of entriesOf(this.creator.one(node)))
        if (entries.size < min && !entries.has(key)) entries.set(key, member);
    } catch (error) {
      if (!(error instanceof CannotCreate)) throw error;
    }
    const padded = isMap(value) ? entries : Object.fromEntries(entries);
    return this.matches(node, padded, at) ? padded : undefined;
  }

  /** An exact `ALL_OF` drops keys last, as its branches may repair the tags that say which belong. */
  protected override *type(type: Alternative, given: unknown, at: TracedPlace): Task {
    const value = yield super.type(type, given, at);
    if (type.type !== 'ALL_OF' || !type.rules.exact) return value;
    const sources = keySourcesOf(type.args as Args, type.node.scope);
    const others = new Set(unknownKeys(value, sources));
    const kind = isPlainObject(value) ? 'OBJECT' : 'CLASS_OBJECT';
    if (others.size === 0 || !isCopyable(kind, value)) return value;
    const props = typesBehind(type.node).flatMap((each) => each.props);
    const $ = Object.fromEntries(props.filter(([key]) => !others.has(key)));
    return copyOfObject({ type: kind, args: { $ } }, value, (key) => !others.has(key));
  }

  /** Repairs a scalar, but does not replace it: another branch may keep it. */
  private repair(node: Node, value: unknown, at: TracedPlace): Task {
    return super.node(node, value, at);
  }

  /** The branch that was meant; else the one that keeps the most. */
  protected override *union(branches: readonly Node[], value: unknown, at: TracedPlace): Task {
    const meant = isAnyObject(value) ? this.meant(branches, value) : -1;
    let best: { result: unknown; score: number } | undefined;
    for (const branch of meant < 0 ? branches : [branches[meant]]) {
      try {
        const result = yield isAnyObject(value)
          ? this.visit(branch, value, at)
          : this.repair(branch, value, at);
        const score = 4 * keysNamed(branch, value) + likeness(value, result);
        if (score > (best?.score ?? -Infinity) && this.matches(branch, result, at))
          best = { result, score };
      } catch (error) {
        if (!(error instanceof CannotCreate)) throw error;
      }
    }
    return best ? best.result : value;
  }

  protected override *members(type: Alternative, given: unknown, at: TracedPlace): Task {
    const alike = asCollection(given, type.type);
    const container =
      type.type === 'ARRAY' || type.type === 'SET' ? readList(alike, type.type) : alike;
    // A lone value becomes a list only if it belongs in it; else nothing of it would be kept.
    const isStray =
      container !== alike && type.item && !Array.isArray(given) && !this.fits(type.item, given, at);
    const value = readScalar(isStray ? given : container, type);
    const trimmed = this.trim(type, value, at);
    const repaired = this.withValidKeys(type, yield super.members(type, trimmed, at), at);
    return this.hideInherited(type, this.pad(type, repaired, at), at);
  }

  /** A map's keys were left as they came if repairing them made two equal. Then the valid ones stay. */
  private withValidKeys({ type, keys }: Alternative, value: unknown, at: TracedPlace): unknown {
    if (type !== 'MAP' || !keys || !isMap(value)) return value;
    return new Map(
      [...value].filter(([key]) => this.matches(keys, key, inside(at, value, key, 'key'))),
    );
  }

  /** Cuts members down to `max`. Those that no conversion makes valid go first. */
  private cut<T>(
    { rules, item }: Alternative,
    members: T[],
    at: TracedPlace,
    valueOf = (member: T): unknown => member,
  ): T[] {
    const { max = Infinity } = rules as Bounds;
    let excess = members.length - max;
    if (!item || excess <= 0) return members.slice(0, max);
    const stays = (member: T): boolean =>
      excess <= 0 || this.fits(item, valueOf(member), at) || excess-- <= 0;
    return [...members].reverse().filter(stays).reverse().slice(0, max);
  }

  /** A check sees what all objects inherit, such as `constructor`, unless an own `undefined` hides it. */
  private hideInherited(type: Alternative, value: unknown, at: TracedPlace): unknown {
    if (!isShaped(type) || type.rules.own || !isCopyable(type.type, value)) return value;
    const seen = type.props.filter(
      ([key, node]) =>
        isInherited(value, key) && !this.matches(node, value[key], inside(at, value, key)),
    );
    if (seen.length === 0) return value;
    const copy = copyOfObject(type, value);
    for (const [key] of seen) putOwn(copy, key, undefined);
    return copy;
  }

  /** Anything can be cast, so that says nothing of what a member is. */
  override *fitsOnceChanged({ alternatives }: Node): Task<boolean> {
    return alternatives.some(({ props }) => props.length > 0);
  }

  override fills({ rules }: Alternative<'TUPLE'>, index: number): boolean {
    return index < (rules.min as number);
  }

  private fits(item: Node, value: unknown, at: TracedPlace): boolean {
    return (
      this.matches(item, value, at) ||
      item.alternatives.some((type) => this.matches(item, readScalar(value, type), at))
    );
  }

  /** Drops the members that the type has no room for. */
  private trim(type: Alternative, value: unknown, at: TracedPlace): unknown {
    const { keyExp } = type.rules as { keyExp?: RegExp };
    const cutEntries = <Key>(entries: [Key, unknown][]): [Key, unknown][] =>
      this.cut(
        type,
        entries.filter(([key]) => isKey(key)),
        at,
        ([, member]) => member,
      );
    const isKey = (key: unknown): boolean =>
      !keyExp || (!isAnyObject(key) && matches(keyExp, String(key)));
    if (isShaped(type) && isCopyable(type.type, value)) {
      const { keys } = type;
      const named =
        keys || type.type === 'PLAIN_OBJECT'
          ? copyOfObject(type, value, (key) => !keys || this.matches(keys, key, at))
          : value;
      return type.rules.exact
        ? copyOfObject(type, named, (key) => namesKey(type.rules, key))
        : named;
    }
    if (type.type === 'HASH_MAP' && isObject(value))
      return Object.fromEntries(cutEntries(Object.entries(value)));
    if (type.type === 'MAP' && isMap(value)) return new Map(cutEntries([...value]));
    if (type.type === 'SET' && isSet(value)) return new Set(this.cut(type, [...value], at));
    if (!Array.isArray(value) || (type.type !== 'ARRAY' && type.type !== 'TUPLE')) return value;
    return this.cut(
      type,
      type.type === 'ARRAY' && type.rules.unique ? this.distinct(value, at) : value,
      at,
    );
  }

  private distinct(items: readonly unknown[], at: TracedPlace): unknown[] {
    const state = new RunState();
    const firsts = new Map<string, unknown>();
    for (const item of items) {
      const print = printOf(item, this.maxDepth - at.depth, state);
      if (print === undefined) throw this.tooDeep(items, at);
      if (!firsts.has(print)) firsts.set(print, item);
    }
    return [...firsts.values()];
  }

  /** Adds the items that a list lacks. */
  private pad(type: Alternative, value: unknown, at: TracedPlace): unknown {
    const lack = (size: number): number =>
      Math.max(Math.ceil((type.rules as { min?: number }).min ?? 0) - size, 0);
    const more = (count: number, others?: unknown[]): unknown[] => {
      const node = type.item ?? type.rest;
      return node && count > 0 ? this.creator.several(node, count, others) : [];
    };
    if (type.type === 'SET' && isSet(value))
      return new Set([...value, ...more(lack(value.size), [...value])]);
    if (!Array.isArray(value) || (type.type !== 'ARRAY' && type.type !== 'TUPLE')) return value;
    const isUnique = type.type === 'ARRAY' && type.rules.unique;
    const items = isUnique ? this.distinct(value, at) : value;
    return items.concat(more(lack(items.length), isUnique ? items : undefined));
  }
}

/**
 * A valid value that keeps as much of the input as it can, and has the rest from `create`.
 * @example cast({ x: '1' }, { x: INT, y: INT }); // { x: 1, y: 0 }
 */
export function cast<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Infer<T>;
export function cast(value: unknown, typeset: unknown, options?: Options): unknown {
  return new Casting(value, typeset, options).over(value);
}
