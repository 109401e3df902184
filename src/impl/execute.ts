import { type Failure, failureAbout } from '../result/Failure';
import { failureIn, PASSED, type Result } from '../result/Result';
import { type Origin, RtvError, withOrigin } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import { TELLER } from '../result/teller';
import { listIssues, toIssues } from '../result/toIssues';
import { isOwnOverflow } from '../run/callback';
import { explainUnion, meantBranch } from '../run/explainUnion';
import { TooManyTries } from '../run/state/memo';
import { type Place, rootPlace } from '../run/Place';
import { type Goal, Run } from '../run/Run';
import { limitOf, MAX_ISSUES } from '../typeset/syntax/limits';
import { locate } from '../typeset/syntax/locate';
import type { Issue, Options } from '../typeset/syntax/Typeset';
import { TypesetFault } from '../typeset/syntax/TypesetFault';
import { mergeMvv } from '../validator/merge';
import { check } from './check';

/** The first step of a whole check: the interpreter's, or generated code in its place. */
export type Start = (value: unknown, typeset: unknown, at: Place) => Result;

/** Runs a whole check, and tames what can go wrong. */
export function execute(start: Start, typeset: unknown, at: Place): Result {
  const { run } = at;
  try {
    return start(run.root, typeset, at);
  } catch (error) {
    if (error instanceof TypesetFault) throw locate(error, typeset);
    const isOutOfTries = error instanceof TooManyTries;
    // Otherwise the stack ran out before `maxDepth` did.
    if (!isOutOfTries && !isOwnOverflow(error, run.mayGoDeep ? Infinity : run.steps)) throw error;
    const rule = isOutOfTries ? 'tries' : 'maxDepth';
    return run.errorOf(failureAbout(run.root, typeset, { rule, detail: run.maxDepth }));
  }
}

export const VERDICT: Goal = {};
const toError = (failure: Failure): RtvError => new RtvError(failure);
export const REASONS: Goal = { toError, explainUnion, meantBranch };
const MVV: Goal = { toError, explainUnion, mergeMvv };

function startOf(value: unknown, options: Options, goal: Goal): Place {
  return rootPlace(new Run(value, options, goal), check);
}

/** A call as its error tells of it. */
export class Call implements Origin {
  declare readonly value: unknown;
  declare readonly typeset: unknown;
  declare readonly options: Options;

  constructor(value: unknown, typeset: unknown, options: Options) {
    this.value = value;
    this.typeset = typeset;
    this.options = options;
  }

  list(failure: Failure): Issue[] {
    return toIssues(failure, 1, this.options, TELLER);
  }
}

export function verdictOf(
  value: unknown,
  typeset: unknown,
  options: Options,
  start: Start = check,
): boolean {
  return execute(start, typeset, startOf(value, options, VERDICT)).valid;
}

export function resultOf(
  value: unknown,
  typeset: unknown,
  options: Options,
  start: Start = check,
): Result {
  const result = execute(start, typeset, startOf(value, options, MVV));
  if (result === PASSED) return new RtvSuccess({ mvv: value });
  return result.valid ? result : withOrigin(result, new Call(value, typeset, options));
}

/** The first failure, with no `mvv` built on the way. */
export function errorOf(value: unknown, typeset: unknown, options: Options): RtvError | undefined {
  const result = execute(check, typeset, startOf(value, options, REASONS));
  return result.valid ? undefined : withOrigin(result, new Call(value, typeset, options));
}

export function issuesOf(value: unknown, typeset: unknown, options: Options): Issue[] {
  const maxIssues = limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES);
  const run = new Run(value, options, REASONS);

  // One more than is listed, to know whether the list is whole.
  const result = execute(check, typeset, rootPlace(run, check, maxIssues + 1));
  return result.valid ? [] : listIssues(failureIn(result), maxIssues, options, TELLER);
}
