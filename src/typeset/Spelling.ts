import type { Qualifier } from './qualifiers';
import type { TypeName } from './Typeset';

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
type Typos<T, Depth extends List> = T extends TypeName | Qualifier | ''
  ? never
  : T extends string
    ? string extends T
      ? never
      : T
    : Depth['length'] extends 24
      ? never
      : T extends List
        ? number extends T['length']
          ? never
          : {
              [Index in keyof T]: InList<
                T[Index],
                [undefined, ...T][Index & keyof [undefined, ...T]],
                [...Depth, 0]
              >;
            }[number]
        : T extends (...args: never[]) => unknown
          ? never
          : T extends object
            ? string extends keyof T
              ? 0
              : Typos<T[keyof T], [...Depth, 0]>
            : never;

/** What follows a type's name may be its arguments, of which only some hold typesets. */
type InList<Part, Before, Depth extends List> = Part extends string | List
  ? Typos<Part, Depth>
  : Before extends Qualifier | undefined
    ? Typos<Part, Depth>
    : Before extends 'CUSTOM'
      ? never
      : Before extends 'TUPLE' | 'ANY_OF' | 'ALL_OF'
        ? Part extends { $: readonly (infer Each)[] }
          ? Typos<Each | Part[keyof Part & '$rest'], Depth>
          : never
        : Typos<Part[keyof Part & `$${string}`], Depth>;
