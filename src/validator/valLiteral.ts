import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { isLiteral } from '../run/state/equality';
import type { List } from '../typeset/syntax/parts';

export const valLiteral: TypeValidator = (value, visit) => {
  const { run, depth } = visit.at;
  const oneOf = visit.args?.oneOf as List;
  const isListed = isLiteral(value, oneOf, run.maxDepth - depth, run);
  if (isListed === undefined) return visit.refuseAsTooDeep();
  return isListed ? PASSED : visit.refuse('oneOf', oneOf);
};
