import type { List } from '../typeset/syntax';
import { isLiteral } from './equality';
import type { TypeValidator } from './Run';

export const valLiteral: TypeValidator = (value, args, run, at) => {
  const oneOf = args?.oneOf as List;
  const isListed = isLiteral(value, oneOf, run.maxDepth - at.depth, run);
  if (isListed === undefined) return run.failTooDeep();
  return isListed ? value : run.fail('oneOf', oneOf);
};
