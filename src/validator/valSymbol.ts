import { isSymbol } from '../predicate/primitives';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { symbolRules } from '../typeset/rules/builtins';
import { checkOneOf } from './bounds';

export const valSymbol: TypeValidator = (value, visit) => {
  if (!isSymbol(value)) return visit.refuse('type');
  return checkOneOf(value, visit.args && symbolRules(visit.args).oneOf, visit) ?? PASSED;
};
