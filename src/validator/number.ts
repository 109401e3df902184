import { numberRules, type NumberType } from '../typeset/rules/number';
import type { Args } from '../typeset/Typeset';
import { isMultipleOf } from '../validation/decimal';
import { failsBounds } from './bounds';
import type { Run } from './Run';

/** The arguments of every numeric type. */
export function checkNumber(
  value: number,
  args: Args | undefined,
  run: Run,
  type: NumberType,
): unknown {
  if (args === undefined) return value;
  const rules = numberRules(args, type);
  const { oneOf, gt, lt, multipleOf } = rules;
  if (oneOf !== undefined && !oneOf.includes(value) && run.fail('oneOf', oneOf)) return;
  if (failsBounds(value, rules, run)) return;
  if (gt !== undefined && !(value > gt) && run.fail('gt', gt)) return;
  if (lt !== undefined && !(value < lt) && run.fail('lt', lt)) return;
  if (multipleOf !== undefined && !isMultipleOf(value, multipleOf))
    run.fail('multipleOf', multipleOf);
  return value;
}
