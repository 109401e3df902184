import { isFullDate } from '../../predicate/format/time';
import { nounOf } from '../../result/describe';
import type { Subject } from '../../result/Failure';
import type { Wording } from '../../result/wording';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import type { List } from '../../typeset/syntax/parts';
import type { TypeName } from '../../typeset/syntax/Typeset';
import { readDate, type Zone } from './dates';
import { hasThousandsPoints, isDecimal, plainDigits, readNumberText } from './numbers';

/** Why a value could not be converted, as an issue's `params.cause` names it, and in words. */
export const CAUSES = {
  several_values: 'several values for one field',
  decimal_comma: 'a number with a comma; use a decimal point, and no separators',
  thousands_separator: 'a number with a point that may mark thousands; use no separators',
  too_many_digits: 'a number with too many digits to hold exactly',
  fraction: 'a number with a fraction',
  not_year_first: 'a date that is not written as YYYY-MM-DD, year first',
  no_such_day: 'a day that is not on the calendar',
  no_time_zone: 'a time with no time zone',
  no_such_time: 'a local time that the clocks skip',
  unread_body: 'a request or a response; pass what its formData() or json() gives',
  not_awaited: 'a promise; pass what it gives',
};

export type Cause = keyof typeof CAUSES;

export function causeForNumber(text: string, type: TypeName): Cause | undefined {
  if (text.includes(',') && /^[+-]?[\d.,]*\d$/.test(text)) return 'decimal_comma';
  if (hasThousandsPoints(text)) return 'thousands_separator';
  if (!isDecimal(text)) return undefined;
  const number = readNumberText(text);
  if (number !== undefined && !Number.isInteger(number)) return 'fraction';
  if (type === 'BIGINT') return undefined;
  const isHeld = type === 'SAFE_INT' ? Number.isSafeInteger(number) : number !== undefined;
  return isHeld ? undefined : 'too_many_digits';
}

export function causeForDate(text: string, zone: Zone | undefined): Cause | undefined {
  if (readDate(text, (clock) => clock)) return zone ? 'no_such_time' : 'no_time_zone';
  if (/^\d{4}-\d\d-\d\d/.test(text))
    return isFullDate(text.slice(0, 10)) ? undefined : 'no_such_day';
  return /^\d{1,4}[./-] ?\d\d?[./-] ?\d/.test(text) ? 'not_year_first' : undefined;
}

const SCALAR_KINDS: List = ['string', 'number', 'bigint', 'boolean', 'Date', 'file'];

function causeFor(value: unknown, type: TypeName, zone: Zone | undefined): Cause | undefined {
  const { kind } = GRAMMAR[type];
  if (Array.isArray(value))
    return value.length > 1 && SCALAR_KINDS.includes(kind) ? 'several_values' : undefined;
  if (typeof value !== 'string') return undefined;
  if (kind === 'number' || kind === 'bigint') return causeForNumber(plainDigits(value), type);
  return kind === 'Date' ? causeForDate(value.trim(), zone) : undefined;
}

/** What the issue should say of a value that is not of its type, if more can be said than that. */
export function whyNotConverted(
  value: unknown,
  { type, args }: Pick<Subject, 'type' | 'args'>,
  zone: Zone | undefined,
): Partial<Wording> | undefined {
  const cause = causeFor(value, type, zone);
  return cause && wordingFor(cause, type, args);
}

/** For an object that was passed in place of the data that it leads to. */
export function causeForStandIn(kind: string | undefined): Cause {
  if (kind === 'URL') return 'several_values';
  return kind === 'Promise' ? 'not_awaited' : 'unread_body';
}

export function whyNoData(kind: string | undefined): Partial<Wording> {
  return wordingFor(causeForStandIn(kind), 'OBJECT');
}

function wordingFor(cause: Cause, type: TypeName, args?: Subject['args']): Partial<Wording> {
  return {
    message: `expected ${nounOf(type, args)}, got ${CAUSES[cause]}`,
    params: { type, cause },
  };
}
