import { isStackOverflow } from '../predicate/builtins';
import { isStandardSchema } from '../predicate/standardSchema';
import { isShapeType } from '../typeset/syntax/grammar';
import { isDictionary, type TypeUse } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import { enterScope, type Scope } from '../typeset/syntax/scope';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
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

/** Whether an argument holds one typeset, a list of them, or a dictionary of them. */
export type Holding = 'one' | 'list' | 'dictionary';
type Holders = Readonly<Record<string, Holding>>;

const OTHER_KEYS: Holders = { $rest: 'one', $patterns: 'dictionary' };
const BRANCHES: Partial<Record<TypeName, Holders>> = {
  ANY_OF: { $: 'list' },
  ALL_OF: { $: 'list' },
  SCOPE: { $: 'one' },
};
const MEMBERS: Partial<Record<TypeName, Holders>> = {
  ARRAY: { $: 'one' },
  ITERABLE: { $: 'one' },
  TUPLE: { $: 'list', $rest: 'one' },
  HASH_MAP: { $values: 'one' },
  MAP: { $keys: 'one', $values: 'one' },
  SET: { $values: 'one' },
};

/** The arguments of a type that a helper goes through, apart from its shape. */
export function holdersOf(type: TypeName, isDeep: boolean): [key: string, Holding][] {
  const members = isShapeType(type) ? OTHER_KEYS : MEMBERS[type];
  return Object.entries(BRANCHES[type] ?? (isDeep ? members : undefined) ?? {});
}

/** The typesets that one type leads a helper to. */
export function innerOf(use: TypeUse, outer: Scope | undefined, isDeep: boolean): Scoped[] {
  const { type, args = {} } = use;
  if (type === 'REF') return [definitionOf(args, outer)].filter((found) => found !== undefined);
  const scope = type === 'SCOPE' ? enterScope(args, outer) : outer;
  return holdersOf(type, isDeep)
    .flatMap(([key, holding]) => (holding === 'one' ? [args[key]] : Object.values(args[key] ?? {})))
    .filter(Boolean)
    .map((typeset) => [typeset, scope]);
}

/** Whether any of these types has a shape, or leads to one at any depth. */
export function leadsToShape(uses: readonly TypeUse[], scope: Scope | undefined): boolean {
  const todo = new Map<unknown, Scope | undefined>();
  const hasShape = (list: readonly TypeUse[], at: Scope | undefined): boolean =>
    list.some((use) => {
      for (const inner of innerOf(use, at, true)) todo.set(...inner);
      return shapeOf(use) !== undefined;
    });
  if (hasShape(uses, scope)) return true;
  // Iterating a `Map` reaches what is added on the way, and meets nothing twice.
  for (const [typeset, at] of todo) if (hasShape(partsOrThrow(typeset).uses, at)) return true;
  return false;
}
