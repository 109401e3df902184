import { isSame } from './equality';
import type { TypeValidator } from './Run';

export const valSameAs: TypeValidator = (value, args, run, at) => {
  const name = args?.name as string;
  const isEqual = isSame(value, name, run.options.values, run.maxDepth - at.depth, run);
  if (isEqual === undefined) return run.failTooDeep();
  return isEqual ? value : run.fail('name', name);
};
