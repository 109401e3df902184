import { symbolRules } from '../typeset/rules/builtins';
import { isSymbol } from '../validation/primitives';
import type { TypeValidator } from './Run';

export const valSymbol: TypeValidator = (value, args, run) => {
  if (!isSymbol(value)) return run.fail('type');
  const oneOf = args && symbolRules(args).oneOf;
  return oneOf && !oneOf.includes(value) ? run.fail('oneOf', oneOf) : value;
};
