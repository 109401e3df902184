import type { Qualifier } from '../syntax/qualifiers';
import type { StandardSchema, TypeName, Unchecked } from '../syntax/Typeset';
import type { Callable, Class, Limited, List } from './Infer';

/**
 * `T`, unless it holds a string that is no type's name. A name that was widened to `string` passes.
 *
 * An indexed access, where a conditional type would be usual: TypeScript judges the former by a
 * type parameter's constraint, so generic code can pass its typesets on.
 */
export type Spelt<T> = T & Verdicts<Typos<T, []>>[Verdict<T>];

export interface Verdicts<Typo> {
  right: unknown;
  [wrong: number]: { 'unknown type name': Exclude<Typo, Found> };
}

/**
 * Only a typo that is certain counts, whatever type parameters stand beside it. Comparing arrays
 * lets TypeScript decide as soon as it sees `Found`. Until then it takes both branches to be
 * possible, except one that is `any`: so `any` is the verdict "wrong", and picks the index signature.
 * The 0 is for a type parameter: were its constraint to give `never[]`, both branches would count.
 */
export type Verdict<T> = T extends unknown
  ? Found[] extends (Typos<T, []> | 0)[]
    ? Unchecked
    : 'right'
  : never;

export type Found = 1;

/** The misspelt names, and `Found` if there are any. */
export type Typos<T, Depth extends List> = T extends TypeName | Qualifier | '' | Limited
  ? never
  : T extends string
    ? string extends T
      ? never
      : T | Found
    : Depth['length'] extends 24
      ? never
      : T extends List
        ? T[number] extends TypeName | Qualifier
          ? never
          : number extends T['length']
            ? never
            : | Typos<T[0] extends Qualifier ? T[1] : T[0], [...Depth, 0]>
              | InList<T[number], T[number], [...Depth, 0]>
        : T extends Callable | Class | StandardSchema
          ? never
          : T extends object
            ? string extends keyof T
              ? never
              : Typos<T[keyof T], [...Depth, 0]>
            : never;

export type Listing = 'TUPLE' | 'ANY_OF' | 'ALL_OF';

/** Past the first type, an object is a Standard Schema or arguments, of which only some hold typesets. */
export type InList<Part, Parts, Depth extends List> = Part extends string | List
  ? Typos<Part, Depth>
  : Part extends StandardSchema
    ? never
    : 'CUSTOM' extends Parts
      ? never
      : InArgument<Part, keyof Part, Parts, Depth>;

export type InArgument<
  Args,
  Key extends keyof Args,
  Parts,
  Depth extends List,
> = Key extends `$${string}` ? InValue<Args[Key], Key, Parts, Depth> : never;

export type InValue<Arg, Key, Parts, Depth extends List> = Arg extends List
  ? Typos<Key extends '$' ? Listed<Arg, Extract<Parts, TypeName>> : Arg, Depth>
  : Typos<Arg, Depth>;

/** A list in `$` is one typeset or several, by its type. Where that is unclear, objects are let be. */
export type Listed<Arg extends List, Names> = [Names] extends [Listing]
  ? Arg[number]
  : [Names & Listing] extends [never]
    ? Arg
    : Extract<Arg[number], string | List>;
