import type { List } from '../syntax/parts';
import { isQualifier } from '../syntax/qualifiers';
import type { Args } from '../syntax/Typeset';
import { type Bounds, maxAbove, sizeBounds, sizeOf } from './bounds';
import { regexArg } from './regex';

// A falsy typeset for members means none, as in RTV.js.

export interface ArrayRules extends Bounds {
  readonly $: unknown;
  readonly unique: boolean;
}

/** `length` overrides `min` and `max`. */
export function arrayRules(args: Args): ArrayRules {
  const length = sizeOf(args.length);
  const min = length ?? sizeOf(args.min);
  const max = length ?? maxAbove(min, sizeOf(args.max));
  return { $: args.$ || undefined, min, max, unique: args.unique === true };
}

export interface TupleRules extends Bounds {
  readonly list: List;
  readonly $rest: unknown;
}

export function tupleRules(args: Args): TupleRules {
  const list = args.$ as List;
  const $rest = args.$rest || undefined;
  return {
    list,
    $rest,
    min: sizeOf(args.min) ?? list.length,
    max: $rest ? undefined : list.length,
  };
}

export function containsRules(args: Args): Bounds & { readonly $: unknown } {
  return { $: args.$, min: sizeOf(args.min) ?? 1, max: sizeOf(args.max) };
}

export function iterableRules(args: Args): { readonly $: unknown } {
  return { $: args.$ || undefined };
}

export interface CollectionRules extends Bounds {
  readonly $keys: unknown;
  readonly keyExp: RegExp | undefined;
  readonly $values: unknown;
  readonly deep: boolean;
}

/** `length`, `min` and `max` all apply. */
export function collectionRules(args: Args, type: 'HASH_MAP' | 'MAP' | 'SET'): CollectionRules {
  const length = sizeOf(args.length);
  const { min, max } = sizeBounds(args);
  const $keys = (type === 'MAP' && args.$keys) || undefined;
  const $values = args.$values || undefined;
  const hasTextKeys = type === 'HASH_MAP' || (args.keyExp !== undefined && isBareString($keys));
  return {
    min: length === undefined ? min : Math.max(length, min ?? 0),
    max: length === undefined ? max : Math.min(length, max ?? Infinity),
    $keys,
    keyExp: hasTextKeys ? regexArg(args, 'keyExp', args.keyFlags) : undefined,
    $values,
    deep: type === 'HASH_MAP' && $values !== undefined && Boolean(args.deep),
  };
}

/** RTV.js applies `keyExp` to a `MAP` only if `$keys` is `STRING` with no more than a qualifier. */
function isBareString(typeset: unknown): boolean {
  if (!Array.isArray(typeset)) return typeset === 'STRING';
  return (
    typeset[typeset.length - 1] === 'STRING' && typeset.length === (isQualifier(typeset[0]) ? 2 : 1)
  );
}
