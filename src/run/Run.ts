import type { Failure } from '../result/Failure';
import { UNDECIDED, UNEXPLAINED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { limitOf, MAX_DEPTH } from '../typeset/syntax/limits';
import type { Options } from '../typeset/syntax/Typeset';
import { RunState } from './state/RunState';

/**
 * What a caller wants besides a verdict. The functions are named here so that `is` bundles none.
 * Only `Branches` calls the last two, with itself and with its `Visit`.
 */
export interface Goal {
  /** Set if an `mvv` is wanted. */
  readonly mergeMvv?: (a: unknown, b: unknown, original: unknown) => unknown;
  /** These two are set if the reason for a failure is wanted. */
  readonly toError?: (failure: Failure) => RtvError;
  explainUnion?(branches: object): RtvError;
  /** Set if several issues are wanted. */
  meantBranch?(visit: object): number;
}

/** One call of the library on one value. */
export class Run extends RunState {
  declare readonly root: unknown;
  declare readonly options: Options;
  declare readonly maxDepth: number;
  declare readonly goal: Goal;
  declare readonly builds: boolean;
  declare readonly explains: boolean;

  /** How many times a user's function has been called. */
  declare consults: number;
  /** Whether recursive generated code has run, whose depth `steps` does not show. */
  declare mayGoDeep: boolean;
  /** What `CUSTOM` types keep for the call. */
  declare customState: Record<string, unknown> | undefined;

  constructor(root: unknown, options: Options, goal: Goal) {
    super();
    this.root = root;
    this.options = options;
    this.maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
    this.goal = goal;
    this.builds = goal.mergeMvv !== undefined;
    this.explains = goal.explainUnion !== undefined;

    this.consults = 0;
    this.mayGoDeep = false;
    this.customState = undefined;
  }

  errorOf(failure: Failure): RtvError {
    return this.goal.toError?.(failure) ?? (failure.isUndecided ? UNDECIDED : UNEXPLAINED);
  }
}
