import type * as names from './names';
import type { IssueOf } from './Issue';
import type { OptionsOf } from './Options';
import type { Path } from './print';
import type { Qualifier } from './qualifiers';

export type TypeName = keyof typeof names;

// A typeset cannot tell its own validator what type came before it, and `unknown` would make
// users annotate every parameter.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** Where a custom validator's value stands. */
export interface ValidatorContext {
  /** The value that the check began with. */
  originalValue: Unchecked;
  /** The object, array or collection that holds the value. */
  parent: Unchecked;
  /** The value's key or index in `parent`. */
  parentKey: Unchecked;
  options: Options;
}

/** Passes by returning `undefined` or anything truthy; fails by returning otherwise, or throwing. */
export type CustomValidator = (
  value: Unchecked,
  match: QualifiedTypeset,
  typeset: Typeset,
  context: ValidatorContext,
) => unknown;

export type Falsy = false | 0 | 0n | '' | null | undefined;

/** The keys of an object and their typesets. A key with a falsy typeset is skipped. */
export interface Shape {
  readonly [key: string]: Typeset | Falsy;
}

/** A Standard Schema v1: a schema of Zod, Valibot or ArkType, or a compiled validator. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: never) => unknown;
  };
}

// Anything, but spelt out so that the validators inside get their parameter types.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Data = {} | null | undefined | CustomValidator | readonly Data[] | DataObject;

/** A shape or a type's arguments: only its place in the list tells which. */
export interface DataObject {
  readonly [key: string]: Data;
}

export type Part =
  Qualifier | TypeName | DataObject | CustomValidator | StandardSchema | readonly Part[];

/**
 * A schema: a type's name, a shape, a custom validator, a Standard Schema, or a list of a
 * qualifier, types with their arguments, and a validator.
 * @example const todo = { title: STRING, due: [EXPECTED, DATE] } satisfies Typeset;
 */
export type Typeset = TypeName | Shape | CustomValidator | StandardSchema | readonly Part[];

/** A typeset with nothing implied at its top level: `[qualifier, type, arguments?, ...]`. */
export type QualifiedTypeset = [Qualifier, TypeName, ...Part[]];

/** A typeset whose names TypeScript may have widened to `string`. */
export type TypesetLike =
  | TypeName
  | (string & Record<never, never>)
  | CustomValidator
  | StandardSchema
  | DataObject
  | readonly Data[];

/** A type's arguments as the user wrote them. Only the rules in `rules/` give them meaning. */
export type Args = Readonly<Record<string, unknown>>;

/** What a `CUSTOM` type can do besides looking at its value. */
export interface CustomContext extends ValidatorContext {
  /** Checks a child and reports its issues, under `key` if given. Returns whether it passed. */
  check(value: unknown, typeset: TypesetLike, key?: string | number): boolean;
  /** Fails the value with an issue. `path` leads on from the value. */
  report(message: string, details?: { path?: Path; params?: Record<string, unknown> }): void;
  /** The keys from the whole value to this one. Read it during the call. */
  readonly path: Path;
  /** Empty when a check begins, and shared by every custom type in it. */
  state: Record<string, Unchecked>;
}

/** Passes and fails as a custom validator does, or fails through `context`. */
export type CustomType = (
  value: Unchecked,
  args: Readonly<Record<string, Unchecked>>,
  context: CustomContext,
) => unknown;

/**
 * One thing wrong with a value. It holds keys of the value, never the value.
 * @example const [{ code, path, message }] = rtv.issues({ age: 9 }, { age: [INT, { min: 18 }] });
 */
export interface Issue extends IssueOf<QualifiedTypeset> {}

/**
 * Settings for one check, or for one compiled validator.
 * @example rtv.check(body, order, { exactShapes: true });
 */
export interface Options extends OptionsOf<Issue, CustomType> {}
