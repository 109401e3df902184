import { isIterable } from '../../predicate/protocols';
import { isOfType } from '../../typeset/rules/number';
import type { List, TypeUse } from '../../typeset/syntax/parts';
import type { Args } from '../../typeset/syntax/Typeset';
import { readDate, type Zone } from './dates';
import { readBigInt, readNumber, textReaderOf } from './numbers';

// Each reader returns the one obvious reading of a value, or undefined if there is none.

export function readBoolean(value: unknown): boolean | undefined {
  if (value === 'true' || value === 'false') return value === 'true';
  const word = typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() : '';
  if (/^(?:true|1|on|yes)$/i.test(word)) return true;
  return /^(?:false|0|off|no)$/i.test(word) ? false : undefined;
}

/** Of several values for a checkbox, the one that counts: a hidden field may stand before the box. */
export function lastTick(values: List): string | undefined {
  if (values.length < 2 || !values.every((one) => typeof one === 'string')) return undefined;
  const last = values.filter((one) => !isBlank(one)).at(-1);
  return readBoolean(last) === undefined ? undefined : last;
}

export function readNull(value: unknown): null | undefined {
  return typeof value === 'string' && value.trim() === 'null' ? null : undefined;
}

export function readString(value: unknown): string | undefined {
  const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return isExact || typeof value === 'boolean' || typeof value === 'bigint'
    ? `${value}`
    : undefined;
}

/** A line of a file may end in a carriage return. */
const trimmed = (value: unknown): unknown =>
  (typeof value === 'string' && value.trim()) || undefined;

export function readLiteral(value: unknown, oneOf: List): unknown {
  if (oneOf.includes(value)) return undefined;
  const hasFraction = oneOf.some((one) => typeof one === 'number' && one % 1 !== 0);
  const readings = [
    readNumber(value, textReaderOf(hasFraction ? 'FINITE' : 'INT')),
    ...[readBoolean, readNull, readString, readBigInt, trimmed].map((read) => read(value)),
  ];
  return readings.find((reading) => reading !== undefined && oneOf.includes(reading));
}

function readingOf(
  value: unknown,
  { type, args }: Pick<TypeUse, 'type' | 'args'>,
  zone?: Zone,
): unknown {
  switch (type) {
    case 'STRING':
      return readString(value);
    case 'INT':
    case 'FINITE':
    case 'NUMBER':
    case 'SAFE_INT':
    case 'FLOAT': {
      const number = readNumber(value, textReaderOf(type));
      return isOfType(type, number) ? number : undefined;
    }
    case 'DATE':
      return readDate(value, zone);
    case 'BOOLEAN':
      return readBoolean(value);
    case 'BIGINT':
      return readBigInt(value);
    case 'NULL':
      return readNull(value);
    case 'LITERAL':
      return readLiteral(value, args?.oneOf as List);
    default:
      return undefined;
  }
}

/** The value as a scalar type would have it; the value itself if there is no one reading. */
export function readScalar(
  value: unknown,
  use: Pick<TypeUse, 'type' | 'args'>,
  zone?: Zone,
): unknown {
  const reading = readingOf(value, use, zone);
  return reading === undefined ? value : reading;
}

/** Whether a value can stand for a list that holds only it. */
export function isLone(value: unknown): boolean {
  return value !== undefined && value !== null && (typeof value !== 'object' || !isIterable(value));
}

/** A lone value as an `ARRAY` or a `SET`, or an array as a `SET`; else the value itself. */
export function readList(value: unknown, type: 'ARRAY' | 'SET'): unknown {
  if (type === 'ARRAY') return isLone(value) ? [value] : value;
  return isLone(value) || Array.isArray(value) ? new Set([value].flat()) : value;
}

/** The arguments of a `STRING` that change its text. */
export interface Tidying {
  readonly trim?: unknown;
  readonly case?: unknown;
}

export function tidy(text: string, args: Tidying): string {
  const trimmed = args.trim === true ? text.trim() : text;
  if (args.case === 'lower') return trimmed.toLowerCase();
  return args.case === 'upper' ? trimmed.toUpperCase() : trimmed;
}

export function tidies(args: Args | undefined): boolean {
  return args?.trim === true || args?.case !== undefined;
}

export function isBlank(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  if (value.length === 0) return true;
  // Nearly all text starts with a visible ASCII character, and need not be trimmed to tell.
  const first = value.charCodeAt(0);
  return (first <= 32 || first >= 127) && value.trim() === '';
}
