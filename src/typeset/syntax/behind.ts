import { isWrapperType } from './grammar';
import { type List, partsOf, type TypeUse } from './parts';
import type { Qualifier } from './qualifiers';
import { enterScope, type Scope, scopeOf } from './scope';

/** A type that may get a typeset's own value, with what it is read under. */
export interface UseBehind extends Pick<TypeUse, 'type' | 'args'> {
  readonly qualifier: Qualifier;
  readonly scope: Scope | undefined;
  readonly hasValidator: boolean;
}

/** The typesets that a type hands its own value to, each with its scope. Under `NOT`, none counts. */
export function handedTo(
  { type, args = {} }: Pick<TypeUse, 'type' | 'args'>,
  scope: Scope | undefined,
): [typeset: unknown, scope: Scope | undefined][] | undefined {
  if (type === 'ANY_OF' || type === 'ALL_OF') return (args.$ as List).map((one) => [one, scope]);
  if (type === 'SCOPE') return [[args.$, enterScope(args, scope)]];
  if (type !== 'REF') return undefined;
  const home = scopeOf(args, scope);
  return [[home.defs[args.name as string], home]];
}

/** The types of a typeset, and those behind its wrappers, nearest first. `NOT` is not looked into. */
export function usesBehind(
  root: unknown,
  rootScope: Scope | undefined,
  stopsAt?: 'ALL_OF',
): UseBehind[] {
  const found: UseBehind[] = [];
  const todo = new Map([[root, rootScope]]);
  // Iterating a `Map` reaches what is added on the way, and meets nothing twice.
  for (const [typeset, scope] of todo) {
    const { qualifier, uses, validator } = partsOf(typeset);
    for (const use of uses) {
      const { type, args } = use;
      found.push({ type, args, qualifier, scope, hasValidator: !!validator });
      if (type !== stopsAt) for (const inner of handedTo(use, scope) ?? []) todo.set(...inner);
    }
  }
  return found;
}

/** Those of `usesBehind` that look at the value themselves. */
export function leavesBehind(typeset: unknown, scope: Scope | undefined): UseBehind[] {
  return usesBehind(typeset, scope).filter(({ type }) => type === 'NOT' || !isWrapperType(type));
}
