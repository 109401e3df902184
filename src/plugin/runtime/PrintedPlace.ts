import type { Dictionary } from '../../predicate/objects';
import type { Zone } from '../../read/input/dates';
import type { Reshapings } from '../../read/input/lists';
import type { ReadOptions } from '../../read/ReadOptions';
import type { Gate } from '../../read/state/Gate';
import type { Reading } from '../../read/state/Outcome';

// Two modes of printed readers alone, beside those of `read/state/modes.ts`.

/** The value is a default, or lies within one. */
export const FILLING = 65536;
/** Only the first issue is wanted. */
export const FIRST_ISSUE = 131072;

/** One read of one input. */
export interface PrintedRun {
  readonly input: unknown;
  readonly options: ReadOptions;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly zone: Zone | undefined;
  readonly mayWait: boolean;
  /** Whether a function may see a value after a wait, and so needs a copy of what was checked. */
  readonly keepsCopies: boolean;
  /** Keeps a call within the option `concurrency`. */
  readonly throttle: ((call: () => Reading, run: PrintedRun) => Reading) | undefined;
  /** The data that the input stands for, if that is a form. */
  data: unknown;
  reshapings?: Reshapings;
  gate?: Gate;
}

/** Where a value stands, and how it is to be read. */
export interface PrintedPlace {
  readonly run: PrintedRun;
  readonly mode: number;
  readonly depth: number;
  readonly parent?: { draft: Dictionary; readonly outer: PrintedPlace; readonly key: unknown };
  /** Settles once the earlier members of the parent have their drafts. */
  readonly earlier?: Promise<unknown>;
}

export type PrintedStep = (value: unknown, at: PrintedPlace, key?: unknown) => Reading;

export function inMode({ run, depth, parent, earlier }: PrintedPlace, mode: number): PrintedPlace {
  return { run, mode, depth, parent, earlier };
}

/** A step need look no further once it has more issues than this. */
export function mostIssuesAt({ run, mode }: PrintedPlace): number {
  return mode & FIRST_ISSUE ? 0 : run.maxIssues;
}
