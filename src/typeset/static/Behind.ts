// The shapes and validators that the helpers meet in a typeset. `helpers/behind.ts` is the run-time twin.
import type { Falsy, StandardSchema, TypeName, Unchecked } from '../syntax/Typeset';
import type { Arg, Beyond, Callable, Class, List } from './Infer';
import type { Found } from './Spelling';

export type ShapeType = 'OBJECT' | 'PLAIN_OBJECT' | 'CLASS_OBJECT' | 'ANY_OBJECT';
export type NoShape = string | List | Callable | Class | StandardSchema | Falsy;

/** How far a search goes. With `keys`, an intersection counts as one shape. */
export type Reach = 'top' | 'keys' | 'deep';

/** The arguments of a type that hold one typeset, and those that hold several. */
export type HoldsOne<Name, R> = Name extends 'SCOPE'
  ? '$'
  : R extends 'deep'
    ? Name extends ShapeType | 'TUPLE'
      ? '$rest'
      : Name extends 'ARRAY' | 'ITERABLE'
        ? '$'
        : Name extends 'MAP'
          ? '$keys' | '$values'
          : Name extends 'HASH_MAP' | 'SET'
            ? '$values'
            : never
    : never;
export type HoldsMany<Name, R> = Name extends 'ANY_OF' | 'ALL_OF'
  ? '$'
  : R extends 'deep'
    ? Name extends 'TUPLE'
      ? '$'
      : Name extends ShapeType
        ? '$patterns'
        : never
    : never;

export type Each<Many> = Many extends List
  ? Many[number]
  : string extends keyof Many
    ? never
    : Many[keyof Many];
export type InnerOf<Name, A, R> =
  A[HoldsOne<Name, R> & keyof A] | Each<A[HoldsMany<Name, R> & keyof A]>;

/** `Scopes` lists the `$defs` around a place, innermost first. */
export type Entered<Name, A, Scopes extends List> = Name extends 'SCOPE'
  ? [Arg<A, '$defs'>, ...Scopes]
  : Scopes;

/** What a name stands for and the scopes to read that in, or `[]`. */
export type Definition<Name, Scopes> = Scopes extends [infer Defs, ...infer Outer]
  ? Name extends keyof Defs
    ? [Defs[Name], Scopes]
    : Definition<Name, Outer>
  : [];

/** Each type of a list that has arguments, given or implied, as `[name, arguments]`. */
export type UsesOf<T extends List> = number extends T['length']
  ? never
  : { [Index in keyof T]: UseOf<T[Index], ([0, ...T] & Beyond)[Index & string]> }[number];

export type UseOf<Part, Before> = Part extends List
  ? ['ARRAY', { $: Part }]
  : Part extends NoShape
    ? never
    : Before extends TypeName
      ? [Before, Part]
      : ['OBJECT', { $: Part }];

/** The union of the nearest shapes. `Seen` has the definitions on the way here. */
export type ShapesOf<T, R extends Reach, Scopes extends List = [], Seen = never> = T extends List
  ? 0 extends 1 & T
    ? never
    : ShapesOfUse<UsesOf<T>, R, Scopes, Seen>
  : T extends NoShape
    ? never
    : T extends object
      ? T
      : never;

export type ShapesOfUse<Use, R extends Reach, Scopes extends List, Seen> = Use extends [
  infer Name,
  infer A,
]
  ? Name extends 'REF'
    ? [Arg<A, 'name'>, Scopes['length']] extends Seen
      ? never
      : Definition<Arg<A, 'name'>, Scopes> extends [infer Body, infer Home extends List]
        ? ShapesOf<Body, R, Home, Seen | [Arg<A, 'name'>, Scopes['length']]>
        : never
    : [Name, R] extends ['ALL_OF', 'keys']
      ? Merged<KeysOfEach<InnerOf<Name, A, R>, Scopes, Seen>>
      : OwnShape<Name, A> | ShapesOf<InnerOf<Name, A, R>, R, Entered<Name, A, Scopes>, Seen>
  : never;

export type OwnShape<Name, A> = Name extends ShapeType ? Exclude<A['$' & keyof A], NoShape> : never;

export type KeysOfEach<Branch, Scopes extends List, Seen> = Branch extends unknown
  ? ShapesOf<Branch, 'keys', Scopes, Seen> extends infer Shapes
    ? [Shapes] extends [never]
      ? never
      : Record<keyof Shapes, 0>
    : never
  : never;

export type AnyKey<Shapes> = Shapes extends unknown ? keyof Shapes : never;
export type Merged<Shapes> = [Shapes] extends [never] ? never : Record<AnyKey<Shapes>, 0>;

/** Has the keys that are in at least one shape. Of a list whose order is lost, any key may be. */
export type AllKeys<T> = T extends List
  ? number extends T['length']
    ? Beyond
    : Record<AnyKey<ShapesOf<T, 'top'>>, 0>
  : T;

/** Has the keys that a union's shapes have in common, and all those of an intersection's. */
export type CommonKeys<T> = T extends List
  ? number extends T['length']
    ? Beyond
    : ShapesOf<T, 'keys'>
  : T;

/** Whether a list ends in a validator that would see a changed shape. */
export type ValidatesShape<T, R extends Reach, Scopes extends List> = T extends readonly [
  ...List,
  infer Last extends Callable,
]
  ? Last extends StandardSchema
    ? false
    : [ShapesOf<T, R, Scopes>] extends [never]
      ? false
      : true
  : false;

/** `Found` if a helper would meet such a validator. */
export type ShapeValidators<
  T,
  R extends Reach,
  Scopes extends List,
  Depth extends List,
> = T extends string
  ? never
  : Depth['length'] extends 16
    ? never
    : T extends List
      ? 0 extends 1 & T
        ? never
        : true extends ValidatesShape<T, R, Scopes>
          ? Found
          : ValidatorsOfUse<UsesOf<T>, R, Scopes, [...Depth, 0]>
      : R extends 'deep'
        ? T extends NoShape
          ? never
          : ShapeValidators<Each<T>, R, Scopes, [...Depth, 0]>
        : never;

export type ValidatorsOfUse<
  Use,
  R extends Reach,
  Scopes extends List,
  Depth extends List,
> = Use extends [infer Name, infer A]
  ? [Name, R] extends ['REF', 'top']
    ? Definition<Arg<A, 'name'>, Scopes> extends [infer Body, infer Home extends List]
      ? ShapeValidators<Body, R, Home, Depth>
      : never
    : ShapeValidators<
        | InnerOf<Name, A, R>
        | (R extends 'deep'
            ? Each<Name extends 'SCOPE' ? Arg<A, '$defs'> : OwnShape<Name, A>>
            : never),
        R,
        Entered<Name, A, Scopes>,
        Depth
      >
  : never;

/** No `this` fits this if `T` has a validator on a shape. It is built as `Spelt` is, for generic code. */
export type Unvalidated<T, R extends Reach = 'top'> = ValidatorVerdicts[ValidatorVerdict<T, R>];

export interface ValidatorVerdicts {
  right: unknown;
  [wrong: number]: "it is refined: pass { validator: 'keep' } or { validator: 'drop' }";
}

export type ValidatorVerdict<T, R extends Reach> = T extends unknown
  ? Found[] extends (ShapeValidators<T, R, [], []> | 0)[]
    ? Unchecked
    : 'right'
  : never;
