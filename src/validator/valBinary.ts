import { binaryRules } from '../typeset/rules/builtins';
import { binaryKindOf } from '../validation/builtins';
import { failsBounds } from './bounds';
import type { TypeValidator } from './Run';

export const valBinary: TypeValidator = (value, args, run) => {
  const kind = binaryKindOf(value);
  if (kind === undefined) return run.fail('type');
  if (args === undefined) return value;
  const rules = binaryRules(args);
  if (rules.oneOf && !rules.oneOf.includes(kind) && run.fail('oneOf', rules.oneOf)) return;
  failsBounds((value as ArrayBuffer).byteLength, rules, run);
  return value;
};
