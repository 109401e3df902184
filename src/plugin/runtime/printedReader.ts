import { keepOptions } from '../../impl/snapshot';
import { isStackOverflow } from '../../predicate/builtins';
import type { Zone } from '../../read/input/dates';
import type { ReadResult } from '../../read/outcome';
import type { Reader } from '../../read/readerOf';
import { modeFor, type ReadOptions } from '../../read/ReadOptions';
import { CONVERT, FALLING_BACK, PREPARE } from '../../read/state/modes';
import { plainIssue } from '../../result/plainIssue';
import { limitOf, MAX_DEPTH, MAX_ISSUES } from '../../typeset/syntax/limits';
import type { QualifiedTypeset, Typeset } from '../../typeset/syntax/Typeset';
import { carrierOf } from './carrier';
import { printedError } from './printedError';
import { nestedTooDeep } from './refusals';
import { listFlaws } from './issues';
import type { PrintedRun, PrintedStep } from './PrintedPlace';
import { type PrintedOutcome, reportOf } from './PrintedOutcome';

export type PrintedPlan = readonly [
  root: PrintedStep,
  mismatch: QualifiedTypeset,
  /** Whether a user's function stands anywhere but on the root. */
  callsWithin?: number,
  zoneNamed?: (name: string) => Zone,
  throttle?: PrintedRun['throttle'],
];

type PrintedConclusion<Result> = (report: PrintedOutcome, run: PrintedRun) => Result;

/** Stands in for `reader`. `link` gives the printed plan, given the pieces of the typeset. */
export function printedReader(
  original: unknown,
  given: ReadOptions | undefined,
  name: string,
  digestAtBuild: number,
  link: (pieces: unknown[]) => PrintedPlan,
): Reader {
  const options = { ...given };
  const { typeset, pieces, digest } = carrierOf(original, options);
  if (digest !== digestAtBuild)
    throw new Error(
      `The typeset of ${name} is not the one that rtv-ts/plugin printed: it must not depend on the environment`,
    );
  const [root, mismatch, callsWithin, zoneNamed, throttle] = link(pieces);
  const setup = { options, mode: PREPARE | FALLING_BACK | (options.convert ? CONVERT : 0) };
  const maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
  const maxIssues = limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES);
  const zone = zoneNamed?.(options.timeZone as string);

  function perform<Result>(
    input: unknown,
    conclude: PrintedConclusion<Result>,
    waits?: 'waits',
  ): Result {
    const mayWait = !!waits;
    const keepsCopies = mayWait && !!callsWithin;
    const run: PrintedRun = {
      input,
      data: input,
      options,
      maxDepth,
      maxIssues,
      zone,
      mayWait,
      keepsCopies,
      throttle,
    };
    const mode = modeFor(input, setup);
    const at = { run, mode, depth: 0, parent: undefined, earlier: undefined };
    function afterThrow(error: unknown): PrintedOutcome {
      run.gate?.shut();
      // The stack ran out before `maxDepth` did.
      if (isStackOverflow(error)) return nestedTooDeep([mismatch, 'ANY'], input, at);
      throw error;
    }
    let report: PrintedOutcome;
    try {
      report = reportOf(root(input, at));
    } catch (error) {
      report = afterThrow(error);
    }
    const waited = report.promise?.catch(afterThrow).then((finished) => conclude(finished, run));
    // Only a run that may wait has a promise, and its caller expects one.
    return (waited as Result) ?? conclude(report, run);
  }

  const toResult: PrintedConclusion<ReadResult<unknown>> = ({ flaws, output }, run) =>
    flaws
      ? { valid: false, issues: listFlaws(flaws, mismatch, run).map(plainIssue) }
      : { valid: true, value: output };

  const toOutput: PrintedConclusion<unknown> = ({ flaws, output }, run) => {
    if (flaws) throw printedError(flaws[0], listFlaws(flaws, mismatch, run), run.input, typeset);
    return output;
  };

  const made: Reader = {
    typeset: typeset as Typeset,
    read: (input) => perform(input, toOutput),
    tryRead: (input) => perform(input, toResult),
    readAsync: async (input) => perform(input, toOutput, 'waits'),
    tryReadAsync: async (input) => perform(input, toResult, 'waits'),
    '~standard': {
      version: 1,
      vendor: 'rtv-ts',
      validate: (input) =>
        perform(
          input,
          (report, run) => {
            const { value, issues } = toResult(report, run);
            return issues ? { issues } : { value };
          },
          'waits',
        ),
    },
  };
  keepOptions(made, options);
  return made;
}
