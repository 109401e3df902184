const DATE = /^\d\d\d\d-\d\d-\d\d$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):(?:[0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
/** Every RFC 3339 date and time but those with a leap day or a leap second, in one pass. */
const PLAIN_DATE_TIME =
  /^\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)t(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
const ISO_DATE_TIME =
  /^\d\d\d\d-\d\d-\d\dt(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
const ISO_BASIC =
  /^\d{8}t(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d(?:\.\d+)?)?(?:z|[+-](?:[01]\d|2[0-3])[0-5]\d)$/i;
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

/** For a month from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

/** For a text that starts with a year, and has the digits of a month and a day at these indexes. */
function isOnCalendar(text: string, monthAt = 5, dayAt = 8): boolean {
  const month = twoDigitsAt(text, monthAt);
  const day = twoDigitsAt(text, dayAt);
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= daysInMonth(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), month);
}

export const isFullDate = (text: string): boolean => DATE.test(text) && isOnCalendar(text);

/** Whether a well-formed time is in the last minute of the day in UTC, as a leap second must be. */
function endsTheDay(time: string): boolean {
  const [, hour, minute, sign, zoneHour = 0, zoneMinute = 0] = TIME.exec(time) as RegExpExecArray;
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % 1440 === 0;
}

export const isTime = (text: string): boolean =>
  TIME.test(text) && (text[6] !== '6' || endsTheDay(text));

export const isDateTime = (text: string): boolean =>
  PLAIN_DATE_TIME.test(text) ||
  ((text[10] === 'T' || text[10] === 't') &&
    isFullDate(text.slice(0, 10)) &&
    isTime(text.slice(11)));

export const isIsoDateTime = (text: string): boolean =>
  ISO_DATE_TIME.test(text) && isOnCalendar(text);

export const isIsoBasicDateTime = (text: string): boolean =>
  ISO_BASIC.test(text) && isOnCalendar(text, 4, 6);

export const isDuration = (text: string): boolean => DURATION.test(text);

// As HTML inputs of these types send them.

export const isLocalTime = (text: string): boolean =>
  /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/.test(text);

export const isMonth = (text: string): boolean => isFullDate(`${text}-01`);

/** A year has a 53rd week if it starts or ends on a Thursday. */
export const isWeek = (text: string): boolean =>
  /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/.test(text) &&
  (!text.endsWith('53') ||
    ['01-01', '12-31'].some((day) => new Date(text.slice(0, 5) + day).getUTCDay() === 4));
