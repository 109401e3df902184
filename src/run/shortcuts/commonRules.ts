import { soleMember } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import type { Bounds } from '../../typeset/rules/bounds';
import { numberRules, type NumberRules } from '../../typeset/rules/number';
import { stringRules } from '../../typeset/rules/string';
import { takesAnyArguments } from '../../typeset/syntax/grammar';
import { formatOf } from '../../typeset/syntax/named';
import { assertWellFormed, isArguments, isDictionary, type List } from '../../typeset/syntax/parts';
import { admits, isQualifier, type Qualifier, REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args, Options } from '../../typeset/syntax/Typeset';
import { isOfOtherKindThan } from './otherKind';
import { isOfBareType, passesAtOnce } from './bareTypes';

// What most members of a real payload are checked by, with no visit. Only a pass means anything: the
// type's own module decides every failure.

/** A longer list makes up for the cost of a visit. */
const SHORT_LIST = 16;

/** For a value that is no object: `passesAtOnce`, and also the commonest arguments, and unions of those. */
export function passesCommonRules(value: unknown, typeset: unknown, options: Options): boolean {
  if (!Array.isArray(typeset) || typeset[0] !== 'ANY_OF')
    return passesOneType(value, typeset, options);
  const branches = typeset.length === 2 && soleArgument(typeset[1], '$');
  if (!Array.isArray(branches)) return false;
  for (const branch of branches) {
    if (!isOfOtherKindThan(value, branch)) return passesOneType(value, branch, options);
  }
  return false;
}

/** A copy of a short list whose items all pass by `passesCommonRules`, under a typeset with no other rule. */
export function copyOfCommonList(list: List, typeset: unknown, options: Options): List | undefined {
  const { length } = list;
  const $ = length <= SHORT_LIST && Array.isArray(typeset) && itemTypesetOf(typeset);
  if (!$) return undefined;
  if (length === 0) assertWellFormed($);
  const copy = new Array(length);
  for (let i = 0; i < length; i++) {
    const item = (copy[i] = list[i]);
    if (typeof item === 'object' || !(passesAtOnce(item, $) || passesCommonRules(item, $, options)))
      return undefined;
  }
  return copy;
}

function itemTypesetOf(typeset: List): unknown {
  const start = isQualifier(typeset[0]) ? 1 : 0;
  const part = typeset[start];
  if (typeset.length === start + 1) return Array.isArray(part) && part;
  return typeset.length === start + 2 && part === 'ARRAY' && soleArgument(typeset[start + 1], '$');
}

/** The argument of that name, if there is no other. */
function soleArgument(args: unknown, name: string): unknown {
  return isArguments(args) ? soleMember(args, name) : undefined;
}

function passesOneType(value: unknown, typeset: unknown, options: Options): boolean {
  if (!Array.isArray(typeset)) {
    if (value === undefined) return typeset === 'UNDEFINED';
    return value === null ? typeset === 'NULL' : isOfBareType(value, typeset);
  }
  const start = isQualifier(typeset[0]) ? 1 : 0;
  const qualifier = start === 1 ? typeset[0] : REQUIRED;
  const type = typeset[start];
  const isAdmitted = admits(qualifier, value);
  if (typeset.length === start + 1) {
    if (!isAdmitted) return isOfBareType(value, type);
    return (
      takesAnyArguments(type) || type === 'BOOLEAN' || Array.isArray(type) || isDictionary(type)
    );
  }
  const args = typeset[start + 1];
  if (typeset.length !== start + 2 || !isArguments(args)) return false;
  if (isAdmitted) return takesAnyArguments(type);
  if (type === 'STRING')
    return typeof value === 'string' && passesString(value, args, qualifier, options);
  if (typeof value === 'number' && isOfBareType(value, type))
    return passesNumber(value, numberRules(args, type));
  const literals = type === 'LITERAL' && soleArgument(args, 'oneOf');
  return Array.isArray(literals) && literals.includes(value);
}

function isWithin(measure: number, { min, max }: Bounds): boolean {
  return (min === undefined || measure >= min) && (max === undefined || measure <= max);
}

function passesString(text: string, args: Args, qualifier: Qualifier, options: Options): boolean {
  // A user's format must not run twice.
  if (args.format !== undefined && options.formats !== undefined) return false;
  const format = args.format === undefined ? undefined : formatOf(args, options);
  const rules = stringRules(args, qualifier);
  const { exp, oneOf } = rules;
  if (rules.codePoints || rules.partial !== undefined || rules.version !== undefined) return false;
  if (rules.nonEmpty && text === '') return false;
  const isListed = exp ? matches(exp, text) : oneOf === undefined || oneOf.includes(text);
  return (
    isListed &&
    isWithin(text.length, rules) &&
    (format === undefined || format(text, rules.schemes))
  );
}

function passesNumber(value: number, rules: NumberRules): boolean {
  return (
    (rules.oneOf ?? rules.gt ?? rules.lt ?? rules.multipleOf) === undefined &&
    isWithin(value, rules)
  );
}
