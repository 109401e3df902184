import { GRAMMAR } from '../../typeset/syntax/grammar';
import { leavesOf } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { type Guide, isIndex, isPathKey } from '../input/routes';

function isScalar({ type }: Alternative): boolean {
  const { kind } = GRAMMAR[type];
  return kind !== undefined && kind !== 'object' && kind !== 'array' && kind !== 'Set';
}

function propertyOf({ props }: Alternative, name: string): Node | undefined {
  return props.find((prop) => prop[0] === name)?.[1];
}

/** The typeset that a type has for a member. */
function nodeUnder(type: Alternative, name: string): Node | undefined {
  if (type.type === 'TUPLE') return (isIndex(name) && type.list[+name]) || type.rest;
  if (type.type === 'ITERABLE' || type.type === 'CONTAINS' || type.type === 'NOT') return undefined;
  return propertyOf(type, name) ?? type.item ?? type.rest;
}

/** The guide for a place with these types. */
export class TypeGuide implements Guide {
  declare readonly hasList: boolean;
  declare readonly hasObject: boolean;
  declare readonly positions: number;
  declare readonly spelt: readonly string[];
  declare private readonly types: readonly Alternative[];

  constructor(types: readonly Alternative[]) {
    const spelt: string[] = [];
    this.hasList = this.hasObject = false;
    this.positions = 0;
    for (const { type, list, rules } of types) {
      const { kind } = GRAMMAR[type];
      this.hasList ||= kind === 'array' || kind === 'Set';
      this.hasObject ||= kind === 'object';
      if (type === 'TUPLE') this.positions = Math.max(this.positions, list.length);
      for (const key in (rules as { shape?: object }).shape) if (isPathKey(key)) spelt.push(key);
    }
    this.spelt = spelt.length > 1 ? spelt.sort((a, b) => b.length - a.length) : spelt;
    this.types = types;
  }

  private typesUnder(name: string): readonly Alternative[] {
    const { types } = this;
    const leavesUnder = (type: Alternative): readonly Alternative[] => {
      const node = nodeUnder(type, name);
      return node ? leavesOf(node) : [];
    };
    return types.length === 1 ? leavesUnder(types[0]) : [...new Set(types.flatMap(leavesUnder))];
  }

  under(name: string): Guide {
    return new TypeGuide(this.typesUnder(name));
  }

  takesWhole(name: string): boolean {
    const isOpen = (type: Alternative): boolean =>
      GRAMMAR[type.type].kind === 'object' && !type.args?.deep && !propertyOf(type, name);
    if (!this.types.every((type) => isOpen(type) || isScalar(type))) return false;
    const under = this.typesUnder(name);
    return under.length > 0 && under.every(isScalar);
  }
}
