import type { Qualifier } from '../syntax/qualifiers';
import type { Falsy, StandardSchema, TypeName, Unchecked } from '../syntax/Typeset';
import type { ByNullChecks, FileOrBlob } from './Project';

declare const brand: unique symbol;

/**
 * The mark that a `brand` argument adds to a type.
 * @example type UserId = string & Brand<'UserId'>;
 */
export interface Brand<Name extends string> {
  readonly [brand]: { [Key in Name]: true };
}

/**
 * The static types of `CUSTOM` types, by name. Add yours by declaration merging.
 * @example declare module 'rtv-ts' { interface CustomTypes { money: `${number} EUR` } }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomTypes {}

/**
 * The type of the values that pass a typeset.
 * @example type Todo = Infer<typeof todo>;
 */
export type Infer<T> = Top<T, 'value'>;

/** The type of an `mvv`: as `Infer`, but what a shape type matched is a plain object. */
export type Mvv<T> = Top<T, 'mvv'>;

/**
 * The type that `decode` returns.
 * @example type Event = Decoded<typeof event>; // { at: Date }
 */
export type Decoded<T> = Top<T, 'decoded'>;

/**
 * The type that a read takes: as `Infer`, but what has a default may be left out, and nothing needs
 * a brand. Text is part of it under the argument `convert`, and not for the option.
 * @example type Query = Input<typeof query>; // { page?: number | undefined }
 */
export type Input<T> = Top<T, 'input'>;

/**
 * The type that a read returns, with defaults filled, and codecs, transforms and brands applied.
 * @example type Query = Output<typeof query>; // { page: number }
 */
export type Output<T> = Top<T, 'output'>;

/** A typeset typed `any`, as from `JSON.parse`, says nothing. */
export type Top<T, M extends Mode> = 0 extends 1 & T ? unknown : Out<T, Env<M>>;

export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

export type Mode = 'value' | 'mvv' | 'decoded' | 'compared' | ReadMode | Outline;
export type ReadMode = InputMode | 'output';
/** Under the argument `convert`, an input may be text. */
export type InputMode = 'input' | 'text';
export type OutputMode = 'output' | 'outputOutline';

/** An outline leaves shapes unopened, so that a recursive one can be asked about its own keys. */
export type Outline = 'outline' | 'outputOutline';

/** What is being inferred, and the `$defs` in scope, innermost first. */
export interface Env<M extends Mode = Mode, Defs = unknown, Outer = unknown> {
  mode: M;
  defs: Defs;
  outer: Outer;
}

export type List = readonly unknown[];
export type Callable = (...args: never[]) => unknown;
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

// Wherever a type holds another, the inner `Out` stands in an object type, or in an array, tuple or
// generic type within an alias. TypeScript defers those, which lets a `REF` be recursive.
export type Out<T, E extends Env> = T extends string
  ? Named<T, E>
  : T extends List
    ? E['mode'] extends ReadMode
      ? OfReadList<T, E>
      : OfList<T, E>
    : T extends StandardSchema
      ? OfStandard<T, E>
      : T extends Callable
        ? Narrow<unknown, T, E>
        : T extends object
          ? OfShape<T, E>
          : unknown;

/** A check never changes a value, so what passes a schema is its input. Only a read has its output. */
export type OfStandard<
  T extends StandardSchema,
  E extends Env,
> = 'types' extends keyof T['~standard']
  ? NonNullable<T['~standard']['types' & keyof T['~standard']]> extends Readonly<
      Record<E['mode'] extends OutputMode ? 'output' : 'input', infer Side>
    >
    ? Side
    : unknown
  : unknown;

export type Named<Name, E extends Env> = Name extends 'UNDEFINED'
  ? Undefined<E>
  : Name extends keyof Bare
    ? E['mode'] extends 'text'
      ? Bare[Name] | TextFor<Name>
      : Bare[Name]
    : unknown;

/** `string`, if a read converts text to one of these types. */
export type TextFor<Name> = Name extends
  Limited[0] | 'BIGINT' | 'BOOLEAN' | 'DATE' | 'LITERAL' | 'NULL'
  ? string
  : never;

/** Without `strictNullChecks` a union drops `undefined`, so an outline has `void` in its place. */
export type Missing = ByNullChecks<undefined, void>;
export type Undefined<E extends Env> = E['mode'] extends Outline ? Missing : undefined;

/** Each type without arguments. One that is not here says nothing about its values. */
export interface Bare {
  NULL: null;
  UNDEFINED: undefined;
  STRING: string;
  BOOLEAN: boolean;
  SYMBOL: symbol;
  BIGINT: bigint;
  NUMBER: number;
  FINITE: number;
  INT: number;
  SAFE_INT: number;
  FLOAT: number;
  FUNCTION: (...args: unknown[]) => unknown;
  REGEXP: RegExp;
  DATE: Date;
  ERROR: Error;
  PROMISE: Promise<unknown>;
  THENABLE: PromiseLike<unknown>;
  ARRAY: unknown[];
  CONTAINS: unknown[];
  ANY_OBJECT: object;
  OBJECT: Record<string, unknown>;
  PLAIN_OBJECT: Record<string, unknown>;
  CLASS_OBJECT: object;
  HASH_MAP: Record<string, unknown>;
  MAP: Map<unknown, unknown>;
  WEAK_MAP: WeakMap<object, unknown>;
  SET: Set<unknown>;
  WEAK_SET: WeakSet<object>;
  JSON: string | number | boolean | null | unknown[] | Record<string, unknown>;
  BINARY: ArrayBufferLike | ArrayBufferView;
  FILE: FileOrBlob;
  ITERABLE: Iterable<unknown>;
  ASYNC_ITERABLE: AsyncIterable<unknown>;
}

/** `NaN` has no type of its own, and goes under `0`. */
export interface Admitted<E extends Env> {
  '!': never;
  '*': null;
  '?': null | Undefined<E>;
  '+': Falsy | Undefined<E>;
}

// Taking a tuple apart costs the compiler far more than indexing it, so the commonest lists, of one
// or two parts, are only indexed, and the others are taken apart once.
export type OfList<T extends List, E extends Env> =
  T extends Limited<{
    oneOf?: never;
    brand?: never;
    codec?: never;
    transform?: never;
    preprocess?: never;
    pipe?: never;
    convert?: never;
    fallback?: never;
  }>
    ? Bare[T[0]]
    : number extends T['length']
      ? unknown
      : T[number] extends string
        ? OfPart<T[number], unknown, E>
        : [T['length'], T[0], T[1]] extends [2, TypeName, ArgsLiteral]
          ? Marked<T[0], T[1], E>
          : T extends readonly [unknown, ...infer After]
            ? Validated<
                | OfFirst<T[0] extends Qualifier ? T[1] : T[0], E>
                | {
                    [Index in keyof T]: OfPart<T[Index], (After & Beyond)[Index & string], E, T[0]>;
                  }[number],
                Extract<T[number], Callable>,
                E,
                T
              >
            : unknown;

/** A string or number with arguments, which one comparison can recognize. */
export type Limited<More = unknown> = readonly [
  'STRING' | 'NUMBER' | 'FINITE' | 'INT' | 'SAFE_INT' | 'FLOAT',
  ArgsLiteral & More,
];

/** Matches an object literal's type, and no list, function or Standard Schema. */
export interface ArgsLiteral {
  readonly [key: string]: unknown;
  readonly '~standard'?: never;
}
export type NotStandard = object & { readonly '~standard'?: never };
export type Beyond = Record<string, unknown>;

/** Only the first type of a list may be a bare shape, or be left for a validator to imply. */
export type OfFirst<Part, E extends Env> = Part extends string | List | StandardSchema
  ? never
  : Part extends Callable
    ? unknown
    : OfShape<Part, E>;

/** `Head` is the first part of the list, which may be its qualifier. */
export type OfPart<Part, Next, E extends Env, Head = unknown> = Part extends Qualifier
  ? Admitted<E>[Part]
  : Part extends string
    ? Next extends ArgsLiteral
      ? Marked<Part, Next, E, Part extends 'HASH_MAP' ? Head : unknown>
      : Named<Part, E>
    : Part extends List
      ? Out<Part, E>[]
      : Part extends StandardSchema
        ? OfStandard<Part, E>
        : never;

/**
 * `Validator` is every function in the list `T`. One that is a Standard Schema is among its types.
 * A validator runs before a read changes the value, so it says nothing of what that becomes.
 */
export type Validated<Found, Validator, E extends Env, T> = [Validator] extends [StandardSchema]
  ? Found
  : true extends (E['mode'] extends OutputMode ? States<T, 'change', E> : never)
    ? Found
    : Narrow<Found, Exclude<Validator, StandardSchema>, E>;

/** A predicate speaks of the value, and not of a trimmed or decoded copy of it. */
export type Narrow<Found, Validator, E extends Env> = Validator extends (
  value: Unchecked,
  ...rest: never[]
) => value is infer Guarded
  ? E['mode'] extends 'value' | 'outline'
    ? Both<Found, Guarded>
    : [Extract<Found, object> | (E['mode'] & 'compared')] extends [never]
      ? Both<Found, Guarded>
      : Found
  : Found;

export type Both<A, B> = [B] extends [A] ? B : A extends B ? A : A & B;

export type Marked<Name, A, E extends Env, Head = unknown> = keyof A &
  ('brand' | 'codec' | 'transform' | 'convert' | 'preprocess' | 'pipe' | 'fallback') extends never
  ? WithArgs<Name, A, E, Head>
  : E['mode'] extends InputMode
    ? OfInput<Name, A, E, Head>
    : E['mode'] extends OutputMode
      ? OfOutput<Name, A, E, Head>
      : [E['mode'], A] extends ['decoded', { codec: { $: infer Side } }]
        ? Out<Side, Env<'value', E['defs'], E['outer']>>
        : A extends { brand: infer Mark extends string }
          ? WithArgs<Name, A, E, Head> & Brand<Mark>
          : WithArgs<Name, A, E, Head>;

export type WithArgs<Name, A, E extends Env, Head> = Name extends keyof ByArgs<
  unknown,
  Env,
  unknown
>
  ? ByArgs<A, E, Head>[Name]
  : Named<Name, E>;

/** The types whose arguments change what is inferred. */
export interface ByArgs<A, E extends Env, Head> {
  ANY: A extends { '~types': infer Types } ? Arg<Types, SideOf<E['mode']>> : unknown;
  NOT: [Refused<Arg<A, '$'>>] extends [never]
    ? unknown
    : Without<unknown, Named<Refused<Arg<A, '$'>>, E>>;
  STRING: 'exp' extends keyof A ? string : OneOf<A, string>;
  SYMBOL: OneOf<A, symbol>;
  BIGINT: A extends { oneOf: bigint | readonly bigint[] } ? OneOf<A, bigint> : bigint;
  NUMBER: OneOf<A, number>;
  FINITE: OneOf<A, number>;
  INT: OneInteger<A>;
  SAFE_INT: OneInteger<A>;
  FLOAT: A extends { oneOf: List } ? OneOf<A, number> : number;
  LITERAL: A extends { oneOf: readonly (infer One)[] } ? Mutable<One> : unknown;
  FUNCTION: (
    ...args: unknown[]
  ) => A extends { kind: infer K extends keyof Returns } ? Returns[K] : unknown;
  JSON: A extends { deep: true } ? JsonValue : Bare['JSON'];
  BINARY: A extends { oneOf: infer One }
    ? Binary<One extends List ? One[number] : One>
    : Bare['BINARY'];
  ARRAY: OfArray<A, E>;
  TUPLE: A extends { $: infer Items extends List } ? OfTuple<Items, A, E> : unknown[];
  ITERABLE: OfIterable<A, E>;
  ANY_OBJECT: OfObject<A, E, object>;
  OBJECT: OfObject<A, E, Bare['OBJECT']>;
  PLAIN_OBJECT: OfObject<A, E, Bare['OBJECT']>;
  CLASS_OBJECT: [E['mode'], A] extends [
    'value' | 'decoded' | 'compared' | InputMode,
    { ctor: Class<infer Instance> },
  ]
    ? Instance & OfObject<A, E, unknown>
    : [E['mode'], A] extends ['output', { ctor: Class<infer Instance> }]
      ? OfObject<A, E, Instance>
      : OfObject<A, E, object>;
  INSTANCE: A extends { ctor: Class<infer Instance> } ? Instance : unknown;
  HASH_MAP: A extends { $values: infer Item }
    ? A extends { deep?: Falsy; $values: unknown }
      ? { [key: string]: Out<Item, E> }
      : Deep<Out<Item, E> | (Head extends Qualifier ? Admitted<E>[Head] : never)>
    : Bare['HASH_MAP'];
  MAP: OfMap<A, E>;
  SET: OfSet<A, E>;
  ANY_OF: A extends { $: readonly (infer Branch)[] }
    ? keyof A & ('~readonly' | '~exact') extends never
      ? Out<Branch, E>
      : A extends { '~exact': infer Present }
        ? Out<E['mode'] extends Outline ? Branch : Present, E>
        : Frozen<Out<Branch, E>, E>
    : unknown;
  ALL_OF: A extends { $: infer Branches }
    ? E['mode'] extends 'output'
      ? AllOutput<Branches, E>
      : All<Branches, E, unknown>
    : unknown;
  SCOPE: A extends { $: infer Body; $defs: infer Defs }
    ? Out<Body, Env<E['mode'], Defs, E>>
    : unknown;
  REF: OfRef<Arg<A, 'name'>, E>;
  CUSTOM: A extends { name: infer Name extends keyof CustomTypes } ? CustomTypes[Name] : unknown;
}

export type SideOf<M> = M extends InputMode ? 'input' : M extends OutputMode ? 'output' : 'value';

export type Frozen<Value, E extends Env> = E['mode'] extends 'compared'
  ? Value
  : Value extends Map<infer Key, infer Item>
    ? ReadonlyMap<Key, Item>
    : Value extends Set<infer Item>
      ? ReadonlySet<Item>
      : Value extends List | Beyond
        ? { readonly [Key in keyof Value]: Value[Key] }
        : Value;

export type OfArray<A, E extends Env> = A extends { $: infer Item }
  ? '~nonEmpty' extends keyof A
    ? E['mode'] extends 'compared'
      ? Out<Item, E>[]
      : [Out<Item, E>, ...Out<Item, E>[]]
    : Out<Item, E>[]
  : unknown[];
export type OfIterable<A, E extends Env> = A extends { $: infer Item }
  ? Iterable<Out<Item, Kept<E>>>
  : Bare['ITERABLE'];
export type OfSet<A, E extends Env> = A extends { $values: infer Item }
  ? Set<Out<Item, E>>
  : Bare['SET'];
export type OfMap<A, E extends Env> = A extends object
  ? Map<Out<Arg<A, '$keys'>, E>, Out<Arg<A, '$values'>, E>>
  : never;

export type Arg<A, Key> = Key extends keyof A ? A[Key] : unknown;

/** An `mvv` holds an iterable itself, so its members are not trimmed. */
export type Kept<E extends Env> = E['mode'] extends 'mvv' ? Env<'value', E['defs'], E['outer']> : E;

export type OneOf<A, Base> = A extends { oneOf: infer One }
  ? One extends readonly []
    ? Base
    : One extends readonly (infer Each)[]
      ? unknown extends Each
        ? Base
        : Each & Base
      : One extends Base
        ? One
        : Base
  : Base;

/** A lone `oneOf` that is not of the type is ignored. */
export type OneInteger<A> = A extends { oneOf: infer One extends number }
  ? `${One}` extends `${bigint}`
    ? One
    : number
  : OneOf<A, number>;

export type Mutable<T> = T extends object ? { -readonly [Key in keyof T]: Mutable<T[Key]> } : T;

export interface Returns {
  async: Promise<unknown>;
  generator: Generator<unknown>;
  asyncGenerator: AsyncGenerator<unknown>;
}

export type Binary<Name> = [Name] extends [never]
  ? Bare['BINARY']
  : Name extends keyof Binaries
    ? Binaries[Name]
    : Bare['BINARY'];

export interface Binaries {
  ArrayBuffer: ArrayBuffer;
  SharedArrayBuffer: SharedArrayBuffer;
  DataView: DataView;
  Int8Array: Int8Array;
  Uint8Array: Uint8Array;
  Uint8ClampedArray: Uint8ClampedArray;
  Int16Array: Int16Array;
  Uint16Array: Uint16Array;
  Int32Array: Int32Array;
  Uint32Array: Uint32Array;
  Float32Array: Float32Array;
  Float64Array: Float64Array;
  BigInt64Array: BigInt64Array;
  BigUint64Array: BigUint64Array;
}

/** A `deep` hash map. Its qualifier holds at every level, so `Leaf` has what that admits. */
export interface Deep<Leaf> {
  [key: string]: Leaf | Deep<Leaf>;
}

export type OfTuple<Items extends List, A, E extends Env> = A extends { min: infer Min }
  ? [...Optionals<Positions<Items, E>, Min, []>, ...RestOf<A, E>]
  : Needed<Items, E>['length'] extends Items['length']
    ? '$rest' extends keyof A
      ? [...Positions<Items, E>, ...RestOf<A, E>]
      : Positions<Items, E>
    : [...Optionals<Positions<Items, E>, Needed<Items, E>['length'], []>, ...RestOf<A, E>];

/** The positions that must be given: an input may end where only defaults follow. */
export type Needed<L extends List, E extends Env> = E['mode'] extends InputMode
  ? L extends readonly [...infer Before, infer Last]
    ? [States<Last, 'default', E>] extends [never]
      ? L
      : Needed<Before, E>
    : L
  : L;

export type RestOf<A, E extends Env> = A extends { $rest: infer Rest } ? Out<Rest, E>[] : [];

// A mapped tuple is not deferred, so the short ones, which may be recursive, are spelt out.
export type Positions<L extends List, E extends Env> = L['length'] extends 2
  ? [Out<L[0], E>, Out<L[1], E>]
  : L['length'] extends 3
    ? [Out<L[0], E>, Out<L[1], E>, Out<L[2], E>]
    : number extends L['length']
      ? unknown[]
      : { -readonly [Index in keyof L]: Out<L[Index], E> };

export type Optionals<L extends List, Min, Done extends List> = Done['length'] extends Min
  ? [...Done, ...Partial<L>]
  : L extends [infer Head, ...infer Rest]
    ? Optionals<Rest, Min, [...Done, Head]>
    : [...Done, ...L];

export type All<L, E extends Env, Found> = L extends readonly [infer Head, ...infer Rest]
  ? Head extends readonly ['NOT', { $: infer Not }]
    ? [Refused<Not>] extends [never]
      ? All<Rest, E, Found & Out<Head, E>>
      : Without<All<Rest, E, Found>, Named<Refused<Not>, E>>
    : All<Rest, E, Found & Out<Head, E>>
  : Found;

/** Where the branches give different outputs for one value, the first that has changed it wins. */
export type AllOutput<L, E extends Env> = L extends readonly [infer Head, infer Next, ...infer Rest]
  ? 'NOT' extends (Head | Next | Rest[number])[0 & keyof (Head | Next | Rest[number])]
    ? All<L, E, unknown>
    : Pooled<
        Out<Head, E>,
        AllOutput<[Next, ...Rest], E>,
        Out<Head, AsChecked<E>>,
        All<[Next, ...Rest], AsChecked<E>, unknown>
      >
  : All<L, E, unknown>;

export type AsChecked<E extends Env> = Env<'value', E['defs'], E['outer']>;

/** Two outputs for one value, given the type that each is of before it is changed. */
export type Pooled<A, B, WasA, WasB> = [A, B] extends [Beyond, Beyond]
  ? [keyof A & keyof B] extends [never]
    ? A & B
    : [A, B] extends [WasA, WasB]
      ? A & B
      : PooledKeys<A, B, WasA, WasB>
  : [A] extends [WasA]
    ? [B] extends [WasB]
      ? A & B
      : [A, B, WasA, WasB] extends [
            (infer ItemA)[],
            (infer ItemB)[],
            (infer WasItemA)[],
            (infer WasItemB)[],
          ]
        ? Pooled<ItemA, ItemB, WasItemA, WasItemB>[]
        : B
    : A;

export type PooledKeys<A, B, WasA, WasB> = A extends unknown
  ? B extends unknown
    ? {
        [Key in keyof (Record<never, never> & Marks<A> & Marks<B>)]: Key extends keyof A
          ? Key extends keyof B
            ? Pooled<A[Key], B[Key], Arg<WasA, Key>, Arg<WasB, Key>>
            : A[Key]
          : Arg<B, Key>;
      }
    : never
  : never;

export type Marks<Value> = { [Key in keyof Value]: 0 };

/** Those of `NULL` and `UNDEFINED` that a typeset is sure to take, and so its `NOT` to refuse. */
export type Refused<T> = T extends 'NULL' | 'UNDEFINED'
  ? T
  : T extends readonly ['ANY_OF', ArgsLiteral & { $: readonly (infer Branch)[]; exclusive?: false }]
    ? Refused<Branch>
    : T extends readonly ['LITERAL', { oneOf: readonly (infer One)[] }]
      ? ByNullChecks<null extends One ? 'NULL' : never, never>
      : T extends readonly [string, ...string[]]
        ? | Refused<T[number]>
          | (T[0] extends '*' ? 'NULL' : T[0] extends '?' | '+' ? 'NULL' | 'UNDEFINED' : never)
        : never;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Without<T, Not> = Exclude<unknown extends T ? {} | null | undefined : T, Not>;

export type OfRef<Name, E> = E extends Env
  ? Name extends keyof E['defs']
    ? Out<E['defs'][Name], E>
    : E['outer'] extends Env
      ? OfRef<Name, Env<E['mode'], E['outer']['defs'], E['outer']['outer']>>
      : unknown
  : unknown;

export type OfObject<A, E extends Env, Otherwise> = A extends { $: infer S }
  ? S extends string | List | Callable | Class | Falsy
    ? Otherwise
    : A extends { $rest: unknown }
      ? OfShape<S, E> & { [key: string]: Others<A, E> | Out<S[keyof S], E> }
      : OfShape<S, E>
  : A extends { $rest: unknown }
    ? A extends { '~keys': infer Keys extends PropertyKey }
      ? { [Key in Keys]: Others<A, E> }
      : { [key: string]: Others<A, E> }
    : Otherwise;

export type Others<A, E extends Env> =
  | Out<Arg<A, '$rest'>, E>
  | (A extends { $patterns: infer Patterns } ? Out<Patterns[keyof Patterns], E> : never);

// Mapping over `Keys` takes its modifiers, which gives one flat object with optional keys.
export type OfShape<S, E extends Env> = E['mode'] extends Outline
  ? object
  : AbsentKeys<S, E> extends infer Absent
    ? S extends WritableShape
      ? [Absent] extends [never]
        ? { -readonly [Key in keyof S]: Out<S[Key], E> }
        : OfKeys<S, Keys<S, Absent>, E>
      : OfKeys<S, WithReadonly<Keys<S, Absent>, ReadonlyKeys<S>>, E>
    : never;

export type OfKeys<S, Marks, E extends Env> = Marks extends unknown
  ? { [Key in keyof Marks]: Out<S[Key & keyof S], E> }
  : never;

export type ReadonlyTypeset = readonly [unknown, { '~readonly': true }];

/** Recognizes, in one comparison, nearly every shape that has no read-only key. */
export interface WritableShape {
  readonly [key: string]:
    string | Falsy | (object & { readonly 1?: string | (object & { '~readonly'?: never }) });
}

export type ReadonlyKeys<S> = {
  [Key in keyof S]-?: 0 extends 1 & S[Key] ? never : S[Key] extends ReadonlyTypeset ? Key : never;
}[keyof S];

export type WithReadonly<Marks, Fixed> = {
  [Key in keyof Marks as Exclude<Key, Fixed>]: 0;
} & { readonly [Key in keyof Marks as Key & Fixed]: 0 };

export type Keys<S, Absent> = { -readonly [Key in keyof S as Exclude<Key, Absent>]: 0 } & {
  -readonly [Key in keyof S as S[Key] extends Falsy ? never : Key & Absent]?: 0;
};

export type AbsentKeys<S, E extends Env> = E['mode'] extends ReadMode
  ? S extends Readonly<Record<string, Defined | Unfilled>>
    ? never
    : { [Key in keyof S]-?: IfAbsentInRead<S[Key], E, Key> }[keyof S]
  : { [Key in keyof S]-?: IfAbsent<S[Key], E, Key> }[keyof S];

/** `true` if the typeset may pass `undefined`, else `never`. */
export type MayBeAbsent<T> = IfAbsent<T, Env<'value'>, true>;

export type Defined = Exclude<keyof Bare, 'UNDEFINED'> | 'LITERAL' | 'TUPLE' | 'INSTANCE';

/** `Key` if the typeset may pass `undefined`. Most can be told without inferring them. */
export type IfAbsent<T, E extends Env, Key> = T extends Defined | Limited
  ? never
  : T extends List
    ? T[0] extends '?' | '+'
      ? Key
      : [Exclude<T[number], Defined | '!' | '*' | NotStandard>] extends [never]
        ? (T[0] extends Qualifier ? T[1] : T[0]) extends Callable
          ? IfUndefined<T, E, Key>
          : number extends T['length']
            ? Key
            : never
        : IfUndefined<T, E, Key>
    : T extends Callable | StandardSchema
      ? IfUndefined<T, E, Key>
      : T extends object
        ? never
        : Key;

export type IfUndefined<T, E extends Env, Key> =
  Missing extends Out<T, Env<'outline', E['defs'], E['outer']>> ? Key : never;

/** The commonest lists, which need no search for a default, and never pass `undefined`. */
export type Unfilled = readonly [
  Defined,
  (ArgsLiteral & { default?: never; defaultFrom?: never; preprocess?: never })?,
];

export type UnfilledUnion = readonly [
  'ANY_OF',
  { $: readonly (Unfilled | Defined | 'UNDEFINED')[]; default?: never; defaultFrom?: never },
];

/** What a read makes of a list.  A default stands in for `undefined` before any type is tried. */
export type OfReadList<T extends List, E extends Env> = E['mode'] extends 'text'
  ? OfFilledList<T, E> | (T[1] extends { convert: false } ? never : TextFor<T[number]>)
  : T extends Unfilled | UnfilledUnion
    ? OfList<T, E>
    : OfFilledList<T, E>;

export type OfFilledList<T extends List, E extends Env> = [States<T, 'default', E>] extends [never]
  ? OfList<T, E>
  : E['mode'] extends InputMode
    ? OfList<T, E> | undefined
    : [States<T, 'changeToUndefined', E>] extends [never]
      ? Exclude<OfList<T, E>, undefined>
      : OfList<T, E>;

/** The input of a type that has a `preprocess` or a `convert`. */
export type OfInput<Name, A, E extends Env, Head> = A extends {
  preprocess: (value: infer Given) => unknown;
}
  ? Given
  : A extends { convert: infer Text extends boolean }
    ? [Text] extends [true]
      ? WithArgs<Name, A, Env<'text', E['defs'], E['outer']>, Head> | TextFor<Name>
      : WithArgs<Name, A, Env<'input', E['defs'], E['outer']>, Head>
    : WithArgs<Name, A, E, Head>;

/** The output of a type that has an argument which changes it. As a plain union, it would show by this name. */
export type OfOutput<Name, A, E extends Env, Head> = A extends { fallback: infer Fallback }
  ? Branded<A extends Changing ? Changed<A, E> : WithArgs<Name, A, E, Head>, A> | Mutable<Fallback>
  : Branded<A extends Changing ? Changed<A, E> : WithArgs<Name, A, E, Head>, A>;

export type Changing = { transform: Callable } | { codec: object } | { pipe: unknown };

/** What a codec makes is checked against its `$`, and not read. */
export type Changed<A, E extends Env> = A extends { pipe: infer Next }
  ? Out<Next, Env<E['mode'] extends Outline ? 'outputOutline' : 'output', E['defs'], E['outer']>>
  : A extends { transform: (...args: never[]) => infer Made }
    ? Awaited<Made>
    : A extends { codec: { $: infer Side } }
      ? Out<Side, Env<E['mode'] extends Outline ? 'outline' : 'value', E['defs'], E['outer']>>
      : unknown;

/** A brand would turn `null` and `undefined` into `never`. */
export type Branded<Value, A> = A extends { brand: infer Mark extends string }
  ? Value extends null | undefined
    ? Value
    : Value & Brand<Mark>
  : Value;

/** For each question that `States` answers, the parts of a list that may answer yes. */
export interface Stating {
  default: { default: NonNullable<unknown> | null } | { defaultFrom: Callable };
  change: Changing | StandardSchema;
  changeToUndefined: Changing;
  /** A function that is given the value even if it is absent, and takes that. */
  preprocess: { preprocess: (value: undefined) => unknown };
}

export type Wrapper = 'ANY_OF' | 'ALL_OF' | 'SCOPE' | 'REF';

/** `true` if one of a typeset's types, or one behind its wrappers, states `What`; else `never`. */
export type States<T, What extends keyof Stating, E extends Env> = T extends List
  ? [What, T] extends ['default', Unfilled]
    ? never
    : [Extract<T[number], Stating[What] | Wrapper>] extends [never]
      ? never
      : T extends readonly [
            'ANY_OF',
            {
              $: List;
              default?: never;
              defaultFrom?: never;
              preprocess?: never;
              transform?: never;
              codec?: never;
              pipe?: never;
              '~unfilled'?: never;
            },
          ]
        ? States<T[1]['$'][number], What, E>
        : T extends readonly [unknown, ...infer After]
          ? {
              [Index in keyof T]: PartStates<T[Index], (After & Beyond)[Index & string], What, E>;
            }[number]
          : never
  : [What, T] extends ['change', StandardSchema]
    ? true
    : never;

/** Only what follows a type's name is arguments: a shape may have a key named `default`. */
export type PartStates<Part, A, What extends keyof Stating, E extends Env> = Part extends TypeName
  ? A extends ArgsLiteral
    ? [What, A] extends ['default', { '~unfilled': true }]
      ? never
      : A extends Stating[What]
        ? What extends 'changeToUndefined'
          ? undefined extends Changed<A, Env<'outline', E['defs'], E['outer']>>
            ? true
            : never
          : true
        : StatesBehind<Part, A, What, E>
    : never
  : Part extends StandardSchema
    ? States<Part, What, E>
    : never;

export type StatesBehind<Name, A, What extends keyof Stating, E extends Env> = Name extends 'REF'
  ? RefStates<Arg<A, 'name'>, What, E>
  : Name extends 'SCOPE'
    ? States<Arg<A, '$'>, What, Env<E['mode'], Arg<A, '$defs'>, E>>
    : [Name, A] extends [Wrapper, { $: readonly (infer Branch)[] }]
      ? States<Branch, What, E>
      : never;

export type RefStates<Name, What extends keyof Stating, E> = E extends Env
  ? Name extends keyof E['defs']
    ? States<E['defs'][Name], What, E>
    : RefStates<Name, What, E['outer']>
  : never;

/** `Key` if a read can do without the key, or its output may lack it. */
export type IfAbsentInRead<T, E extends Env, Key> = T extends Defined | Unfilled
  ? never
  : true extends AbsentInRead<T, E>
    ? Key
    : never;

// Without the key among its arguments, the answer is shared by every key with the same typeset.
export type AbsentInRead<T, E extends Env> =
  true extends States<T, 'default', E>
    ? E['mode'] extends InputMode
      ? true
      : never
    : true extends IfAbsent<T, E, true>
      ? E['mode'] extends InputMode
        ? true
        : Missing extends Out<T, Env<'outputOutline', E['defs'], E['outer']>>
          ? true
          : never
      : E['mode'] extends InputMode
        ? States<T, 'preprocess', E>
        : never;
