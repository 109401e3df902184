import { daysInMonth } from '../../predicate/format/time';

// ISO dates are read here, and not by `Date`, which takes other forms too, takes 30 February, reads a
// time with no zone in the machine's, and misreads long fractions.

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** The digit at `index`; else `NaN`, which then fails every test of a range. */
function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/** The two digits at `index`, if they are at most `max`; else -1. */
function pairAt(text: string, index: number, max: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  const pair = tens * 10 + ones;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 && pair <= max ? pair : -1;
}

/** The days from 1970 to the `YYYY-MM-DD` that a text starts with; `NaN` if it is no real day. */
function daysOf(text: string): number {
  if (text.length < 10 || text[4] !== '-' || text[7] !== '-') return NaN;
  const century = pairAt(text, 0, 99);
  const yearOfCentury = pairAt(text, 2, 99);
  const month = pairAt(text, 5, 12);
  const day = pairAt(text, 8, 31);
  const year = century * 100 + yearOfCentury;
  if (century < 0 || yearOfCentury < 0 || month < 1 || day < 1 || day > daysInMonth(year, month))
    return NaN;

  // Counted from a March, so that a leap day ends its year; and 400 years early, so that none is negative.
  const years = year + (month > 2 ? 400 : 399);
  const months = month + (month > 2 ? -3 : 9);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 865_566;
}

/** The minutes in the `HH:MM` at `index`, or -1. */
function minutesAt(text: string, index: number): number {
  if (index + 5 > text.length || text[index + 2] !== ':') return -1;
  const hours = pairAt(text, index, 23);
  const minutes = pairAt(text, index + 3, 59);
  return hours < 0 || minutes < 0 ? -1 : hours * 60 + minutes;
}

/** The instant for what a clock shows, given as if in UTC; `NaN` if there is none. */
export type Zone = (clock: number) => number;

/** Milliseconds since 1970, or `NaN`. A day alone is in UTC. A time needs its own zone, or `zone`. */
function timeOf(text: string, zone: Zone | undefined): number {
  const { length } = text;
  const days = daysOf(text);
  if (length <= 10) return days * DAY;
  const minutes = minutesAt(text, 11);
  if (minutes < 0 || (text[10] !== 'T' && text[10] !== 't' && text[10] !== ' ')) return NaN;

  let milliseconds = minutes * MINUTE;
  let end = 16;
  if (length >= 19 && text[16] === ':') {
    const seconds = pairAt(text, 17, 59);
    if (seconds < 0) return NaN;
    milliseconds += seconds * 1000;
    end = 19;
    if (digitAt(text, 20) >= 0 && text[19] === '.') {
      end = 20;
      for (let worth = 100, digit; (digit = digitAt(text, end)) >= 0; end++) {
        milliseconds += digit * worth;
        worth = (worth / 10) | 0;
      }
    }
  }

  const clock = days * DAY + milliseconds;
  if (end === length) return zone && !Number.isNaN(clock) ? zone(clock) : NaN;
  const mark = text[end];
  if (end + 1 === length) return mark === 'Z' || mark === 'z' ? clock : NaN;
  const offset = end + 6 === length ? minutesAt(text, end + 1) : -1;
  if (offset < 0 || (mark !== '+' && mark !== '-')) return NaN;
  return clock + (mark === '+' ? -offset : offset) * MINUTE;
}

/** `+01` and `+0100`, as databases and `date` write them. */
const SHORT_OFFSET = /(:[\d.]+[+-]\d\d)(\d\d)?$/;
const spellOffset = (_all: string, start: string, minutes = '00'): string => `${start}:${minutes}`;

export function readDate(value: unknown, zone?: Zone): Date | undefined {
  if (typeof value !== 'string') return undefined;
  let time = timeOf(value, zone);
  if (Number.isNaN(time)) time = timeOf(value.trim().replace(SHORT_OFFSET, spellOffset), zone);
  if (!Number.isNaN(time)) return new Date(time);
  // A date in a header is written just as `Date` writes one.
  const date = value.endsWith(' GMT') ? new Date(value) : undefined;
  return date?.toUTCString() === value ? date : undefined;
}
