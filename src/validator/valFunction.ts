import { functionKindOf } from '../predicate/builtins';
import { PASSED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { TypeValidator } from '../run/TypeValidator';
import { functionRules } from '../typeset/rules/builtins';

export const valFunction: TypeValidator = (value, visit) => {
  if (typeof value !== 'function') return visit.refuse('type');
  if (visit.args === undefined) return PASSED;
  const { kind, arity } = functionRules(visit.args);
  let error: RtvError | undefined;
  if (kind !== undefined && functionKindOf(value) !== kind) error = visit.refuse('kind', kind);
  if (arity !== undefined && value.length !== arity) error = visit.refuse('arity', arity, error);
  return error ?? PASSED;
};
