import { bigIntRules } from '../typeset/rules/number';
import { failsBounds } from './bounds';
import type { TypeValidator } from './Run';

export const valBigInt: TypeValidator = (value, args, run) => {
  if (typeof value !== 'bigint') return run.fail('type');
  if (args === undefined) return value;
  const rules = bigIntRules(args);
  if (rules.oneOf && !rules.oneOf.includes(value) && run.fail('oneOf', rules.oneOf)) return;
  failsBounds(value, rules, run);
  return value;
};
