import { isMultipleOf } from '../predicate/decimal';
import { PASSED, type Result } from '../result/Result';
import type { Visit } from '../run/Visit';
import { numberRules, type NumberType } from '../typeset/rules/number';
import { checkBounds, checkOneOf } from './bounds';

/** The arguments of every numeric type. */
export function checkNumber(value: number, visit: Visit): Result {
  if (visit.args === undefined) return PASSED;
  const rules = numberRules(visit.args, visit.type as NumberType);
  const { gt, lt, multipleOf } = rules;
  let error = checkBounds(value, rules, visit, checkOneOf(value, rules.oneOf, visit));
  if (gt !== undefined && !(value > gt)) error = visit.refuse('gt', gt, error);
  if (lt !== undefined && !(value < lt)) error = visit.refuse('lt', lt, error);
  if (multipleOf !== undefined && !isMultipleOf(value, multipleOf)) {
    error = visit.refuse('multipleOf', multipleOf, error);
  }
  return error ?? PASSED;
}
