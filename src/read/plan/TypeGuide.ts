import { isAnyObject } from '../../predicate/objects';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import type { List } from '../../typeset/syntax/parts';
import { leavesOf } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { rankedTags } from '../../typeset/tree/tags';
import { type Guide, isIndex, isPathKey } from '../input/routes';

function propertyOf({ props }: Alternative, name: string): Node | undefined {
  return props.find((prop) => prop[0] === name)?.[1];
}

/** The typeset that a type has for a member. */
function nodeUnder(type: Alternative, name: string): Node | undefined {
  if (type.type === 'TUPLE') return (isIndex(name) && type.list[+name]) || type.rest;
  if (type.type === 'ITERABLE' || type.type === 'CONTAINS' || type.type === 'NOT') return undefined;
  return propertyOf(type, name) ?? type.item ?? type.rest;
}

/** The values that a type lists for a member, if it takes no others. */
export function listedUnder(type: Alternative, name: string): List | undefined {
  const [only, other] = propertyOf(type, name)?.alternatives ?? [];
  return other ? undefined : (only?.rules as { oneOf?: List } | undefined)?.oneOf;
}

/** The guide for a place with these types. */
export class TypeGuide implements Guide {
  declare readonly hasList: boolean;
  declare readonly hasObject: boolean;
  declare readonly positions: number;
  declare readonly isKnown: boolean;
  declare readonly keys: readonly string[];
  declare readonly spelt: readonly string[];
  declare readonly types: readonly Alternative[];

  constructor(types: readonly Alternative[]) {
    const keys: string[] = [];
    this.hasList = this.hasObject = false;
    this.isKnown = types.length > 0;
    this.positions = 0;
    for (const { type, rules, list } of types) {
      this.positions = Math.max(this.positions, list.length);
      const { kind } = GRAMMAR[type];
      this.hasList ||= kind === 'array' || kind === 'Set';
      this.hasObject ||= kind === 'object';
      this.isKnown &&= kind !== undefined || type === 'LITERAL';
      for (const key in (rules as { shape?: object }).shape) keys.push(key);
    }
    this.keys = types.length > 1 ? [...new Set(keys)] : keys;
    this.spelt = this.keys.filter(isPathKey).sort((a, b) => b.length - a.length);
    this.types = types;
  }

  private typesUnder(name: string): readonly Alternative[] {
    const { types } = this;
    const leavesUnder = (type: Alternative): readonly Alternative[] => {
      const node = nodeUnder(type, name);
      // A member of a deep map may be such a map too.
      return node ? (type.args?.deep ? [...leavesOf(node), type] : leavesOf(node)) : [];
    };
    return types.length === 1 ? leavesUnder(types[0]) : [...new Set(types.flatMap(leavesUnder))];
  }

  under(name: string): TypeGuide {
    return new TypeGuide(this.typesUnder(name));
  }

  get tagKey(): string | undefined {
    const offers = this.types.flatMap((type) =>
      type.props.map(([key]) => [key, listedUnder(type, key) ?? []] as const),
    );
    const [key, variants] = rankedTags(offers.filter(([, values]) => values.length > 0))[0] ?? [];
    return variants && variants.size > 1 ? key : undefined;
  }

  forTag(sent: unknown): TypeGuide {
    const key = this.tagKey as string;
    const lists = (type: Alternative): boolean | undefined =>
      listedUnder(type, key)?.some((value) => !isAnyObject(value) && String(value) === sent);
    const { types } = this;
    return types.some(lists) ? new TypeGuide(types.filter((type) => lists(type) ?? true)) : this;
  }

  isOpenFor(name: string): boolean {
    return !this.hasList && !this.keys.includes(name) && this.typesUnder(name).length > 0;
  }

  leadsTo(name: string): boolean {
    if (!this.isKnown || (this.hasList && (name === '' || isIndex(name)))) return true;
    const takesIt = (type: Alternative): boolean =>
      GRAMMAR[type.type].kind === 'object' &&
      (!(type.rules as { shape?: object }).shape ||
        type.patterns.length > 0 ||
        !!nodeUnder(type, name));
    // A lone item of a list may be an object.
    return this.types.some(takesIt) || (this.hasList && this.under('0').keys.includes(name));
  }
}
