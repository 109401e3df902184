import { matches } from '../predicate/primitives';
import type { Bounds } from '../typeset/rules/bounds';
import { numberRules, type NumberRules } from '../typeset/rules/number';
import { stringRules } from '../typeset/rules/string';
import { formatOf } from '../typeset/syntax/named';
import { isArguments, type List } from '../typeset/syntax/parts';
import { admits, isQualifier, REQUIRED } from '../typeset/syntax/qualifiers';
import type { Args, Options } from '../typeset/syntax/Typeset';

/**
 * True if the typeset is one of the commonest types with no arguments, and the value passes it. That
 * is most of any real payload. False means nothing: the type's own module decides every failure.
 */
export function passesAtOnce(value: unknown, typeset: unknown): boolean {
  if (typeof typeset === 'string') return isOfBareType(value, typeset);
  return Array.isArray(typeset) && typeset.length <= 2 && passesShortList(value, typeset);
}

/** For `[type]` and `[qualifier, type]`. */
function passesShortList(value: unknown, list: List): boolean {
  const type = list[list.length - 1];
  if (typeof type !== 'string') return false;
  if (list.length === 1) return isOfBareType(value, type);
  const qualifier = list[0];
  if (!isQualifier(qualifier)) return false;
  return isOfBareType(value, type) || (type === 'STRING' && admits(qualifier, value));
}

function isOfBareType(value: unknown, type: string): boolean {
  if (typeof value === 'string') return type === 'STRING' && value.length > 0;
  if (typeof value === 'boolean') return type === 'BOOLEAN';
  if (type === 'INT') return Number.isInteger(value);
  return (type === 'FINITE' || type === 'NUMBER') && Number.isFinite(value);
}

/**
 * As `passesAtOnce`, for `[type, args]` where a string or a number has only the commonest rules. It is
 * for checks alone, as a read has more arguments to heed.
 */
export function passesCommonRules(value: unknown, typeset: unknown, options: Options): boolean {
  if (!Array.isArray(typeset) || typeset.length !== 2) return false;
  const type = typeset[0];
  const args = typeset[1];
  if (typeof value === 'string')
    return type === 'STRING' && isArguments(args) && passesString(value, args, options);
  const isNumeric =
    type === 'INT' ? Number.isInteger(value) : type === 'FINITE' && Number.isFinite(value);
  return isNumeric && isArguments(args) && passesNumber(value as number, numberRules(args, type));
}

function isWithin(measure: number, { min, max }: Bounds): boolean {
  return (min === undefined || measure >= min) && (max === undefined || measure <= max);
}

function passesString(text: string, args: Args, options: Options): boolean {
  // A user's format must not run twice.
  if (text === '' || (args.format !== undefined && options.formats !== undefined)) return false;
  const format = args.format === undefined ? undefined : formatOf(args, options);
  const rules = stringRules(args, REQUIRED);
  const { exp, oneOf } = rules;
  if (rules.codePoints || rules.partial !== undefined || rules.version !== undefined) return false;
  const isListed = exp ? matches(exp, text) : oneOf === undefined || oneOf.includes(text);
  return isListed && isWithin(text.length, rules) && (format === undefined || format(text));
}

function passesNumber(value: number, rules: NumberRules): boolean {
  return (
    (rules.oneOf ?? rules.gt ?? rules.lt ?? rules.multipleOf) === undefined &&
    isWithin(value, rules)
  );
}

/** A longer list makes up for the cost of a visit. */
const SHORT = 16;
const BARE_TYPES: List = ['STRING', 'INT', 'FINITE', 'NUMBER', 'BOOLEAN'];

/** A copy of a short list that passes `[[type]]`, for one of the commonest types. Undefined means nothing. */
export function copyOfBareList(list: List, typeset: unknown): List | undefined {
  const { length } = list;
  const item = Array.isArray(typeset) && typeset.length === 1 && typeset[0];
  if (length > SHORT || !Array.isArray(item) || item.length !== 1) return undefined;
  const type = item[0];
  if (length === 0) return BARE_TYPES.includes(type) ? [] : undefined;
  const copy = new Array(length);
  for (let i = 0; i < length; i++) if (!isOfBareType((copy[i] = list[i]), type)) return undefined;
  return copy;
}
