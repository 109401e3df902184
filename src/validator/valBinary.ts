import { binaryKindOf } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { binaryRules } from '../typeset/rules/builtins';
import { checkBounds, checkOneOf } from './bounds';

export const valBinary: TypeValidator = (value, visit) => {
  const kind = binaryKindOf(value);
  if (kind === undefined) return visit.refuse('type');
  if (visit.args === undefined) return PASSED;
  const rules = binaryRules(visit.args);
  const error = checkOneOf(kind, rules.oneOf, visit);
  return checkBounds((value as ArrayBuffer).byteLength, rules, visit, error) ?? PASSED;
};
