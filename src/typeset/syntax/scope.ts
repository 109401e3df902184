import type { Args } from './Typeset';
import { unknownName } from './TypesetFault';

/** The `SCOPE`s around a place in a typeset, innermost first. */
export interface Scope {
  readonly args: Args;
  readonly defs: Args;
  readonly outer: Scope | undefined;
}

export function enterScope(args: Args, outer: Scope | undefined): Scope {
  // A typeset that contains itself comes back to its own scope, and must not grow the chain.
  for (let scope = outer; scope; scope = scope.outer) if (scope.args === args) return scope;
  return { args, defs: args.$defs as Args, outer };
}

/** The scope that defines a `REF`'s name. The definition is read there, not where it is used. */
export function scopeOf(args: Args, innermost: Scope | undefined): Scope {
  for (let scope = innermost; scope; scope = scope.outer) {
    if (Object.hasOwn(scope.defs, args.name as string)) return scope;
  }
  throw unknownName(args, 'name', 'defined in a SCOPE');
}

/** A typeset that means, by itself, what a part of another means in its scope. */
export function withinScope(part: unknown, innermost: Scope | undefined): unknown {
  let typeset = part;
  for (let scope = innermost; scope; scope = scope.outer)
    typeset = ['SCOPE', { $defs: scope.defs, $: typeset }];
  return typeset;
}
