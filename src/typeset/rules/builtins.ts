import { isDate } from '../../predicate/builtins';
import { isFullDate } from '../../predicate/format/time';
import { isSymbol } from '../../predicate/primitives';
import type { List } from '../syntax/parts';
import type { Args } from '../syntax/Typeset';
import { type Bounds, choicesOf, sizeBounds, sizeOf } from './bounds';

export interface Choices {
  readonly oneOf: readonly unknown[] | undefined;
}

export function symbolRules(args: Args): Choices {
  return { oneOf: choicesOf(args.oneOf, isSymbol) };
}

export function binaryRules(args: Args): Choices & Bounds {
  return { oneOf: choicesOf(args.oneOf, (one) => typeof one === 'string'), ...sizeBounds(args) };
}

export function fileRules(args: Args): Bounds & { readonly mime: readonly string[] | undefined } {
  const mimes = choicesOf(args.mime, (one) => typeof one === 'string');
  return { mime: mimes?.map((mime) => String(mime).toLowerCase()), ...sizeBounds(args) };
}

/** Whether it is a day with more after it, but no zone. `Date` would read that as local time. */
export function lacksZone(arg: unknown): arg is string {
  return (
    typeof arg === 'string' &&
    arg.length > 10 &&
    !/z|:.*[+-]\d|gmt|ut|[ecmp][sd]t/i.test(arg.slice(10))
  );
}

function timeOf(arg: unknown): number | undefined {
  const isTime =
    typeof arg === 'string' ? isFullDate(arg.slice(0, 10)) : typeof arg === 'number' || isDate(arg);
  const zoned = lacksZone(arg) ? arg + (/t/i.test(arg[10]) ? 'Z' : ' UTC') : arg;
  const time = isTime ? new Date(zoned as string).getTime() : NaN;
  return Number.isNaN(time) ? undefined : time;
}

/** Bounds are in milliseconds. An invalid date is within none. */
export function dateRules(args: Args): Bounds & { readonly valid: boolean } {
  const min = timeOf(args.min);
  const max = timeOf(args.max);
  return { min, max, valid: args.valid === true || min !== undefined || max !== undefined };
}

export interface FunctionRules {
  readonly kind: string | undefined;
  readonly arity: number | undefined;
}

export function functionRules({ kind, arity }: Args): FunctionRules {
  const isKind = kind === 'async' || kind === 'generator' || kind === 'asyncGenerator';
  return { kind: isKind ? kind : undefined, arity: sizeOf(arity) };
}

export function jsonRules(args: Args): { readonly deep: boolean } {
  return { deep: args.deep === true };
}

export function anyOfRules(args: Args): {
  readonly exclusive: boolean;
  readonly blame: number | 'all' | undefined;
} {
  const { blame, $ } = args;
  const isBranch = blame === 'all' || (typeof blame === 'number' && blame in ($ as List));
  return { exclusive: args.exclusive === true, blame: isBranch ? blame : undefined };
}
