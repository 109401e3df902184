import { isDate } from '../../predicate/builtins';
import { isMultipleOf } from '../../predicate/decimal';
import { hasMime, isFile } from '../../predicate/file';
import type { Rules } from '../../typeset/rules';
import { isOfType, type NumberRules, type NumberType } from '../../typeset/rules/number';
import type { List } from '../../typeset/syntax/parts';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { whyNotConverted } from '../input/causes';
import { readDate } from '../input/dates';
import { readBigInt, readNumber, textReaderOf } from '../input/numbers';
import { lastTick, readBoolean, readLiteral, readNull } from '../input/scalars';
import type { At } from '../state/At';
import { converts, readsInputText } from '../state/modes';
import type { Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { breach, breachOfBounds, breachOfOneOf, refused, type Site } from '../state/Site';

export interface ScalarFacts<Own = unknown> {
  readonly site: Site;
  readonly rules: Own;
}

/** The reading of a value that is not of the type, with the cause if it could not be converted. */
export function notOfType(site: Site, value: unknown, at: At): Reading {
  const why = readsInputText(at.mode) ? whyNotConverted(value, site, at.run.setup.zone) : undefined;
  return refused(breach(site, value, 'type', why), value, at);
}

export function anything(): Step {
  return (value) => value;
}

export function nothing({ site }: ScalarFacts): Step {
  return (value, at) => (value === undefined ? value : notOfType(site, value, at));
}

export function nullValue({ site }: ScalarFacts): Step {
  return (value, at) =>
    value === null || (converts(at.mode) && readNull(value) === null)
      ? null
      : notOfType(site, value, at);
}

/** A box may come with the value of a hidden field that stands before it. */
function tickIn(value: unknown, at: At): unknown {
  return (readsInputText(at.mode) && Array.isArray(value) && lastTick(value)) || value;
}

export function boolean({ site }: ScalarFacts): Step {
  return (value, at) => {
    if (typeof value === 'boolean') return value;
    const read = converts(at.mode) ? readBoolean(tickIn(value, at)) : undefined;
    return read ?? notOfType(site, value, at);
  };
}

export function number({ site, rules }: ScalarFacts<NumberRules>): Step {
  const type = site.type as NumberType;
  const { gt, lt, multipleOf } = rules;
  const readText = textReaderOf(type);
  const takesNaN = type === 'NUMBER' && site.qualifier !== REQUIRED;
  return (given, at) => {
    const value =
      typeof given === 'number' || !converts(at.mode) ? given : readNumber(given, readText);
    if (!isOfType(type, value) && !(takesNaN && Number.isNaN(value)))
      return notOfType(site, given, at);
    const n = value as number;
    let failure = breachOfBounds(site, n, n, rules, breachOfOneOf(site, n, n, rules));
    if (gt !== undefined && !(n > gt)) failure = breach(site, n, 'gt', gt, failure);
    if (lt !== undefined && !(n < lt)) failure = breach(site, n, 'lt', lt, failure);
    if (multipleOf !== undefined && !isMultipleOf(n, multipleOf))
      failure = breach(site, n, 'multipleOf', multipleOf, failure);
    return failure === undefined ? n : refused(failure, given, at);
  };
}

export function bigint({ site, rules }: ScalarFacts<Rules<'BIGINT'>>): Step {
  return (given, at) => {
    const value = typeof given === 'bigint' || !converts(at.mode) ? given : readBigInt(given);
    if (typeof value !== 'bigint') return notOfType(site, given, at);
    const unlisted = breachOfOneOf(site, value, value, rules);
    const failure = breachOfBounds(site, value, value, rules, unlisted);
    return failure === undefined ? value : refused(failure, given, at);
  };
}

export function date({ site, rules }: ScalarFacts<Rules<'DATE'>>): Step {
  return (given, at) => {
    const read = converts(at.mode) ? readDate(given, at.run.setup.zone) : undefined;
    const value = read ?? (isDate(given) ? given : undefined);
    if (value === undefined) return notOfType(site, given, at);
    if (!rules.valid) return value;
    const time = value.getTime();
    const failure = Number.isNaN(time)
      ? breach(site, value, 'valid', true)
      : breachOfBounds(site, value, time, rules);
    return failure === undefined ? value : refused(failure, given, at);
  };
}

export function file({ site, rules }: ScalarFacts<Rules<'FILE'>>): Step {
  const { mime } = rules;
  return (value, at) => {
    if (!isFile(value)) return notOfType(site, value, at);
    let failure = breachOfBounds(site, value, value.size, rules);
    if (mime && !hasMime(value, mime)) failure = breach(site, value, 'mime', mime, failure);
    return refused(failure, value, at);
  };
}

export interface LiteralFacts extends ScalarFacts<{ readonly oneOf: List }> {
  /** Reads an object, if any is listed. */
  readonly forObjects: Plan | undefined;
}

export function literal(facts: LiteralFacts): Step {
  const { site } = facts;
  const { oneOf } = facts.rules;
  const forObjects = facts.forObjects && link(facts.forObjects);
  const isBox = oneOf.every((one) => typeof one === 'boolean');
  return (given, at, key) => {
    const value = isBox && converts(at.mode) ? tickIn(given, at) : given;
    if (typeof value === 'object' && value !== null && forObjects)
      return forObjects(value, at, key);
    if (oneOf.includes(value)) return value;
    const read = converts(at.mode) ? readLiteral(value, oneOf) : undefined;
    return read === undefined ? refused(breach(site, value, 'oneOf', oneOf), given, at) : read;
  };
}
