import { Fork } from './Fork';
import { FAIL, type TypeValidator } from './Run';

export const valNot: TypeValidator = (value, args, run, at) => {
  const fork = new Fork(run);
  fork.begin(false);
  const isTaken = run.check(value, args?.$, run, run.hop(args, at)) !== FAIL;
  const isDecided = fork.close(fork.undo());
  if (!isDecided) return run.failAt('self');
  return isTaken ? run.fail('not') : value;
};
