import { getOwn } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { kindOf } from '../../predicate/kindOf';
import type { BuilderCall } from '../BuilderCall';
import { literalOf } from '../scalars';
import { unionTypeset } from './members';
import { type Placed, type StaticType, staticTypesOf } from './StaticType';

/** True or false, or undefined if it cannot be told. */
type Ruling = boolean | undefined;

function all<T>(items: Iterable<T>, rule: (item: T, index: number) => Ruling): Ruling {
  const rulings = Array.from(items, rule);
  return rulings.includes(false) ? false : rulings.includes(undefined) ? undefined : true;
}

const PRIMITIVES: Readonly<Record<string, unknown>> = {
  string: '',
  number: 0,
  bigint: 0n,
  boolean: true,
};

/** TypeScript tries no more combinations of an object's tags than this. */
const MAX_COMBINATIONS = 25;

function kindOfType(type: StaticType): string | undefined {
  if (type.is === 'value') return kindOf(type.value);
  if (type.is === 'kind' || type.is === 'opaque') return type.kind;
  if (type.is === 'pattern') return 'string';
  if (type.is === 'shape' || type.is === 'record') return 'object';
  return type.is === 'tuple' ? 'array' : type.is;
}

/** Tells whether one static type is assignable to another, by TypeScript's rules. */
export class Assignability {
  /** A pair that is still being compared counts as assignable, which ends a recursion. */
  private readonly known = new Map<unknown, Map<unknown, Map<unknown, Ruling>>>();

  private readonly widened = new Map<unknown, unknown>();

  constructor(private readonly call: BuilderCall) {}

  typesOf(placed: Placed): StaticType[] {
    return staticTypesOf(placed, this.call);
  }

  /** Throws if it cannot be told. */
  decide(source: StaticType, targets: readonly StaticType[]): boolean {
    const ruling = this.fitsAny(source, targets);
    if (ruling !== undefined) return ruling;
    throw this.call.error(
      'it cannot tell from these typesets whether one static type extends the other',
    );
  }

  private fitsPlaced(source: Placed, target: Placed): Ruling {
    const byTarget = this.known.get(source.typeset) ?? new Map();
    const byScope = byTarget.get(target.typeset) ?? new Map();
    this.known.set(source.typeset, byTarget.set(target.typeset, byScope));
    const scope = source.scope?.args;
    if (!byScope.has(scope)) {
      byScope.set(scope, true);
      const targets = this.typesOf(target);
      byScope.set(
        scope,
        all(this.typesOf(source), (each) => this.fitsAny(each, targets)),
      );
    }
    return byScope.get(scope);
  }

  private fitsAny(source: StaticType, targets: readonly StaticType[], combinations = 1): Ruling {
    const rulings = targets.map((target) => this.fits(source, target));
    if (rulings.includes(true)) return true;
    if (rulings.includes(undefined)) return undefined;
    if (source.is !== 'shape') return false;

    // `{ tag: 'a' | 'b' }` is assignable to `{ tag: 'a' } | { tag: 'b' }`.
    for (const [key, placed] of source.props) {
      const isTag = targets.filter((each) => each.is === 'shape' && each.props.has(key)).length > 1;
      const tags = isTag ? this.typesOf(placed) : [];
      if (tags.length < 2 || !tags.every((tag) => tag.is === 'value')) continue;
      if (combinations * tags.length > MAX_COMBINATIONS) return undefined;
      return all(tags, ({ value }) => {
        const props = new Map(source.props).set(key, {
          typeset: literalOf([value]),
          scope: undefined,
        });
        return this.fitsAny({ ...source, props }, targets, combinations * tags.length);
      });
    }
    return false;
  }

  private fits(source: StaticType, target: StaticType): Ruling {
    if (target.brand !== undefined && target.brand !== source.brand) return false;
    if (target.is === 'unknown') return true;
    if (source.is === 'unknown') return kindOfType(target) === undefined ? undefined : false;
    if (source.is === 'opaque' && target.is === 'opaque' && source.id === target.id) return true;
    const [from, to] = [kindOfType(source), kindOfType(target)];
    if (from === undefined || to === undefined) return undefined;
    if (from === 'null' || from === 'undefined') return from === to;
    if (target.is === 'shape' && from !== 'object')
      return this.fitsShapeAsOther(from, target.props);
    // A class may extend a built-in, or have the same members.
    if (from !== to)
      return this.mayBeClass(source, to) || this.mayBeClass(target, from) ? undefined : false;

    if (target.is === 'kind') return true;
    if (source.is === 'opaque' || target.is === 'opaque') return undefined;
    if (from === 'object' || from === 'array')
      if (source.is === 'value' || target.is === 'value') return undefined;
    if (target.is === 'value') return source.is === 'value' && source.value === target.value;
    if (target.is === 'pattern') {
      if (source.is === 'value') return matches(target.exp, source.value as string);
      return source.is === 'pattern' ? `${source.exp}` === `${target.exp}` || undefined : false;
    }
    if (target.is === 'shape')
      return source.is === 'shape'
        ? this.fitsShape(source.props, target.props)
        : this.needsKey(target.props)
          ? false
          : undefined;
    if (source.is === 'shape') {
      // An index signature says nothing of a key that is absent.
      const { typeset, scope } = target.parts[0];
      const orAbsent = { typeset: this.orUndefined(typeset), scope };
      return all(source.props.values(), (each) => this.fitsPlaced(each, orAbsent));
    }
    if (!('parts' in source)) return undefined;
    if (target.is === 'array')
      return all(source.parts, (each) => this.fitsPlaced(each, target.parts[0]));
    if (source.is !== target.is || source.parts.length !== target.parts.length) return false;
    return all(source.parts, (each, i) => this.fitsPlaced(each, target.parts[i]));
  }

  /** The same list each time, so that a recursion is seen to be one. */
  private orUndefined(typeset: unknown): unknown {
    if (!this.widened.has(typeset)) this.widened.set(typeset, unionTypeset([typeset, 'UNDEFINED']));
    return this.widened.get(typeset);
  }

  private mayBeClass(type: StaticType, otherKind: string): boolean {
    const isPrimitive =
      otherKind in PRIMITIVES || otherKind === 'null' || otherKind === 'undefined';
    return (
      type.is === 'opaque' &&
      (type.type === 'INSTANCE' || type.type === 'CLASS_OBJECT') &&
      !isPrimitive
    );
  }

  private mayBeAbsent(placed: Placed): boolean {
    return this.decide({ is: 'value', value: undefined }, this.typesOf(placed));
  }

  private needsKey(props: ReadonlyMap<string, Placed>): boolean {
    return [...props.values()].some((each) => !this.mayBeAbsent(each));
  }

  /** A string or a list is assignable to a shape whose keys it has, such as `length`. */
  private fitsShapeAsOther(kind: string, props: ReadonlyMap<string, Placed>): Ruling {
    if (props.size === 0) return true;
    const builtin = getOwn<{ prototype: object }>(
      globalThis as never,
      kind === 'file' ? 'File' : kind,
    );
    const sample =
      kind === 'array' || kind === 'binary' ? [] : (builtin?.prototype ?? PRIMITIVES[kind]);
    return [...props.keys()].some((key) => key in Object(sample)) ? undefined : false;
  }

  private fitsShape(
    source: ReadonlyMap<string, Placed>,
    target: ReadonlyMap<string, Placed>,
  ): Ruling {
    // A type whose keys are all optional takes only one that shares a key, or has none.
    const sharesKey = [...target.keys()].some((key) => source.has(key));
    if (!sharesKey && source.size > 0 && target.size > 0) return false;
    return all(target, ([key, wanted]) => {
      const given = source.get(key);
      return given ? this.fitsPlaced(given, wanted) : this.mayBeAbsent(wanted);
    });
  }
}
