import type { TypeUse } from '../typeset/syntax/parts';
import type { Scope } from '../typeset/syntax/scope';
import { partsOrThrow } from '../typeset/tree/inspect';
import { definitionOrThrow, innerOf, noShape, shapeOf, withinStack } from './behind';
import { Memo } from './Memo';

/** Undefined for what has no shape, which a union or an intersection passes over. */
type Keys = ReadonlySet<string> | undefined;

function combine(list: Keys[], which: 'all' | 'common'): Keys {
  const sets = list.filter((keys) => keys !== undefined);
  if (sets.length <= 1) return sets[0];
  if (which === 'all') return new Set(sets.flatMap((keys) => [...keys]));
  return new Set([...sets[0]].filter((key) => sets.every((keys) => keys.has(key))));
}

/** The keys that a union's shapes have in common, and all those of an intersection's. */
export function commonKeys(root: unknown, helper: string): string[] {
  const memo = new Memo<Keys>();
  function ofTypeset(typeset: unknown, scope: Scope | undefined): Keys {
    return memo.once(typeset, scope, () => {
      const each = partsOrThrow(typeset).uses.map((use) => ofUse(use, scope));
      return combine(each, 'common');
    });
  }
  function ofUse(use: TypeUse, scope: Scope | undefined): Keys {
    const shape = shapeOf(use);
    if (shape) return new Set(Object.keys(shape));
    if (use.type === 'REF') {
      memo.readScope();
      return ofTypeset(...definitionOrThrow(use.args ?? {}, scope, helper));
    }
    const each = innerOf(use, scope, 'shallow').map((inner) => ofTypeset(...inner));
    return combine(each, use.type === 'ALL_OF' ? 'all' : 'common');
  }
  const keys = withinStack(helper, () => ofTypeset(root, undefined));
  if (keys === undefined) throw noShape(helper, root);
  return [...keys];
}
