import type { Qualifier } from '../syntax/qualifiers';
import type { TypeName } from '../syntax/Typeset';
import type { Limited } from './Infer';

/**
 * `T`, unless it holds a string that is no type's name. A name that was widened to `string` passes.
 *
 * An indexed access, where a conditional type would be usual: TypeScript judges the former by a
 * type parameter's constraint, so generic code can pass its typesets on.
 */
export type Spelt<T> = T & Verdicts<Typos<T, []>>[Verdict<T>];

interface Verdicts<Typo> {
  right: unknown;
  wrong: { 'unknown type name': Typo };
}

type Verdict<T> = T extends unknown
  ? [Typos<T, []>] extends [never]
    ? 'right'
    : Judge<Typos<T, []>>
  : never;

type Judge<Typo> = Typo extends string ? 'wrong' : 'right';

type List = readonly unknown[];

/** The misspelt names; or 0 for an open shape, as in the constraint of a type parameter. */
type Typos<T, Depth extends List> = T extends TypeName | Qualifier | '' | Limited
  ? never
  : T extends string
    ? string extends T
      ? never
      : T
    : Depth['length'] extends 24
      ? never
      : T extends List
        ? T[number] extends TypeName | Qualifier
          ? never
          : number extends T['length']
            ? never
            : | Typos<T[0] extends Qualifier ? T[1] : T[0], [...Depth, 0]>
              | InList<T[number], T[number], [...Depth, 0]>
        : T extends ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown)
          ? never
          : T extends object
            ? string extends keyof T
              ? 0
              : Typos<T[keyof T], [...Depth, 0]>
            : never;

type Listing = 'TUPLE' | 'ANY_OF' | 'ALL_OF';

/** Past the first type, an object is arguments, of which only some hold typesets. */
type InList<Part, Parts, Depth extends List> = Part extends string | List
  ? Typos<Part, Depth>
  : 'CUSTOM' extends Parts
    ? never
    : InArgument<Part, keyof Part, Parts, Depth>;

type InArgument<Args, Key extends keyof Args, Parts, Depth extends List> = Key extends `$${string}`
  ? InValue<Args[Key], Key, Parts, Depth>
  : never;

type InValue<Arg, Key, Parts, Depth extends List> = Arg extends List
  ? Typos<Key extends '$' ? Listed<Arg, Extract<Parts, TypeName>> : Arg, Depth>
  : Typos<Arg, Depth>;

/** A list in `$` is one typeset or several, by its type. Where that is unclear, objects are let be. */
type Listed<Arg extends List, Names> = [Names] extends [Listing]
  ? Arg[number]
  : [Names & Listing] extends [never]
    ? Arg
    : Extract<Arg[number], string | List>;
