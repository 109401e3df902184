import { functionRules } from '../typeset/rules/builtins';
import { functionKindOf } from '../validation/builtins';
import type { TypeValidator } from './Run';

export const valFunction: TypeValidator = (value, args, run) => {
  if (typeof value !== 'function') return run.fail('type');
  if (args === undefined) return value;
  const { kind, arity } = functionRules(args);
  if (kind !== undefined && functionKindOf(value) !== kind && run.fail('kind', kind)) return;
  return arity !== undefined && value.length !== arity ? run.fail('arity', arity) : value;
};
