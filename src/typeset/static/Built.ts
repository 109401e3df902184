import type { StandardSchema } from '../syntax/Typeset';
import type { Literals } from './Helpers';
import type { Env, Infer, Input, List, Output, ReadonlyTypeset, States, Top } from './Infer';
import type { ByNullChecks } from './Project';

// The typesets that the builders return. Each holds only what decides a static type, so it may be
// simpler than the value. An argument that starts with `~` exists in the type alone.

/** A type with its arguments, and those that were given of the ones that change a static type. */
export type Built<Name, Own, Fill, Mark, Side, Made, Text = never, Before = never, Next = never> = [
  Fill | Mark | Side | Made | Text | Before | Next,
] extends [never]
  ? readonly [Name, Own]
  : readonly [
      Name,
      Own &
        IfGiven<Fill, { default: true }> &
        IfGiven<Mark, { brand: Mark }> &
        IfGiven<Side, { codec: { $: Side } }> &
        IfGiven<Made, { transform: () => Made }> &
        IfGiven<Text, { convert: Text }> &
        IfGiven<Before, { preprocess: Before }> &
        IfGiven<Next, { pipe: Next }>,
    ];

export type IfGiven<Arg, Then> = [Arg] extends [never] ? unknown : Then;

export type NoArgs = { '~none'?: true };

export type Choosing<Value, Base> = [Base] extends [Value] ? NoArgs : { oneOf: readonly Value[] };

export type Either<Branches> = readonly ['ANY_OF', { $: Branches }];

/** `T` or others. A key stays read-only. */
export type Widened<T, Others extends List> = T extends ReadonlyTypeset
  ? readonly ['ANY_OF', { $: readonly [T, ...Others]; '~readonly': true }]
  : Either<readonly [T, ...Others]>;

export type WidenedArgs<T, Others extends List> = {
  $: readonly [T, ...Others];
} & (T extends ReadonlyTypeset ? { '~readonly': true } : unknown);

/** A numeric enum also maps each number back to its name. */
export type EnumValues<Given> = Given extends List
  ? Given[number]
  : Given[Exclude<
      keyof Given,
      number extends keyof Given ? (string extends keyof Given ? never : number) : never
    >];

export type OfLiterals<Value> = undefined extends Value
  ? ByNullChecks<
      Either<readonly [Literals<Exclude<Value, undefined>>, 'UNDEFINED']>,
      Literals<Value>
    >
  : Literals<Value>;

export type ShapeArgs<S, Rest, Patterns> = { $: S } & IfGiven<Rest, { $rest: Rest }> &
  IfGiven<Patterns, { $patterns: Patterns }>;

export type PositionArgs<Items, Rest, Least> = { $: Items } & IfGiven<Rest, { $rest: Rest }> &
  IfGiven<Least, { min: Least }>;

export type ItemArgs<Item, Min> = 0 extends Min ? { $: Item } : { $: Item; '~nonEmpty': true };

/** The arguments of a record. Its keys are listed unless an empty object would do. */
export type RecordArgs<Key extends PropertyKey, Value> = string extends Key
  ? { $rest: Value }
  : Record<never, never> extends Record<Key, 0>
    ? { $rest: Value; '~keys': Key }
    : { $: { [Name in Key]: Value } };

export type KeyIn<T> = Infer<T> & (string | number);

/** A typeset that is known by its static types alone. */
export type Claimed<Value, In = Value, Result = Value> = readonly [
  'ANY',
  { '~types': { value: Value; input: In; output: Result } } & (undefined extends Value
    ? unknown
    : undefined extends In
      ? { default: true }
      : unknown),
];

export type Printable = string | number | bigint | boolean | null | undefined;

export type Joined<Parts, Done extends string = ''> = Parts extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Joined<Rest, `${Done}${Head extends string ? Head : Extract<Compared<Head>, Printable>}`>
  : Parts extends readonly []
    ? Done
    : string;

/** The strings that TypeBox's text form of a template stands for. */
export type Filled<Text> = Text extends `${infer Start}\${${infer Slot}}${infer Rest}`
  ? `${Start}${Trimmed<Slot> extends keyof Slots ? Slots[Trimmed<Slot>] : SlotChoices<Slot>}${Filled<Rest>}`
  : Text & string;

export interface Slots {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
}

export type SlotChoices<Slot> = Slot extends `${infer First}|${infer Rest}`
  ? Trimmed<First> | SlotChoices<Rest>
  : Trimmed<Slot>;

export type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} `
  ? Trimmed<Rest>
  : Text & string;

export type TextIn<T> = Extract<Compared<T>, string>;

/** What the type operators go by: `Infer`, less what a typeset does not show at run time. */
export type Compared<T> = Top<T, 'compared'>;

/** The members of the union `T` whose being assignable to `To` is `Keeps`. */
export type Sifted<T, To, Keeps> = T extends readonly ['ANY_OF', infer A extends { $: List }]
  ? keyof A extends '$'
    ? Sifted<A['$'][number], To, Keeps>
    : SiftedMember<T, To, Keeps>
  : SiftedMember<T, To, Keeps>;

export type Fits<Value, To> = Value extends To ? true : false;

export type SiftedMember<T, To, Keeps> =
  boolean extends Fits<Compared<T>, To>
    ? Claimed<
        Sift<Infer<T>, To, Keeps>,
        Sift<Input<T>, To, Keeps>,
        Input<T> extends Output<T> ? Sift<Output<T>, To, Keeps> : SiftOutput<T, To, Keeps>
      >
    : Fits<Compared<T>, To> extends Keeps
      ? T
      : never;

/** A transform makes one output of all the members, and there is no telling them apart in it. */
export type SiftOutput<T, To, Keeps> = [States<T, 'change', Env<'output'>>] extends [never]
  ? Sift<Output<T>, To, Keeps>
  : Output<T>;

export type Sift<Value, To, Keeps> = Value extends unknown
  ? Fits<Value, To> extends Keeps
    ? Value
    : never
  : never;

export type KeyOfValue<T> = keyof Infer<T> & (string | number);

/** The keys that `index` was given: one, a list, or a typeset of them. */
export type KeysIn<Given> = Given extends string | number
  ? Given
  : Given extends readonly (string | number)[]
    ? Given[number]
    : Infer<Given>;

export type Indexed<T, Key> = T extends readonly ['OBJECT', { $: infer S }]
  ? IndexedShape<T, S, Key>
  : T extends string | List | StandardSchema
    ? IndexedTypes<T, Key>
    : IndexedShape<T, T, Key>;

export type IndexedShape<T, S, Key> = [Key] extends [keyof S] ? S[Key] : IndexedTypes<T, Key>;

export type IndexedTypes<T, Key> = Claimed<
  At<Infer<T>, Key>,
  At<Input<T>, Key>,
  At<Output<T>, Key>
>;

export type At<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;
