// What the helpers make of a typeset. `helpers/Reshaper.ts` is the run-time twin.
import type { TypeName } from '../syntax/Typeset';
import type {
  Definition,
  Entered,
  HoldsMany,
  HoldsOne,
  NoShape,
  ShapeType,
  ValidatesShape,
} from './Behind';
import type { OrAbsent, Present } from './Helpers';
import type { Arg, Beyond, List } from './Infer';

/** What becomes of a validator that was written for the old shape. */
export type ValidatorChoice = 'keep' | 'drop';

/** A helper's name, its keys, second shape or choice for defaults, and its choice for validators. */
export interface Change<Helper = string, With = unknown, Choice = ValidatorChoice> {
  helper: Helper;
  with: With;
  choice: Choice;
}

export type DefaultsOf<C extends Change> = [C['with']] extends [never] ? 'keep' : C['with'];

export type ReachOf<C extends Change> = C['helper'] extends 'deepPartial' ? 'deep' : 'top';

export type Reshaped<T, C extends Change, Scopes extends List = []> = T extends List
  ? number extends T['length']
    ? T
    : ReshapedList<Chosen<T, C, Scopes>, C, Scopes>
  : T extends NoShape
    ? T
    : T extends object
      ? ReshapedShape<T, C, Scopes>
      : T;

export type ReshapedShape<S, C extends Change, Scopes extends List> = C['helper'] extends 'partial'
  ? { [Key in keyof S]: OrAbsent<S[Key], DefaultsOf<C>> }
  : C['helper'] extends 'deepPartial'
    ? { [Key in keyof S]: OrAbsent<Reshaped<S[Key], C, Scopes>, DefaultsOf<C>> }
    : C['helper'] extends 'required'
      ? { [Key in keyof S]: Present<S[Key]> }
      : C['helper'] extends 'pick'
        ? Pick<S, C['with'] & keyof S>
        : C['helper'] extends 'omit'
          ? Omit<S, C['with'] & PropertyKey>
          : Omit<S, keyof C['with']> & C['with'];

/** The list, less its validator if that may be dropped: a type predicate then narrows no more. */
export type Chosen<
  T extends List,
  C extends Change,
  Scopes extends List,
> = 'drop' extends C['choice']
  ? [ValidatesShape<T, ReachOf<C>, Scopes>, T] extends [true, readonly [...infer Rest, unknown]]
    ? Readonly<Rest>
    : T
  : T;

export type ReshapedList<T extends List, C extends Change, Scopes extends List> = {
  readonly [Index in keyof T]: ReshapedPart<
    T[Index],
    ([0, ...T] & Beyond)[Index & string],
    C,
    Scopes
  >;
};

export type ReshapedPart<Part, Before, C extends Change, Scopes extends List> = Part extends List
  ? ReachOf<C> extends 'deep'
    ? Reshaped<Part, C, Scopes>
    : Part
  : Part extends NoShape
    ? [Part, ReachOf<C>] extends ['REF', 'top']
      ? 'ANY_OF'
      : Part
    : Before extends TypeName
      ? [Before, ReachOf<C>] extends ['REF', 'top']
        ? Inlined<Part, C, Scopes>
        : ReshapedArgs<Before, Part, C, Entered<Before, Part, Scopes>>
      : ReshapedShape<Part, C, Scopes>;

export type ReshapedArgs<Name, A, C extends Change, Scopes extends List> = {
  [Key in keyof A]: Key extends HoldsOne<Name, ReachOf<C>> | (Name extends ShapeType ? '$' : never)
    ? Reshaped<A[Key], C, Scopes>
    : Key extends
          | HoldsMany<Name, ReachOf<C>>
          | ([Name, ReachOf<C>] extends ['SCOPE', 'deep'] ? '$defs' : never)
      ? ReshapedEach<A[Key], C, Scopes>
      : A[Key];
};

export type ReshapedEach<Many, C extends Change, Scopes extends List> = {
  [Key in keyof Many]: Reshaped<Many[Key], C, Scopes>;
};

/** The arguments of the `ANY_OF` that takes a `REF`'s place. */
export type Inlined<A, C extends Change, Scopes extends List> = Omit<A, 'name'> & {
  readonly $: Definition<Arg<A, 'name'>, Scopes> extends [infer Body, infer Home extends List]
    ? readonly [
        WithinScopes<Reshaped<Body, C, Home>, Home['length'] extends Scopes['length'] ? [] : Home>,
      ]
    : readonly ['ANY'];
};

export type WithinScopes<T, Scopes> = Scopes extends [infer Defs, ...infer Outer]
  ? WithinScopes<readonly ['SCOPE', { readonly $defs: Defs; readonly $: T }], Outer>
  : T;
