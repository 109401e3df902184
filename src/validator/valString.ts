import { uuidVersionOf } from '../format/text';
import { formatOf } from '../typeset/named';
import { REQUIRED } from '../typeset/qualifiers';
import { stringRules } from '../typeset/rules/string';
import { countCodePoints, matches } from '../validation/primitives';
import { failsBounds } from './bounds';
import type { TypeValidator } from './Run';

export const valString: TypeValidator = (value, args, run, _at, qualifier) => {
  const isFormatted = args?.format === undefined ? undefined : formatOf(args, run.options);
  if (typeof value !== 'string') return run.fail('type');
  if (args === undefined)
    return value === '' && qualifier === REQUIRED ? run.fail('min', 1) : value;

  const rules = stringRules(args, qualifier);
  const { exp, oneOf, partial, version } = rules;
  if (value === '' && rules.nonEmpty) return run.fail('min', 1);
  if (exp !== undefined && !matches(exp, value) && run.fail('exp', exp)) return;
  if (oneOf !== undefined && !oneOf.includes(value) && run.fail('oneOf', oneOf)) return;
  if (failsBounds(rules.codePoints ? countCodePoints(value) : value.length, rules, run)) return;
  if (partial !== undefined && !value.includes(partial) && run.fail('partial', partial)) return;
  if (isFormatted !== undefined && !isFormatted(value)) return run.fail('format', rules.format);
  if (version !== undefined && !version.includes(uuidVersionOf(value)))
    run.fail('version', version);
  return value;
};
