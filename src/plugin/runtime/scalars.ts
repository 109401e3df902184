import { isDate } from '../../predicate/builtins';
import { isFile } from '../../predicate/file';
import { type Cause, causeForDate, causeForNumber } from '../../read/input/causes';
import { readDate } from '../../read/input/dates';
import { plainDigits, readBigInt, readNumber, textReaderOf } from '../../read/input/numbers';
import {
  lastTick,
  readBoolean,
  readLiteral,
  readNull,
  readString,
  tidy,
  type Tidying,
} from '../../read/input/scalars';
import { CONVERT, converts, PREPARE } from '../../read/state/modes';
import { isOfType, type NumberType } from '../../typeset/rules/number';
import type { List } from '../../typeset/syntax/parts';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Flaw, PrintedSite, Words } from './Flaw';
import { breaking, keeping, notOf, type PrintedRules } from './refusals';
import type { PrintedPlace, PrintedStep } from './PrintedPlace';
import { refusing, type PrintedOutcome, reportOf } from './PrintedOutcome';

/** The refusal of a value that is not of a scalar type, with the cause if it could not be converted. */
function unconverted(
  site: PrintedSite,
  value: unknown,
  { mode }: PrintedPlace,
  causeFor?: (text: string) => Cause | undefined,
): PrintedOutcome {
  const cause =
    typeof value === 'string'
      ? causeFor?.(value)
      : Array.isArray(value) && value.length > 1 && 'several_values';
  return notOf(site, value, mode & CONVERT ? cause : undefined);
}

const notNumeric = (site: PrintedSite, value: unknown, at: PrintedPlace): PrintedOutcome =>
  unconverted(site, value, at, (text) => causeForNumber(plainDigits(text), site[1]));

export const anything: PrintedStep = (value) => value;

/** A type that has no rule but its test. */
export function opaque(site: PrintedSite, test: (value: unknown) => boolean): PrintedStep {
  return (value) => (test(value) ? value : notOf(site, value));
}

export function nullValue(site: PrintedSite): PrintedStep {
  return (value, at) =>
    value === null || (converts(at.mode) && readNull(value) === null) ? null : notOf(site, value);
}

export function text(site: PrintedSite, rules?: PrintedRules, tidying?: Tidying): PrintedStep {
  return (given, at) => {
    const value =
      typeof given === 'string' ? given : converts(at.mode) ? readString(given) : undefined;
    if (value === undefined) return unconverted(site, given, at);
    return keeping(site, tidying && at.mode & PREPARE ? tidy(value, tidying) : value, rules);
  };
}

/** Text with a `oneOf`. `read` gives the text, with none of its rules. */
export function textAmong(
  site: PrintedSite,
  rules: PrintedRules,
  oneOf: List,
  tidying?: Tidying,
): PrintedStep {
  const read = text(site, undefined, tidying);
  return (given, at) => {
    const value = read(given, at);
    if (typeof value !== 'string') return value;
    return keeping(site, (converts(at.mode) ? readLiteral(value, oneOf) : null) ?? value, rules);
  };
}

/** An `ALL_OF` of strings, of which only the first changes the text. */
export function allTexts(steps: readonly PrintedStep[]): PrintedStep {
  return (given, at) => {
    const all: Flaw[] = [];
    let value = given;
    for (const step of steps) {
      const { draft, flaws = [] } = reportOf(step(value, at));
      value = draft;
      all.push(...flaws);
      // Text that is too long meets no regex.
      if (flaws[0]?.rule === 'type' || flaws[0]?.rule === 'max') break;
    }
    return all.length > 0 ? refusing(value, all) : value;
  };
}

/** A box may come with the value of a hidden field that stands before it. */
const tickIn = (value: unknown): unknown => (Array.isArray(value) && lastTick(value)) || value;

export function boolean(site: PrintedSite): PrintedStep {
  return (value, at) => {
    if (typeof value === 'boolean') return value;
    return (converts(at.mode) ? readBoolean(tickIn(value)) : null) ?? unconverted(site, value, at);
  };
}

export function number(site: PrintedSite, rules?: PrintedRules): PrintedStep {
  const type = site[1] as NumberType;
  const readText = textReaderOf(type);
  const takesNaN = type === 'NUMBER' && site[0][0] !== REQUIRED;
  return (given, at) => {
    const value =
      typeof given === 'number' || !converts(at.mode) ? given : readNumber(given, readText);
    return isOfType(type, value) || (takesNaN && Number.isNaN(value))
      ? keeping(site, value, rules)
      : notNumeric(site, given, at);
  };
}

export function bigint(site: PrintedSite, rules?: PrintedRules): PrintedStep {
  return (given, at) => {
    const value = typeof given === 'bigint' || !converts(at.mode) ? given : readBigInt(given);
    return typeof value === 'bigint' ? keeping(site, value, rules) : notNumeric(site, given, at);
  };
}

export function date(site: PrintedSite, rules?: PrintedRules): PrintedStep {
  return (given, at) => {
    const { zone } = at.run;
    const value = (converts(at.mode) && readDate(given, zone)) || (isDate(given) && given);
    return value
      ? keeping(site, value, rules, value.getTime())
      : unconverted(site, given, at, (text) => causeForDate(text.trim(), zone));
  };
}

export function file(site: PrintedSite, rules?: PrintedRules): PrintedStep {
  return (value, at) =>
    isFile(value) ? keeping(site, value, rules) : unconverted(site, value, at);
}

export function unlisted(site: PrintedSite, value: unknown, words: Words): PrintedOutcome {
  const [rule, code, ...others] = words;
  return breaking(site, value, [rule, value === undefined ? 'missing' : code, ...others]);
}

export function literal(site: PrintedSite, oneOf: List, words: Words): PrintedStep {
  const isBox = oneOf.every((one) => typeof one === 'boolean');
  return (given, at) => {
    const value = isBox && converts(at.mode) ? tickIn(given) : given;
    if (oneOf.includes(value)) return value;
    const read = converts(at.mode) ? readLiteral(value, oneOf) : undefined;
    return read === undefined ? unlisted(site, value, words) : read;
  };
}
