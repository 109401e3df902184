import { isStandardSchema } from '../../predicate/standardSchema';
import { GRAMMAR, isShapeType } from './grammar';
import { isDictionary } from './parts';
import type { TypeName } from './Typeset';

// Where the children of a type stand in its source. In a resolved tree, `childrenOf` has them.

export type Holding = 'one' | 'list' | 'dictionary';

/** Whether an argument holds one typeset, a list of them, or a dictionary of them; undefined if it holds none. */
export function holdingOf(type: TypeName, argument: string): Holding | undefined {
  if (argument[0] !== '$') return undefined;
  if (argument === '$defs' || argument === '$patterns') return 'dictionary';
  if (argument !== '$') return 'one';
  if (isShapeType(type)) return 'dictionary';
  return GRAMMAR[type].needs?.$ === 'list' ? 'list' : 'one';
}

/** A typeset and all that lies within it, each once. Data, such as a default, is among that. */
export function everythingIn(typeset: unknown): Set<unknown> {
  const parts = new Set([typeset]);
  for (const part of parts) {
    if (!(Array.isArray(part) || isDictionary(part)) || isStandardSchema(part)) continue;
    for (const member of Object.values(part)) parts.add(member);
  }
  return parts;
}
