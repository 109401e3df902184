import { failureIn, PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { Fork } from '../run/state/Fork';

export const valNot: TypeValidator = (value, visit) => {
  const at = visit.hop();
  at.room = 1;
  const fork = new Fork(at.run);
  const result = fork.close(at.recurse(value, visit.args?.$, at));
  fork.undo();
  if (result.valid) return visit.refuse('not');
  return failureIn(result).isUndecided ? visit.passOn(result) : PASSED;
};
