import { isDate } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { dateRules } from '../typeset/rules/builtins';
import { checkBounds } from './bounds';

export const valDate: TypeValidator = (value, visit) => {
  if (!isDate(value)) return visit.refuse('type');
  if (visit.args === undefined) return PASSED;
  const rules = dateRules(visit.args);
  if (rules.valid && Number.isNaN(value.getTime())) return visit.refuse('valid', true);
  return checkBounds(value.getTime(), rules, visit) ?? PASSED;
};
