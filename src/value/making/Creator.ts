import cloneDeep from 'lodash/cloneDeep.js';
import { isStackOverflow } from '../../predicate/builtins';
import { fingerprint, type Identities } from '../../predicate/fingerprint';
import { mergeKeys } from '../../predicate/merge';
import { type Dictionary, getOwn, isPlainObject, setOwn } from '../../predicate/objects';
import { type Path, printPlace } from '../../typeset/syntax/print';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { takesUndefined } from '../../typeset/tree/absence';
import type { Alternative, Node, ShapeType } from '../../typeset/tree/Node';
import { defaultOwnerOf, filledDefault } from '../preparing/defaults';
import { TOP } from '../walk/members';
import { anything, MAX_SIZE, SCALAR_SAMPLES } from './scalarSamples';
import type { Walk } from '../walk/Walk';

/** How many invalid candidates in a row end the search for one type. */
const PATIENCE = 200;
/** How many candidates one value may take in all. */
const BUDGET = 3 * MAX_SIZE;

/** Thrown where no valid value could be made. */
export class CannotCreate extends Error {
  constructor(path: Readonly<Path>, reason = 'give it a valid `default`') {
    super(`Cannot create a value for the typeset at ${printPlace(path)}: ${reason}`);
  }
}

/** The nodes being made, innermost first. Meeting one again would never end. */
interface Trail {
  readonly node: Node;
  readonly up: Trail | undefined;
}

/** Makes valid values, by making candidates from a type's rules and checking each. */
export class Creator {
  private budget = BUDGET;
  /** The innermost typeset that had no value, on the way to the last failure. */
  private stuck: Node | undefined;

  constructor(private readonly fill: Walk) {}

  one(node: Node): unknown {
    return this.several(node, 1)[0];
  }

  /** `count` valid values; all different, and none of `others`, if those are given. */
  several(node: Node, count: number, others?: readonly unknown[]): unknown[] {
    this.budget = BUDGET;
    this.stuck = undefined;
    try {
      const values = this.take(node, count, undefined, others);
      if (values) return values;
    } catch (error) {
      throw isStackOverflow(error) ? new CannotCreate(node.path, 'it nests too deeply') : error;
    }
    throw new CannotCreate((this.stuck ?? node).path);
  }

  private take(
    node: Node,
    count: number,
    trail: Trail | undefined,
    others?: readonly unknown[],
  ): unknown[] | undefined {
    const values: unknown[] = [];
    if (count > MAX_SIZE) return undefined;
    if (others === undefined) {
      while (values.length < count) {
        const { done, value } = this.samples(node, trail).next();
        if (done) return undefined;
        values.push(value);
      }
      return values;
    }
    const identities: Identities = new Map();
    const printOf = (value: unknown): unknown => fingerprint(value, this.fill.maxDepth, identities);
    const met = new Set(others.map(printOf));
    for (const value of count > 0 ? this.samples(node, trail) : []) {
      if (!met.has(printOf(value))) values.push(value);
      met.add(printOf(value));
      if (values.length >= count) break;
    }
    return values.length >= count ? values : undefined;
  }

  private *samples(node: Node, up: Trail | undefined): Generator<unknown, void> {
    for (let trail = up; trail; trail = trail.up) if (trail.node === node) return;
    const trail = { node, up };
    const owner = defaultOwnerOf(node);
    const sources: (() => Iterable<unknown>)[] = [
      () =>
        owner ? [filledDefault(node, this.fill.options)].filter((one) => one !== undefined) : [],
      // What a validator wants cannot be read off it.
      ...(node.validator ? [] : node.alternatives).map(
        (type) => () => this.candidates(type, trail),
      ),
      () => (node.qualifier === REQUIRED ? [] : [null]),
    ];
    for (const source of sources) {
      let misses = 0;
      for (const candidate of source()) {
        this.budget -= typeof candidate === 'string' ? 1 + candidate.length / 100 : 1;
        if (this.budget < 0)
          throw new CannotCreate(node.path, 'it is too large; give it a `default`');
        if (this.fill.matches(node, candidate, TOP)) {
          this.stuck = undefined;
          misses = 0;
          yield candidate;
        } else if (++misses > PATIENCE) break;
      }
    }
    this.stuck ??= node;
  }

  private *candidates(type: Alternative, trail: Trail): Generator<unknown, void> {
    switch (type.type) {
      case 'LITERAL':
        for (const one of type.rules.oneOf) yield cloneDeep([one])[0];
        return;
      case 'SAME_AS': {
        const given = getOwn(this.fill.options.values, type.rules.name);
        return yield* given === undefined ? anything() : cloneDeep([given]);
      }
      case 'SCOPE':
      case 'REF':
        return yield* this.samples(type.item as Node, trail);
      case 'ANY_OF':
        for (const node of type.list)
          yield* limited(this.samples(node, trail), type.rules.exclusive ? 20 : Infinity);
        return;
      case 'ALL_OF':
        return yield* this.intersections(type, trail);
      case 'ARRAY':
      case 'SET':
      case 'MAP':
      case 'HASH_MAP':
        for (let size = Math.ceil(type.rules.min ?? 0); ; size++) {
          const collection = this.collection(type, size, trail);
          if (collection === undefined || size > (type.rules.max ?? Infinity)) return;
          yield collection;
        }
      case 'TUPLE': {
        const size = Math.ceil(type.rules.min as number);
        const rest =
          size <= type.list.length
            ? []
            : type.rest && this.take(type.rest, size - type.list.length, trail);
        for (const items of rest ? this.combinations(type.list.slice(0, size), trail) : [])
          yield items.concat(rest);
        return;
      }
      case 'ANY_OBJECT':
      case 'OBJECT':
      case 'PLAIN_OBJECT':
      case 'CLASS_OBJECT':
        return yield* this.objects(type, trail);
      default:
        yield* SCALAR_SAMPLES[type.type](type as never);
    }
  }

  /** A value for each node; then the same with one of them varied. */
  private *combinations(nodes: readonly Node[], trail: Trail): Generator<unknown[], void> {
    const firsts = (): unknown[] | undefined => {
      const values: unknown[] = [];
      for (const node of nodes) {
        const one = this.take(node, 1, trail);
        if (one === undefined) return undefined;
        values.push(one[0]);
      }
      return values;
    };
    const values = firsts();
    if (values === undefined) return;
    yield values;
    for (const [i, node] of nodes.entries()) {
      for (const other of this.samples(node, trail))
        yield Object.assign(firsts() ?? [], { [i]: other });
    }
  }

  private *objects(
    { type, rules, props }: Alternative<ShapeType>,
    trail: Trail,
  ): Generator<unknown, void> {
    if (rules.ctor) return;
    const mayOmit = (key: string, node: Node): boolean =>
      (rules.own || !(key in Object.prototype)) &&
      takesUndefined(node) !== false &&
      this.fill.matches(node, undefined, TOP);
    const needed = props.filter(([key, node]) => defaultOwnerOf(node) || !mayOmit(key, node));
    for (const members of this.combinations(
      needed.map(([, node]) => node),
      trail,
    )) {
      const object: Dictionary = type === 'CLASS_OBJECT' ? Object.create({}) : {};
      needed.forEach(([key], i) => setOwn(object, key, members[i]));
      yield object;
    }
  }

  private collection(
    type: Alternative<'ARRAY' | 'SET' | 'MAP' | 'HASH_MAP'>,
    size: number,
    trail: Trail,
  ): unknown {
    if (size > MAX_SIZE || (size > 0 && 'keyExp' in type.rules && type.rules.keyExp))
      return undefined;
    this.budget -= size;
    const indexes = (): number[] => Array.from({ length: size }, (_, i) => i);
    const isUnique = type.type === 'SET' || (type.type === 'ARRAY' && type.rules.unique);
    const items = type.item
      ? this.take(type.item, size, trail, isUnique ? [] : undefined)
      : indexes();
    if (items === undefined || type.type === 'ARRAY') return items;
    if (type.type === 'SET') return new Set(items);
    const keys = type.keys
      ? this.take(type.keys, size, trail, [])
      : indexes().map((i) => `key${i}`);
    const entries = keys?.map((key, i): [string, unknown] => [key as string, items[i]]);
    return entries && (type.type === 'MAP' ? new Map(entries) : Object.fromEntries(entries));
  }

  /** The branches' objects merged, first with the defaults of all; then each branch's own values. */
  private *intersections(
    { node: whole, list: nodes }: Alternative,
    trail: Trail,
  ): Generator<unknown, void> {
    const objects = nodes.map((node) => this.take(node, 1, trail)?.[0]).filter(isPlainObject);
    if (objects.length > 1) {
      const merged = objects.reduce(mergeObjects);
      const defaults = filledDefault(whole, this.fill.options, skeletonOf(merged));
      yield mergeObjects(defaults as Dictionary, merged);
      yield merged;
    }
    for (const node of nodes)
      yield* limited(this.samples(node, trail), PATIENCE / (nodes.length + 1));
    yield* anything();
  }
}

/** The objects within an object, with no other members. */
function skeletonOf(object: Dictionary): Dictionary {
  const inner = Object.entries(object).filter(([, member]) => isPlainObject(member));
  return Object.fromEntries(inner.map(([key, member]) => [key, skeletonOf(member as Dictionary)]));
}

function mergeObjects(a: Dictionary, b: Dictionary): Dictionary {
  return mergeKeys(a, b, (key) => {
    const [known, member] = [a[key], b[key]];
    return isPlainObject(known) && isPlainObject(member)
      ? mergeObjects(known, member)
      : (known ?? member);
  });
}

function* limited(values: Iterable<unknown>, count: number): Generator<unknown, void> {
  let left = count;
  for (const value of values) {
    yield value;
    if (--left <= 0) return;
  }
}
