import type { FormatName } from './formats';

// Formats as regex sources with no flags, for where a format cannot be named.

/** A date that is on the calendar, with `dash` between its parts. */
function calendar(dash: string): string {
  const leapYear = '(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)';
  const monthAndDay = [
    `(?:0[1-9]|1[0-2])${dash}(?:0[1-9]|1\\d|2[0-8])`,
    `(?:0[13-9]|1[0-2])${dash}(?:29|30)`,
    `(?:0[13578]|1[02])${dash}31`,
  ];
  return `(?:\\d{4}${dash}(?:${monthAndDay.join('|')})|${leapYear}${dash}02${dash}29)`;
}

/** An ISO 8601 date and time, with a zone and optional seconds. */
export function dateTimePattern(dash: string, separator: string, colon: string): string {
  const clock = `(?:[01]\\d|2[0-3])${colon}[0-5]\\d`;
  return `^${calendar(dash)}${separator}${clock}(?:${colon}[0-5]\\d(?:\\.\\d+)?)?(?:[Zz]|[+-]${clock})$`;
}

/** The formats that JSON Schema has no name for, but that a pattern can say. */
export const PATTERNS: Readonly<Partial<Record<FormatName, string>>> = {
  numeric: '^-?\\d+(?:\\.\\d+)?$',
  integer: '^-?\\d+$',
  alphanumeric: '^[A-Za-z0-9]+$',
  base64: '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  'local-time': '^(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,3})?)?$',
  month: '^\\d{4}-(?:0[1-9]|1[0-2])$',
  week: '^\\d{4}-W(?:0[1-9]|[1-4]\\d|5[0-3])$',
  'iso-date-time': /*#__PURE__*/ dateTimePattern('-', '[Tt]', ':'),
  'iso-basic-date-time': /*#__PURE__*/ dateTimePattern('', '[Tt]', ''),
};
