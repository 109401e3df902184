import { usesBehind } from '../typeset/syntax/behind';
import type { List, TypeUse } from '../typeset/syntax/parts';
import { enterScope, type Scope, withinScope } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { partsOrThrow } from '../typeset/tree/inspect';
import { definitionOf } from './behind';

const statesOne = ({ args }: Pick<TypeUse, 'args'>): boolean =>
  (args?.default ?? args?.defaultFrom) !== undefined || args?.default === null;

function withoutOwn({ type, args }: TypeUse, scope: Scope | undefined): [string, Args] {
  const { default: _, defaultFrom: __, ...others } = args as Args;
  if (type === 'ANY_OF' || type === 'ALL_OF')
    return [type, { ...others, $: (others.$ as List).map((one) => withoutDefault(one, scope)) }];
  if (type === 'SCOPE')
    return [type, { ...others, $: withoutDefault(others.$, enterScope(args as Args, scope)) }];
  const definition = type === 'REF' && definitionOf(others, scope);
  if (!definition) return [type, others];
  // Other references to it keep the default.
  const { name: ___, ...notes } = others;
  return ['ANY_OF', { ...notes, $: [withinScope(withoutDefault(...definition), definition[1])] }];
}

/** The same typeset, with no default for its own value. Those of its members stay. */
export function withoutDefault(typeset: unknown, scope: Scope | undefined): unknown {
  if (tolerantly(() => usesBehind(typeset, scope).some(statesOne)) === false) return typeset;
  if (!Array.isArray(typeset)) return typeset;
  const copy = [...typeset];
  for (const use of partsOrThrow(typeset).uses)
    if (use.args && !use.isShorthand)
      copy.splice(use.index as number, 2, ...withoutOwn(use, scope));
  return copy;
}
