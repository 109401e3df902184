import { type Failure, failureOf } from '../result/Failure';
import { reject, type RtvError } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import { reword, toIssues } from '../result/toIssues';
import type { Issue } from '../typeset/Issue';
import { limitOf, MAX_ISSUES, type Options } from '../typeset/Options';
import { locate } from '../typeset/locate';
import { partsOf, qualify } from '../typeset/syntax';
import { TypesetFault } from '../typeset/TypesetFault';
import { isOwnOverflow } from '../validator/callback';
import { type Check, FAIL, ROOT, Run } from '../validator/Run';
import { check } from './check';

/** Runs a whole check, by the interpreter or by generated code, and tames what can go wrong. */
export function execute(engine: Check, typeset: unknown, run: Run): unknown {
  try {
    return engine(run.root, typeset, run, ROOT);
  } catch (error) {
    if (error instanceof TypesetFault) throw locate(error, typeset);
    if (!isOwnOverflow(error, run.steps)) throw error;
    // The stack ran out before `maxDepth` did.
    run.deepAt = 0;
    run.failure = failureOf(run.root, typeset, 'maxDepth', run.maxDepth);
    return FAIL;
  }
}

export function verdictOf(
  value: unknown,
  typeset: unknown,
  options: Options,
  engine = check,
): boolean {
  return execute(engine, typeset, new Run(check, value, options, 'is')) !== FAIL;
}

export function resultOf(
  value: unknown,
  typeset: unknown,
  options: Options,
  engine = check,
): RtvSuccess | RtvError {
  const run = new Run(check, value, options, 'check');
  const mvv = execute(engine, typeset, run);
  if (mvv !== FAIL) return new RtvSuccess({ mvv });
  return reject(value, typeset, run.failure as Failure, options);
}

/** The first failure, with no `mvv` built on the way. */
export function errorOf(value: unknown, typeset: unknown, options: Options): RtvError | undefined {
  const run = new Run(check, value, options, 'issues');
  if (execute(check, typeset, run) !== FAIL) return undefined;
  return reject(value, typeset, run.failure as Failure, options);
}

export function issuesOf(value: unknown, typeset: unknown, options: Options): Issue[] {
  const maxIssues = limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES);
  const run = new Run(check, value, options, 'issues');
  // One more than is listed, to know whether the list is whole.
  run.limit = maxIssues + 1;
  if (execute(check, typeset, run) !== FAIL) return [];
  const issues = toIssues(run.failure as Failure, maxIssues + 1, options);
  if (issues.length > maxIssues) {
    const message = `too many issues: only the first ${maxIssues} are listed`;
    const mismatch = qualify(partsOf(typeset));
    const params = { maxIssues };
    issues[maxIssues] = reword(
      { code: 'too_many_issues', path: [], message, mismatch, params },
      options,
    );
  }
  return issues;
}
