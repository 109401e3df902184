const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const ISO_TIME =
  /^t(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
const ISO_BASIC =
  /^(\d{4})(\d\d)(\d\d)t(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d(?:\.\d+)?)?(?:z|[+-](?:[01]\d|2[0-3])[0-5]\d)$/i;
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

/** For a month from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function isOnCalendar(match: RegExpExecArray | null): boolean {
  if (match === null) return false;
  const month = Number(match[2]);
  const day = Number(match[3]);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(Number(match[1]), month);
}

export const isFullDate = (text: string): boolean => isOnCalendar(DATE.exec(text));

export function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (match === null) return false;
  if (match[3] !== '60') return true;
  // A leap second ends the last minute of the day in UTC.
  const [, hour, minute, , sign, zoneHour = 0, zoneMinute = 0] = match;
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % 1440 === 0;
}

export const isDateTime = (text: string): boolean =>
  (text[10] === 'T' || text[10] === 't') && isFullDate(text.slice(0, 10)) && isTime(text.slice(11));

export const isIsoDateTime = (text: string): boolean =>
  isFullDate(text.slice(0, 10)) && ISO_TIME.test(text.slice(10));

export const isIsoBasicDateTime = (text: string): boolean => isOnCalendar(ISO_BASIC.exec(text));

export const isDuration = (text: string): boolean => DURATION.test(text);
