import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { bigIntRules } from '../typeset/rules/number';
import { checkBounds, checkOneOf } from './bounds';

export const valBigInt: TypeValidator = (value, visit) => {
  if (typeof value !== 'bigint') return visit.refuse('type');
  if (visit.args === undefined) return PASSED;
  const rules = bigIntRules(visit.args);
  return checkBounds(value, rules, visit, checkOneOf(value, rules.oneOf, visit)) ?? PASSED;
};
