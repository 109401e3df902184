import { isStackOverflow } from '../predicate/builtins';
import { type Dictionary, isPlainObject } from '../predicate/objects';
import { failureAbout } from '../result/Failure';
import type { Teller } from '../result/toIssues';
import { TooManyTries } from '../run/state/memo';
import { TypesetFault } from '../typeset/syntax/TypesetFault';
import { At } from './state/At';
import { PREPARE, readsInputText, withConversion } from './state/modes';
import { failed, type Reading } from './state/Outcome';
import type { ReadRun } from './state/ReadRun';
import type { Field } from './steps/Field';

/** A linked plan, with what it takes to tell of its failures. */
export interface Program {
  readonly typeset: unknown;
  readonly root: Field;
  /** Whether a user's function stands anywhere but on the root. */
  readonly callsWithin: boolean;
  readonly teller: Teller;
  /** Stands in for `perform`, as generated code does. */
  readonly start?: (run: ReadRun) => Reading;
  /** Gives a fault that a value has led to its place in the typeset. */
  locate(fault: TypesetFault): Error;
}

/** The reading for what has ended a whole read. What is not the input's doing is thrown on. */
export function afterThrow(
  error: unknown,
  program: Program,
  { input, setup, gate }: ReadRun,
): Reading {
  gate?.shut();
  if (error instanceof TypesetFault) throw program.locate(error);
  const isOutOfTries = error instanceof TooManyTries;
  // Otherwise the stack ran out before `maxDepth` did.
  if (!isOutOfTries && !isStackOverflow(error)) throw error;
  const rule = isOutOfTries ? 'tries' : 'maxDepth';
  return failed(failureAbout(input, program.typeset, { rule, detail: setup.maxDepth }));
}

function standsForForm(input: unknown, root: Field): input is Dictionary {
  // Most input is told by its `constructor`, which is many times cheaper than by its prototype.
  const isLiteral = (input as object | undefined)?.constructor === Object;
  if (!(isLiteral || isPlainObject(input))) return false;
  return root.facts.nester?.hasPathKeys(input as Dictionary) === true && isPlainObject(input);
}

/** Reads a whole input, which may be a form, or have paths for keys. The reading waits only if the run may. */
export function perform(program: Program, run: ReadRun, mode: number): Reading {
  const { root } = program;
  const { input } = run;
  // One more issue than is listed, to know whether the list is whole.
  const at = new At(run, mode, run.setup.maxIssues + 1);
  try {
    return mode & PREPARE &&
      readsInputText(withConversion(mode, root.convert)) &&
      standsForForm(input, root)
      ? root.readEntries(input, Object.entries(input), at, undefined)
      : root.step(input, at, undefined);
  } catch (error) {
    return afterThrow(error, program, run);
  }
}
