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

/** The types of a typeset, and those behind its wrappers, nearest first. `NOT` is not looked into. */
export function usesBehind(
  root: unknown,
  rootScope: Scope | undefined,
  entersAllOf = true,
): UseBehind[] {
  const found: UseBehind[] = [];
  const todo = new Map([[root, rootScope]]);
  // Iterating a `Map` reaches what is added on the way, and meets nothing twice.
  for (const [typeset, scope] of todo) {
    const { qualifier, uses, validator } = partsOf(typeset);
    for (const use of uses) {
      const { type, args = {} } = use;
      found.push({ type, args: use.args, qualifier, scope, hasValidator: !!validator });
      if (type === 'ANY_OF' || (type === 'ALL_OF' && entersAllOf))
        for (const one of args.$ as List) todo.set(one, scope);
      else if (type === 'SCOPE') todo.set(args.$, enterScope(args, scope));
      else if (type === 'REF') {
        const home = scopeOf(args, scope);
        todo.set(home.defs[args.name as string], home);
      }
    }
  }
  return found;
}

/** Those of `usesBehind` that look at the value themselves. */
export function leavesBehind(typeset: unknown, scope: Scope | undefined): UseBehind[] {
  return usesBehind(typeset, scope).filter(({ type }) => type === 'NOT' || !isWrapperType(type));
}
