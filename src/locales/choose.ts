import { getOwn } from '../predicate/objects';
import type { IssueCode } from '../typeset/syntax/Issue';
import type { Issue } from '../typeset/syntax/Typeset';
import type { Phrases, Wanted } from './Phrases';
import { showDate, showMime, showSize } from './show';

type Params = Readonly<Record<string, unknown>>;

const WANTED_BY_TYPE: Readonly<Record<string, Wanted>> = {
  STRING: 'text',
  NUMBER: 'number',
  FINITE: 'number',
  FLOAT: 'number',
  INT: 'integer',
  SAFE_INT: 'integer',
  BIGINT: 'integer',
  BOOLEAN: 'boolean',
  DATE: 'date',
  FILE: 'file',
  ARRAY: 'list',
  TUPLE: 'list',
  SET: 'list',
};

const WANTED_BY_FORMAT: Readonly<Record<string, Wanted>> = {
  date: 'date',
  time: 'time',
  'local-time': 'time',
  month: 'month',
  week: 'week',
  'date-time': 'dateTime',
  'iso-date-time': 'dateTime',
  'iso-basic-date-time': 'dateTime',
  email: 'email',
  url: 'url',
  uri: 'url',
  'uri-reference': 'url',
  hostname: 'hostname',
  ipv4: 'ip',
  ipv6: 'ip',
  uuid: 'uuid',
  numeric: 'number',
  integer: 'integer',
  alphanumeric: 'alphanumeric',
};

/** More choices than this are too many to read under a field. */
const MAX_CHOICES = 6;

function forType({ type, cause, valid }: Params, say: Phrases): string {
  if (cause === 'fraction') return say.ask.integer;
  const wanted = valid ? 'date' : getOwn<Wanted>(WANTED_BY_TYPE, String(type));
  return getOwn<string>(say.causes, String(cause)) ?? (wanted ? say.ask[wanted] : say.invalid);
}

/** Whether the typeset that refused a value has this count for both of its bounds. */
function isOnlyCount(count: number, mismatch: readonly unknown[] = []): boolean {
  return mismatch.some((part) => {
    const {
      length,
      min = length,
      max = length,
    } = typeof part === 'object' ? (part as Params) : ({} as Params);
    return min === count && max === count;
  });
}

function forBound(
  side: 'min' | 'max',
  { params = {}, mismatch }: Issue,
  say: Phrases,
): string | undefined {
  const strict = side === 'min' ? 'gt' : 'lt';
  const rule = params[side] === undefined ? strict : side;
  const { measure, [rule]: bound } = params;
  // A validator may report one of these codes without a bound, and then its own words say more.
  if (bound === undefined) return undefined;

  // Every measure but a number is whole, so a strict bound is the next one inwards.
  const exact = Number(bound);
  const inclusive =
    rule === 'gt' ? Math.floor(exact) + 1 : rule === 'lt' ? Math.ceil(exact) - 1 : exact;
  const counted = isOnlyCount(inclusive, mismatch) ? 'exact' : side;
  switch (measure) {
    case 'characters':
      return side === 'min' && inclusive === 1 ? say.required : say.characters[counted](inclusive);
    case 'items':
    case 'keys':
      return say[measure][counted](inclusive);
    case 'bytes':
      return say.bytes[side](showSize(inclusive, side, say.decimalMark));
    case 'date':
      return say.date[side](showDate(inclusive));
    default:
      // Shown as it has to be typed: every digit, a decimal point, and no separators.
      return say.number[rule](String(bound));
  }
}

function isShowable(choice: unknown): boolean {
  return typeof choice === 'string' || typeof choice === 'number' || typeof choice === 'bigint';
}

function forChoices({ oneOf }: Params, say: Phrases): string {
  const choices: unknown[] = Array.isArray(oneOf)
    ? oneOf.filter((one) => one != null && one !== '')
    : [];
  const { length } = choices;
  if (length === 1 && choices[0] === true) return say.mustTick;
  if (length === 0 || length > MAX_CHOICES || !choices.every(isShowable))
    return length > 1 ? say.choose : say.invalid;
  return (length === 1 ? say.exactly : say.oneOf)(choices.join(say.comma));
}

function forFormat({ format, version, mime, partial, schemes }: Params, say: Phrases): string {
  if (Array.isArray(schemes)) return say.scheme(schemes.map((one) => `${one}:`).join(say.comma));
  if (mime !== undefined)
    return say.fileType([mime].flat().map(String).map(showMime).join(say.comma));
  if (typeof partial === 'string') return say.contains(partial);
  const wanted = version === undefined ? getOwn<Wanted>(WANTED_BY_FORMAT, String(format)) : 'uuid';
  return wanted ? say.ask[wanted] : say.wrongFormat;
}

const BY_CODE: Readonly<
  Record<IssueCode, (params: Params, say: Phrases, issue: Issue) => string | undefined>
> = {
  invalid_type: forType,
  missing: (_, say) => say.required,
  too_small: (_, say, issue) => forBound('min', issue, say),
  too_big: (_, say, issue) => forBound('max', issue, say),
  not_one_of: forChoices,
  not_multiple_of: ({ multipleOf }, say) =>
    multipleOf === undefined ? undefined : say.multipleOf(String(multipleOf)),
  not_unique: (_, say) => say.repeated,
  not_same: (_, say) => say.notSame,
  invalid_format: forFormat,
  invalid_key: (_, say) => say.invalidKey,
  unexpected_key: (_, say) => say.unexpectedKey,
  no_match: (_, say) => say.invalid,
  ambiguous: (_, say) => say.ambiguous,
  forbidden: (_, say) => say.notAllowed,
  custom: (_, say, { message }) => (message === 'expected a valid value' ? say.invalid : undefined),
  too_deep: (_, say) => say.tooDeep,
  too_many_issues: (_, say) => say.tooManyIssues,
};

/** The phrase for an issue; or undefined, to leave it the words that the user gave it. */
export function choose(issue: Issue, say: Phrases): string | undefined {
  const { code, params = {} } = issue;
  return Object.hasOwn(BY_CODE, code) ? BY_CODE[code](params, say, issue) : undefined;
}
