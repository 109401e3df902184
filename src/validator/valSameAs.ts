import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { isSame } from '../run/state/equality';

export const valSameAs: TypeValidator = (value, visit) => {
  const { run, depth } = visit.at;
  const name = visit.args?.name as string;
  const isEqual = isSame(value, { name, given: run.options.values }, run.maxDepth - depth, run);
  if (isEqual === undefined) return visit.refuseAsTooDeep();
  return isEqual ? PASSED : visit.refuse('name', name);
};
