import { execute, type Start } from '../../impl/execute';
import { PASSED, type Result } from '../../result/Result';
import { type Place, rootPlace } from '../../run/Place';
import type { Journal } from './callers';
import { readEngine, readRoot } from './engine';
import { changedTo, finish } from './Reading';
import type { ReadRun } from './ReadRun';

/** Reads an input through to its output, as a success whose `mvv` is that. */
export function readToOutput(start: Start, input: unknown, typeset: unknown, at: Place): Result {
  const result = start(input, typeset, at);
  const finished = result.valid ? finish(result) : result;
  return finished === PASSED ? changedTo(input) : finished;
}

const readWhole: Start = (input, typeset, at) => readToOutput(readRoot, input, typeset, at);

/** One pass over a run's input. */
export function perform(run: ReadRun, typeset: unknown, engine = readEngine(true, true)): Result {
  // One more than is listed, to know whether the list is whole.
  return execute(readWhole, typeset, rootPlace(run, engine, run.setup.maxIssues + 1));
}

/** As many passes as it takes. It returns a promise only if a user's function did. */
export function performWaiting(run: ReadRun, typeset: unknown): Result | Promise<Result> {
  const journal = run.setup.caller as Journal;
  const pass = (): Result => {
    journal.beginPass(run);
    return perform(run, typeset);
  };
  const first = pass();
  if (journal.waiting.length === 0) return first;
  return (async () => {
    let result = first;
    while (journal.waiting.length > 0) {
      await Promise.all(journal.waiting);
      result = pass();
    }
    return result;
  })();
}
