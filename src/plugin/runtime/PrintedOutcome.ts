import type { Reading } from '../../read/state/Outcome';
import type { Flaw } from './Flaw';

/** The result of a printed step that has more to say than its output. */
export class PrintedOutcome {
  declare readonly draft: unknown;
  declare readonly output: unknown;
  declare readonly flaws: Flaw[] | undefined;
  /** Makes an output that was held back. */
  declare readonly held: (() => Reading) | undefined;
  declare readonly promise: Promise<PrintedOutcome> | undefined;

  constructor(
    draft: unknown,
    output?: unknown,
    flaws?: Flaw[],
    held?: () => Reading,
    promise?: Promise<PrintedOutcome>,
  ) {
    this.draft = draft;
    this.output = output;
    this.flaws = flaws;
    this.held = held;
    this.promise = promise;
  }
}

/** The draft of a reading that waits, and has none yet. */
export const UNDRAFTED = {};

export const reportOf = (reading: Reading): PrintedOutcome =>
  reading instanceof PrintedOutcome ? reading : new PrintedOutcome(reading, reading);

export const refusing = (draft: unknown, flaws: Flaw[]): PrintedOutcome =>
  new PrintedOutcome(draft, undefined, flaws);

export const holdingFor = (draft: unknown, make: () => Reading): PrintedOutcome =>
  new PrintedOutcome(draft, undefined, undefined, make);

/** Whether it has failed, and not only been too deep to judge. */
export const isRefused = ({ flaws }: PrintedOutcome): boolean =>
  !!flaws && flaws[0].rule !== 'maxDepth';

/** Goes on once a promise has settled. `draft` is the one that it will end with. */
export function awaiting<Answer>(
  promise: Promise<Answer>,
  next: (answer: Answer) => Reading,
  draft: unknown,
): PrintedOutcome {
  const finished = promise.then((answer) => {
    const report = reportOf(next(answer));
    return report.promise ?? report;
  });
  // If another part of the read throws, nobody will wait for this one.
  finished.catch(() => {});
  return new PrintedOutcome(draft, undefined, undefined, undefined, finished);
}

/** Goes on with a reading once it is finished. `next` leaves its draft as it is, unless `redrafts`. */
export function after(
  reading: Reading,
  next: (finished: PrintedOutcome) => Reading,
  redrafts?: 'redrafts',
): Reading {
  const report = reportOf(reading);
  return report.promise
    ? awaiting(report.promise, next, redrafts ? UNDRAFTED : report.draft)
    : next(report);
}

/** The same output or flaws, with another draft. */
export function drafted(reading: Reading, draft: unknown): PrintedOutcome {
  const { output, flaws, held, promise } = reportOf(reading);
  return promise
    ? awaiting(promise, (finished) => drafted(finished, draft), draft)
    : new PrintedOutcome(draft, output, flaws, held);
}
