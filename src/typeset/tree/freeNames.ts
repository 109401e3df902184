import { isStandardSchema } from '../../predicate/standardSchema';
import { isDictionary } from '../syntax/parts';
import type { Scope } from '../syntax/scope';
import type { Args } from '../syntax/Typeset';

/** Names that a part of a typeset may refer to and does not define; undefined if it may be any. */
type Names = ReadonlySet<unknown> | undefined;

/** Finds which of the scopes around a part of a typeset can matter to it. */
export class FreeNames {
  private readonly known = new Map<unknown, Names>();

  /** The innermost scope around a `SCOPE`, with these arguments, that has a name it uses. */
  narrow(args: Args, innermost: Scope | undefined): Scope | undefined {
    const names = innermost && this.ofScope(args);
    const isUsed = ({ defs }: Scope): boolean =>
      !names || [...names].some((name) => Object.hasOwn(defs, name as string));
    let scope = innermost;
    while (scope && !isUsed(scope)) scope = scope.outer;
    return scope;
  }

  private ofScope(args: Args): Names {
    const names = this.of(args);
    return (
      names &&
      new Set([...names].filter((name) => !Object.hasOwn(args.$defs as Args, name as string)))
    );
  }

  /** Reads data and typesets alike, so it may find too many names, but never too few. */
  private of(part: unknown): Names {
    // A `CUSTOM` type can check a child against any typeset.
    if (part === 'CUSTOM') return undefined;
    if (!(Array.isArray(part) || isDictionary(part)) || isStandardSchema(part)) return new Set();
    if (this.known.has(part)) return this.known.get(part);
    // This stands while the part is being read, for a typeset that contains itself.
    this.known.set(part, undefined);
    const names = new Set<unknown>();
    let before: unknown;
    for (const member of Object.values(part)) {
      const type = Array.isArray(part) && isDictionary(member) ? before : undefined;
      const args = member as Args;
      const inner =
        type === 'SCOPE' && isDictionary(args.$defs) ? this.ofScope(args) : this.of(member);
      if (inner === undefined) return undefined;
      for (const name of inner) names.add(name);
      if (type === 'REF') names.add(args.name);
      before = member;
    }
    this.known.set(part, names);
    return names;
  }
}
