import { readDate } from '../../read/input/dates';
import { readBigInt } from '../../read/input/numbers';

function must<T>(reading: T | undefined, what: string): T {
  if (reading === undefined) throw new Error(`expected ${what}`);
  return reading;
}

const date = {
  $: ['DATE', { valid: true }] as const,
  decode: (text: string | number): Date =>
    typeof text === 'number'
      ? new Date(text)
      : must(readDate(text), 'an ISO date, or a date and time with its zone'),
  encode: (value: Date): string => value.toISOString(),
};

const bigint = {
  $: 'BIGINT' as const,
  decode: (digits: string | number): bigint => must(readBigInt(digits), 'a whole number'),
  encode: (value: bigint): string => `${value}`,
};

/**
 * Ready `codec` arguments, for a `STRING` or a number.
 * @example decode(body, { at: [STRING, { format: 'date-time', codec: codecs.date }] });
 */
export const codecs = { date, bigint } as const;

/** The other exact ways to write a value, for a type that refuses what a ready codec encodes. */
export function otherEncodings(codec: unknown, value: unknown): unknown[] {
  if (codec === bigint) return Number.isSafeInteger(Number(value)) ? [Number(value)] : [];
  if (codec !== date) return [];
  const text = date.encode(value as Date);
  return [text.replace('T00:00:00.000Z', ''), text.replace('.000Z', 'Z'), Number(value)];
}
