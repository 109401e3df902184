import { type Dictionary, isPlainObject } from '../../predicate/objects';
import { Branching } from './Branching';
import { type Form, isUntouchedFile } from './forms';
import { type Guide, isPathKey, type Route, routeOf } from './routes';

/** Keys come from strangers, so only so many are remembered, and no long one. */
const MAX_ROUTES = 2000;
const MAX_PLAIN_KEYS = 100;
const MAX_KEY_LENGTH = 200;

/** Turns the entries of forms into the nested data that they stand for, under one typeset. */
export class Nester {
  /** A typeset that is written inline is used once, and remembering would only cost time. */
  protected isInUse = false;
  private readonly routes = new Map<string, Route>();
  /** Keys that are no paths, in the order that objects have had them. The next mostly has some of the same. */
  private readonly plainKeys: string[] = [];

  constructor(readonly guide: Guide) {}

  hasPathKeys(object: Dictionary): boolean {
    const { plainKeys } = this;
    let next = 0;
    for (const key in object) {
      let found = next;
      while (found < plainKeys.length && plainKeys[found] !== key) found++;
      if (found < plainKeys.length) next = found + 1;
      else if (isPathKey(key)) return true;
      else if (plainKeys.length < MAX_PLAIN_KEYS && key.length <= MAX_KEY_LENGTH)
        plainKeys.splice(next++, 0, key);
    }
    return false;
  }

  protected routeOf(key: string, limit: number): Route | undefined {
    const { routes } = this;
    const known = routes.get(key);
    if (known) return known.parts > limit ? undefined : known;
    if (!this.isInUse || key.length > MAX_KEY_LENGTH) return routeOf(key, this.guide, limit);
    // A key may be a slice that keeps a whole request in memory, and one that an object has had is not.
    const [own] = Object.keys({ [key]: true });
    const route = routeOf(own, this.guide, limit);
    if (routes.size >= MAX_ROUTES) routes.clear();
    if (route) routes.set(own, route);
    return route;
  }

  /** An object under a key of a map is data that was never flattened, so the key is no path. */
  private isWhole({ legs }: Route, value: unknown): boolean {
    return legs.length > 1 && isPlainObject(value) && this.guide.isOpenFor(legs[0].name);
  }

  /** Undefined if a key has more than `limit` parts. */
  nest(entries: Form, limit: number): Dictionary | undefined {
    const data = this.nestDirectly(entries, limit) ?? this.nestAnyhow(entries, limit);
    this.isInUse = true;
    return data;
  }

  /** For what most forms are: each field is given in one way, and rows come in order. Else undefined. */
  private nestDirectly(entries: Form, limit: number): Dictionary | undefined {
    const root: Dictionary = {};
    /** The objects that are values, which no key may lead into, and which of them list a repeated key's. */
    let isRepeat: Map<unknown, boolean> | undefined;

    for (const entry of entries) {
      const route = this.routeOf(entry[0], limit);
      const value = entry[1];
      if (!route?.isDirect || value === undefined) return undefined;
      if (typeof value !== 'string') {
        if (entry[0].endsWith('[]') || this.isWhole(route, value)) return undefined;
        if (isUntouchedFile(value)) continue;
        (isRepeat ??= new Map()).set(value, false);
      }
      const { legs } = route;
      let holder = root;
      for (let i = 0; ; i++) {
        const { name, index } = legs[i];
        if (index >= 0 && index > (holder.length as number)) return undefined;
        const slot = index < 0 ? name : index;
        const there = holder[slot];
        if (i === legs.length - 1) {
          if (there === undefined) holder[slot] = value;
          else if (isRepeat?.get(there)) (there as unknown[]).push(value);
          else if (typeof there !== 'string') return undefined;
          else (isRepeat ??= new Map()).set((holder[slot] = [there, value]), true);
          break;
        }
        const isList = legs[i + 1].index >= 0;
        if (there === undefined) holder = holder[slot] = (isList ? [] : {}) as Dictionary;
        else if (
          typeof there !== 'object' ||
          Array.isArray(there) !== isList ||
          isRepeat?.has(there)
        )
          return undefined;
        else holder = there as Dictionary;
      }
    }
    return root;
  }

  private nestAnyhow(entries: Form, limit: number): Dictionary | undefined {
    const root = new Branching(() => this.guide);
    for (const [key, given] of entries) {
      const route = this.routeOf(key, limit);
      if (!route) return undefined;
      const legs = this.isWhole(route, given)
        ? [{ name: key, isPush: false, index: -1 }]
        : route.legs;
      // A framework has already gathered the values of a repeated `a[]`.
      for (const value of Array.isArray(given) && key.endsWith('[]') ? given : [given])
        if (!isUntouchedFile(value)) root.add(legs, value);
    }
    return root.toObject();
  }
}
