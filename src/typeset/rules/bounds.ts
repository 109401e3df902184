import type { Args } from '../syntax/Typeset';

/** Inclusive limits. Undefined means none. */
export interface Bounds<T = number> {
  readonly min: T | undefined;
  readonly max: T | undefined;
}

/** A length or count, or undefined if the argument is none. */
export function sizeOf(arg: unknown): number | undefined {
  return typeof arg === 'number' && arg >= 0 && arg !== Infinity ? arg : undefined;
}

/** In RTV.js's own types, a `max` below `min` is ignored. */
export function maxAbove(min: number | undefined, max: number | undefined): number | undefined {
  return min !== undefined && max !== undefined && max < min ? undefined : max;
}

export function sizeBounds(args: Args): Bounds {
  return { min: sizeOf(args.min), max: sizeOf(args.max) };
}

/** `oneOf` as a list; undefined if it is empty, or a lone value that is not `isMember`. */
export function choicesOf(
  oneOf: unknown,
  isMember: (value: unknown) => boolean,
): readonly unknown[] | undefined {
  if (oneOf === undefined) return undefined;
  if (Array.isArray(oneOf)) return oneOf.length > 0 ? oneOf : undefined;
  return isMember(oneOf) ? [oneOf] : undefined;
}
