import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

const PHRASES: Phrases = {
  required: 'This field is required',
  invalid: 'Enter a valid value',
  notAllowed: 'This value is not allowed',
  mustTick: 'Check this box to continue',
  choose: 'Choose one of the options',
  repeated: 'This entry is already in the list',
  notSame: 'The values do not match',
  invalidKey: 'This name is not allowed',
  unexpectedKey: 'This field is not expected',
  ambiguous: 'This value can be read in more than one way',
  tooDeep: 'This value is too complex',
  tooManyIssues: 'There are more errors than can be shown',
  wrongFormat: 'Enter this in the required format',

  comma: ', ',
  decimalMark: '.',
  exactly: (value) => `The value must be ${value}`,
  oneOf: (list) => `Choose one of: ${list}`,
  contains: (text) => `Include “${text}”`,
  scheme: (list) => `Enter an address that starts with ${list}`,
  fileType: (list) => `Choose a file of type ${list}`,
  multipleOf: (step) => `Enter a multiple of ${step}`,

  characters: {
    min: (count) => `Enter at least ${counted(count, 'character', 'characters')}`,
    max: (count) => `Enter at most ${counted(count, 'character', 'characters')}`,
    exact: (count) => `Enter exactly ${counted(count, 'character', 'characters')}`,
  },
  items: {
    min: (count) => `Choose at least ${counted(count, 'item', 'items')}`,
    max: (count) => `Choose at most ${counted(count, 'item', 'items')}`,
    exact: (count) => `Choose exactly ${counted(count, 'item', 'items')}`,
  },
  keys: {
    min: (count) => `Add at least ${counted(count, 'entry', 'entries')}`,
    max: (count) => `Add at most ${counted(count, 'entry', 'entries')}`,
    exact: (count) => `Add exactly ${counted(count, 'entry', 'entries')}`,
  },
  bytes: {
    min: (size) => `Choose a file of at least ${size}`,
    max: (size) => `Choose a file of at most ${size}`,
  },
  date: {
    min: (date) => `Enter a date on or after ${date}`,
    max: (date) => `Enter a date on or before ${date}`,
  },
  number: {
    min: (bound) => `Enter ${bound} or more`,
    max: (bound) => `Enter ${bound} or less`,
    gt: (bound) => `Enter a number greater than ${bound}`,
    lt: (bound) => `Enter a number less than ${bound}`,
  },

  ask: {
    text: 'Enter text',
    number: 'Enter a number',
    integer: 'Enter a whole number',
    boolean: 'Choose yes or no',
    file: 'Choose a file',
    list: 'Enter a list of values',
    date: 'Enter a valid date',
    time: 'Enter a valid time',
    month: 'Enter a valid month',
    week: 'Enter a valid week',
    dateTime: 'Enter a valid date and time',
    email: 'Enter a valid email address',
    url: 'Enter a valid web address',
    hostname: 'Enter a valid host name',
    ip: 'Enter a valid IP address',
    uuid: 'Enter a valid UUID',
    alphanumeric: 'Use only the letters A to Z and digits',
  },
  causes: {
    several_values: 'Enter only one value',
    decimal_comma: 'Use a point for decimals, and no commas',
    thousands_separator: 'Enter the number with no separators between thousands',
    too_many_digits: 'This number has too many digits',
    not_year_first: 'Enter the date as YYYY-MM-DD',
    no_such_day: 'This date does not exist',
    no_time_zone: 'Include a time zone',
    no_such_time: 'This time does not exist, because the clocks go forward',
    unread_body: 'The content of the request was not read',
    not_awaited: 'The value was not ready',
  },
};

/**
 * Words an issue in English, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: en });
 */
export function en(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
