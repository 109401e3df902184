import { type Format, type FormatName, FORMATS } from '../predicate/format/formats';
import { uuidVersionOf } from '../predicate/format/text';
import { countCodePoints, matches } from '../predicate/primitives';
import { isTooLong } from '../result/Failure';
import { failureIn, PASSED, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { consult } from '../run/callback';
import type { TypeValidator } from '../run/TypeValidator';
import type { Visit } from '../run/Visit';
import { stringRules, type StringRules } from '../typeset/rules/string';
import { formatOf } from '../typeset/syntax/named';
import { REQUIRED } from '../typeset/syntax/qualifiers';
import { checkBounds, checkOneOf } from './bounds';

export const valString: TypeValidator = (value, visit) => {
  const { args, qualifier } = visit;
  const format = args?.format === undefined ? undefined : formatOf(args, visit.at.run.options);
  if (typeof value !== 'string') return visit.refuse('type');
  if (args === undefined)
    return value === '' && qualifier === REQUIRED ? visit.refuse('min', 1) : PASSED;

  const rules = stringRules(args, qualifier);
  const { exp, oneOf, partial } = rules;
  if (value === '' && rules.nonEmpty) return visit.refuse('min', 1);
  let error =
    exp && !matches(exp, value) ? visit.refuse('exp', exp) : checkOneOf(value, oneOf, visit);
  error = checkBounds(
    rules.codePoints ? countCodePoints(value) : value.length,
    rules,
    visit,
    error,
  );
  if (partial !== undefined && !value.includes(partial))
    error = visit.refuse('partial', partial, error);
  if (format === undefined || visit.isEnough(error) || (error && isTooLong(failureIn(error))))
    return error ?? PASSED;
  return checkFormat(format, rules, visit, error);
};

function checkFormat(format: Format, rules: StringRules, visit: Visit, error?: RtvError): Result {
  const text = visit.value as string;
  const judge = (isFormatted: unknown): Result => {
    if (!isFormatted) return visit.refuse('format', rules.format, error);
    const hasVersion = rules.version?.includes(uuidVersionOf(text)) ?? true;
    return hasVersion ? (error ?? PASSED) : visit.refuse('version', rules.version, error);
  };
  if (format === FORMATS[rules.format as FormatName]) return judge(format(text, rules.schemes));
  return consult(visit, { call: () => format(text), returned: judge });
}
