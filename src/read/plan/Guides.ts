import { GRAMMAR } from '../../typeset/syntax/grammar';
import { leavesOf } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { type Guide, isIndex, isPathKey } from '../input/routes';

const kindOfType = ({ type }: Alternative): string => GRAMMAR[type].kind ?? '';
const isScalar = (type: Alternative): boolean => !/^(?:object|array|Set|)$/.test(kindOfType(type));

function propertyOf({ props }: Alternative, name: string | undefined): Node | undefined {
  return props.find(([key]) => key === name)?.[1];
}

/** The typeset that a type has for a member. An undefined `name` is any that the type does not know. */
function nodeUnder(type: Alternative, name: string | undefined): Node | undefined {
  if (type.type === 'TUPLE') return (name && isIndex(name) && type.list[+name]) || type.rest;
  const holdsItems = /^(?:ARRAY|SET|MAP|HASH_MAP)$/.test(type.type);
  return propertyOf(type, name) ?? (holdsItems ? type.item : type.rest);
}

/** Makes the guides for the keys of forms. Places with the same types share one, so there are only so many. */
export class Guides {
  private readonly ids = new Map<Alternative, number>();
  private readonly known = new Map<string, Guide>();

  guideOf(types: readonly Alternative[], takesWholeName = false): Guide {
    const { ids, known } = this;
    for (const type of types) if (!ids.has(type)) ids.set(type, ids.size);
    const id = `${takesWholeName}${types.map((type) => ids.get(type))}`;
    if (!known.has(id)) known.set(id, this.create(types, takesWholeName));
    return known.get(id) as Guide;
  }

  private guideUnder(types: readonly Alternative[], name: string | undefined): Guide {
    const nodes = types.flatMap((type) => nodeUnder(type, name) ?? []);
    const under = [...new Set(nodes.flatMap(leavesOf))];
    const isOpen = (type: Alternative): boolean =>
      kindOfType(type) === 'object' && !type.args?.deep && !propertyOf(type, name);
    const takesWholeName =
      under.length > 0 &&
      under.every(isScalar) &&
      types.every((type) => isOpen(type) || isScalar(type));
    return this.guideOf(under, takesWholeName);
  }

  private create(types: readonly Alternative[], takesWholeName: boolean): Guide {
    const kinds = types.map(kindOfType);
    const keys = types.flatMap(({ rules }) => Object.keys((rules as { shape?: object }).shape ?? {}));
    const positions = types.reduce(
      (most, { type, list }) => (type === 'TUPLE' ? Math.max(most, list.length) : most),
      0,
    );
    const under = (name?: string): Guide => this.guideUnder(types, name);
    let named: Map<string, Guide> | undefined;
    let other: Guide | undefined;
    return {
      hasList: kinds.includes('array') || kinds.includes('Set'),
      hasObject: kinds.includes('object'),
      positions,
      spelt: keys.filter(isPathKey).sort((a, b) => b.length - a.length),
      takesWholeName,
      get named() {
        const indexes = (): string[] => Array.from({ length: positions }, (_, i) => `${i}`);
        return (named ??= new Map([...keys, ...indexes()].map((name) => [name, under(name)])));
      },
      get other() {
        return (other ??= under());
      },
    };
  }
}
