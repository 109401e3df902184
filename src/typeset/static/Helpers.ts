// The typesets that the functions in `helpers/` take and return.
import type { Qualifier } from '../syntax/qualifiers';
import type { Falsy, TypesetLike } from '../syntax/Typeset';
import type { List, MayBeAbsent } from './Infer';

/** A shape, or a list that leads to shapes. */
export type Shaped = TypesetLike & object;

export type ShapeIn<T> = T extends readonly [...List, infer Last]
  ? T extends readonly [unknown] | readonly [Qualifier, unknown]
    ? Last
    : Last extends { $: infer S }
      ? S
      : never
  : T;

export type OrAbsent<T, Defaults = 'keep'> = T extends Falsy
  ? T
  : Defaults extends 'drop'
    ? readonly ['ANY_OF', { readonly $: readonly [T, 'UNDEFINED']; readonly '~unfilled': true }]
    : readonly ['ANY_OF', { readonly $: readonly [T, 'UNDEFINED'] }];

export type Present<T> = T extends Falsy
  ? T
  : T extends readonly ['ANY_OF', { readonly $: readonly [infer Inner, 'UNDEFINED'] }]
    ? Present<Inner>
    : [MayBeAbsent<T>] extends [never]
      ? T
      : readonly [
          'ALL_OF',
          { readonly $: readonly [readonly ['NOT', { readonly $: 'UNDEFINED' }], T] },
        ];

export type Literals<Value> = readonly ['LITERAL', { readonly oneOf: readonly Value[] }];

export type Ref<Name> = readonly ['REF', { readonly name: Name }];
