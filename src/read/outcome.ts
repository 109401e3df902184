import type { Failure } from '../result/Failure';
import { plainIssue } from '../result/plainIssue';
import { summarize } from '../result/report';
import { RtvError, toThrow, withOrigin } from '../result/RtvError';
import { listIssues } from '../result/toIssues';
import type { Path } from '../typeset/syntax/print';
import type { Issue } from '../typeset/syntax/Typeset';
import { restoreIndexes } from './input/lists';
import { afterThrow, perform, type Program } from './perform';
import { modeFor, type ReadSetup } from './ReadOptions';
import { failureOf, Outcome, outputOf, type Reading } from './state/Outcome';
import { ReadRun } from './state/ReadRun';
import { isPending } from './state/waiting';

/** What `tryRead` returns. Either side names the other's member, so that both can be destructured. */
export type ReadResult<Out> =
  | { readonly valid: true; readonly value: Out; readonly issues?: undefined }
  | { readonly valid: false; readonly issues: Issue[]; readonly value?: undefined };

type Entry = (...args: never[]) => unknown;

/** Makes what the caller gets of a finished reading. */
export type Conclusion<Result> = (reading: Reading, program: Program, run: ReadRun) => Result;

function issuesIn(failure: Failure, { teller }: Program, run: ReadRun): Issue[] {
  const { data, reshapings } = run;
  const own = reshapings
    ? { ...teller, pathAsSent: (path: Path) => restoreIndexes(path, data, reshapings) }
    : teller;
  return listIssues(failure, run.setup.maxIssues, run.setup.options, own);
}

export const toReadResult: Conclusion<ReadResult<unknown>> = (reading, program, run) => {
  if (!(reading instanceof Outcome)) return { valid: true, value: reading };
  if (reading.failure === undefined) return { valid: true, value: reading.output };
  return { valid: false, issues: issuesIn(reading.failure, program, run).map(plainIssue) };
};

/** The output; or else it throws an error with every issue, whose stack starts at the caller of `entry`. */
export function toOutput(
  reading: Reading,
  program: Program,
  run: ReadRun,
  entry: Entry = toOutput,
): unknown {
  const failure = failureOf(reading);
  if (failure === undefined) return outputOf(reading);
  const issues = issuesIn(failure, program, run);
  const origin = { value: run.input, typeset: program.typeset, list: () => issues };
  const error = withOrigin(new RtvError(failure), origin);
  error.message = summarize(issues);
  throw toThrow(error, entry);
}

function start(program: Program, run: ReadRun, setup: ReadSetup): Reading {
  return program.start ? program.start(run) : perform(program, run, modeFor(run.input, setup));
}

/** Reads an input at once, for the function `entry`. A promise from a user's function is a fault. */
export function readNow<Result>(
  input: unknown,
  program: Program,
  setup: ReadSetup,
  conclude: (reading: Reading, program: Program, run: ReadRun, entry?: Entry) => Result,
  entry?: Entry,
): Result {
  const run = new ReadRun(input, setup);
  return conclude(start(program, run, setup), program, run, entry);
}

/** As `readNow`, but it waits for a promise, and returns one only if it met one. */
export function readWaiting<Result>(
  input: unknown,
  program: Program,
  setup: ReadSetup,
  conclude: Conclusion<Result>,
): Result | Promise<Result> {
  const run = new ReadRun(input, setup, program);
  const reading = start(program, run, setup);
  if (!isPending(reading)) return conclude(reading, program, run);
  return reading.promise.then(
    (box) => conclude(box[0], program, run),
    (error) => conclude(afterThrow(error, program, run), program, run),
  );
}
