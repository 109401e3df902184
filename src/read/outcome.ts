import type { Failure } from '../result/Failure';
import { plainIssue } from '../result/plainIssue';
import { summarize } from '../result/report';
import { RtvError, toThrow, withOrigin } from '../result/RtvError';
import { listIssues } from '../result/toIssues';
import type { Issue } from '../typeset/syntax/Typeset';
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

function issuesIn(failure: Failure, { teller }: Program, setup: ReadSetup): Issue[] {
  return listIssues(failure, setup.maxIssues, setup.options, teller);
}

export function toReadResult(
  reading: Reading,
  program: Program,
  setup: ReadSetup,
): ReadResult<unknown> {
  if (!(reading instanceof Outcome)) return { valid: true, value: reading };
  if (reading.failure === undefined) return { valid: true, value: reading.output };
  return { valid: false, issues: issuesIn(reading.failure, program, setup).map(plainIssue) };
}

/** The output; or else it throws an error with every issue, whose stack starts at the caller of `entry`. */
export function toOutput(
  reading: Reading,
  input: unknown,
  program: Program,
  setup: ReadSetup,
  entry: Entry,
): unknown {
  const failure = failureOf(reading);
  if (failure === undefined) return outputOf(reading);
  const issues = issuesIn(failure, program, setup);
  const origin = { value: input, typeset: program.typeset, list: () => issues };
  const error = withOrigin(new RtvError(failure), origin);
  error.message = summarize(issues);
  throw toThrow(error, entry);
}

/** The finished reading of an input. A promise from a user's function is a fault. */
export function readNow(input: unknown, program: Program, setup: ReadSetup): Reading {
  return perform(program, new ReadRun(input, setup, false), modeFor(input, setup));
}

/** Hands the finished reading of an input to `conclude`. It returns a promise only if it met one. */
export function readWaiting<Concluded>(
  input: unknown,
  program: Program,
  setup: ReadSetup,
  conclude: (reading: Reading) => Concluded,
): Concluded | Promise<Concluded> {
  const run = new ReadRun(input, setup, true, program.callsWithin);
  const reading = perform(program, run, modeFor(input, setup));
  if (!isPending(reading)) return conclude(reading);
  return reading.promise.then(
    (box) => conclude(box[0]),
    (error) => conclude(afterThrow(error, program, run)),
  );
}
