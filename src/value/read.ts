import { toDecimal } from '../predicate/decimal';
import { isIntegerText } from '../predicate/format/text';
import { isDateTime, isFullDate, isIsoDateTime } from '../predicate/format/time';
import { type Dictionary, setOwn } from '../predicate/objects';

// Each reader returns the one obvious reading of a value, or undefined if there is none.

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

export function readNumber(value: unknown): number | undefined {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
  const match = typeof value === 'string' ? DECIMAL.exec(value.trim()) : null;
  const number = Number(match?.[0]);
  if (match === null || !Number.isFinite(number)) return undefined;
  if (!Number.isInteger(number)) return number;
  // A fraction may be rounded, but a whole number must be the very one that was written.
  const written = withoutTrailingZeros((match[1] + (match[2] ?? '')).replace(/^0+/, ''));
  return written === withoutTrailingZeros(`${toDecimal(Math.abs(number))[0]}`) ? number : undefined;
}

export function readBigInt(value: unknown): bigint | undefined {
  const isExact =
    typeof value === 'string' ? isIntegerText(value.trim()) : Number.isSafeInteger(value);
  return isExact ? BigInt(value as string) : undefined;
}

export function readBoolean(value: unknown): boolean | undefined {
  const word = typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() : '';
  if (/^(?:true|1|on|yes)$/i.test(word)) return true;
  return /^(?:false|0|off|no)$/i.test(word) ? false : undefined;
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

/** A day is read as UTC. A time needs its zone. */
export function readDate(value: unknown): Date | undefined {
  const text = typeof value === 'string' ? value.trim().toUpperCase() : '';
  if (!isFullDate(text) && !isDateTime(text) && !isIsoDateTime(text)) return undefined;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The fields of `URLSearchParams` or `FormData`. A repeated key makes a list. */
export function readFields(value: unknown): Dictionary | undefined {
  if (typeof value !== 'object' || value === null || !(Symbol.toStringTag in value))
    return undefined;
  const tag = value[Symbol.toStringTag];
  if ((tag !== 'URLSearchParams' && tag !== 'FormData') || !(Symbol.iterator in value))
    return undefined;
  const fields: Dictionary = {};
  for (const [key, field] of value as Iterable<[string, unknown]>) {
    if (!Object.hasOwn(fields, key)) setOwn(fields, key, field);
    else if (Array.isArray(fields[key])) fields[key].push(field);
    else setOwn(fields, key, [fields[key], field]);
  }
  return fields;
}
