import { dateRules } from '../typeset/rules/builtins';
import { isDate } from '../validation/builtins';
import { failsBounds } from './bounds';
import type { TypeValidator } from './Run';

export const valDate: TypeValidator = (value, args, run) => {
  if (!isDate(value)) return run.fail('type');
  if (args === undefined) return value;
  const rules = dateRules(args);
  if (rules.valid && Number.isNaN(value.getTime())) return run.fail('valid', true);
  failsBounds(value.getTime(), rules, run);
  return value;
};
