import { isStackOverflow } from '../predicate/builtins';
import { isStandardSchema } from '../predicate/standardSchema';
import { isShapeType, isWrapperType } from '../typeset/syntax/grammar';
import { type Holding, holdingOf } from '../typeset/syntax/holding';
import { isDictionary, type TypeUse } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import { enterScope, type Scope } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';
import { partsOrThrow } from '../typeset/tree/inspect';

// Where the helpers find shapes: behind wrappers, and for `deepPartial` in containers too.

/** A typeset, and the scope it is read in. */
export type Scoped = readonly [typeset: unknown, scope: Scope | undefined];

export function invalid(helper: string, reason: string): Error {
  return new Error(`Invalid typeset for ${helper}: ${reason}`);
}

export function noShape(helper: string, typeset: unknown): Error {
  return invalid(helper, `expected one shape or more, got ${glimpse(typeset)}`);
}

export function withinStack<Result>(helper: string, walk: () => Result): Result {
  try {
    return walk();
  } catch (error) {
    throw isStackOverflow(error)
      ? invalid(helper, 'it nests too deeply, or is its own branch')
      : error;
  }
}

export function shapeOf({ type, args }: Pick<TypeUse, 'type' | 'args'>): Args | undefined {
  const shape = args?.$;
  return isShapeType(type) && isDictionary(shape) && !isStandardSchema(shape) ? shape : undefined;
}

/** What a `REF` names, if a scope around it defines that. */
export function definitionOf({ name }: Args, innermost: Scope | undefined): Scoped | undefined {
  for (let scope = innermost; scope; scope = scope.outer) {
    if (Object.hasOwn(scope.defs, name as string)) return [scope.defs[name as string], scope];
  }
  return undefined;
}

export function definitionOrThrow(args: Args, scope: Scope | undefined, helper: string): Scoped {
  const definition = definitionOf(args, scope);
  if (definition) return definition;
  throw invalid(helper, `${glimpse(args.name)} is not defined in a SCOPE within it`);
}

/** How far a helper goes: through wrappers alone, or into the members of containers too. */
export type Depth = 'shallow' | 'deep';

/** The arguments of a type that a helper goes through, apart from its shape. What only tests a value is left alone. */
export function holdersOf({ type, args = {} }: TypeUse, depth: Depth): [key: string, Holding][] {
  const isEntered =
    isWrapperType(type) || (depth === 'deep' && type !== 'CONTAINS' && type !== 'CUSTOM');
  const keys = isEntered && type !== 'NOT' ? Object.keys(args) : [];
  return keys.flatMap((key): [string, Holding][] => {
    const isOwnConcern = key === '$defs' || key === '$names' || (key === '$' && isShapeType(type));
    const holding = isOwnConcern ? undefined : holdingOf(type, key);
    return holding ? [[key, holding]] : [];
  });
}

/** The typesets that one type leads a helper to. */
export function innerOf(use: TypeUse, outer: Scope | undefined, depth: Depth): Scoped[] {
  const { type, args = {} } = use;
  if (type === 'REF') return [definitionOf(args, outer)].filter((found) => found !== undefined);
  const scope = type === 'SCOPE' ? enterScope(args, outer) : outer;
  return holdersOf(use, depth)
    .flatMap(([key, holding]) => (holding === 'one' ? [args[key]] : Object.values(args[key] ?? {})))
    .filter(Boolean)
    .map((typeset) => [typeset, scope]);
}

/** Whether any of these types has a shape, or leads to one at any depth. */
export function leadsToShape(uses: readonly TypeUse[], scope: Scope | undefined): boolean {
  const todo = new Map<unknown, Scope | undefined>();
  const hasShape = (list: readonly TypeUse[], at: Scope | undefined): boolean =>
    list.some((use) => {
      for (const inner of innerOf(use, at, 'deep')) todo.set(...inner);
      return shapeOf(use) !== undefined;
    });
  if (hasShape(uses, scope)) return true;
  // Iterating a `Map` reaches what is added on the way, and meets nothing twice.
  for (const [typeset, at] of todo) if (hasShape(partsOrThrow(typeset).uses, at)) return true;
  return false;
}
