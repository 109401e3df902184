import type { Result } from '../../result/Result';
import { type Callback, causeOf, consultNow } from '../../run/callback';
import type { RunState, Seen } from '../../run/RunState';
import type { Visit } from '../../run/Visit';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { hasPending, markPending, pendingError } from './pending';
import { type Caller, runOf } from './ReadRun';

/** A format has no say in what it throws in a check. In a read, that is an issue like any other. */
function catching(visit: Visit, callback: Callback): Callback & Required<Pick<Callback, 'threw'>> {
  return { threw: (cause) => visit.refuse('custom', cause), ...callback };
}

function callNow(visit: Visit, callback: Callback): Result {
  runOf(visit.at).calls++;
  try {
    return consultNow(visit, catching(visit, callback));
  } catch (error) {
    if (!(error instanceof TypesetFault) || error.code !== 'asynchronous') throw error;
    throw new TypesetFault(
      error.code,
      'a function returned a promise; use readAsync to wait for it',
      error.where,
    );
  }
}

/** The caller of a read that cannot wait. */
export const AT_ONCE: Caller = {
  start(visit, callback) {
    const result = callNow(visit, callback);
    return () => result;
  },
  once: callNow,
  open() {},
  settled: () => undefined,
  close() {},
  notePending() {},
};

/** What one visit did in the passes so far. */
interface Trace {
  readonly outer: Trace | undefined;
  /** Its visits and its calls, each in the order in which it makes them in every pass. */
  visits: Trace[];
  readonly calls: (() => Result)[];
  nextVisit: number;
  nextCall: number;
  /** A validator comes last, even in a pass where the memo spares the type its calls. */
  validator: (() => Result) | undefined;
  pendingBefore: number;
  seenBefore: Seen | undefined;
  seenAfter: Seen | undefined;
  result: Result | undefined;
}

function traceIn(outer: Trace | undefined, seenBefore: Seen | undefined): Trace {
  return {
    outer,
    visits: [],
    calls: [],
    nextVisit: 0,
    nextCall: 0,
    validator: undefined,
    pendingBefore: 0,
    seenBefore,
    seenAfter: undefined,
    result: undefined,
  };
}

/**
 * The caller of a read that can wait. The engine is synchronous, so the read is run in passes. A pass
 * starts every call that it can, and the next runs when their promises have settled. The journal keeps
 * each call and each finished visit, so that nothing is called twice, and a pass redoes only what waited.
 */
export class Journal implements Caller {
  /** The promises that the latest pass started. */
  waiting: Promise<unknown>[] = [];
  private readonly root = traceIn(undefined, undefined);
  private current = this.root;
  private pending = 0;
  private state!: RunState;

  beginPass(state: RunState): void {
    this.state = state;
    state.seen = undefined;
    this.waiting = [];
    this.current = this.root;
    this.root.nextVisit = this.root.nextCall = 0;
  }

  start(visit: Visit, given: Callback): () => Result {
    const callback = catching(visit, given);
    const { depth, hops } = visit.at;
    let result: Result | undefined;
    const later = (promise: PromiseLike<unknown>): Result => {
      const settled = Promise.resolve(promise).then(
        (answer) => (result = callback.returned(answer)),
        (thrown) => (result = callback.threw(causeOf(thrown, depth + hops))),
      );
      // If the pass goes on to throw, nobody will wait for this.
      settled.catch(() => {});
      this.waiting.push(settled);
      return pendingError(visit);
    };
    const first = consultNow(visit, callback, later);
    return () => result ?? first;
  }

  once(visit: Visit, callback: Callback): Result {
    const trace = this.current;
    const call = callback.isOfValidator
      ? (trace.validator ??= this.start(visit, callback))
      : (trace.calls[trace.nextCall++] ??= this.start(visit, callback));
    const result = call();
    if (!result.valid && hasPending(result)) this.notePending();
    return result;
  }

  notePending(): void {
    this.pending++;
  }

  open(): void {
    const { current, state } = this;
    const index = current.nextVisit++;
    let trace: Trace | undefined = current.visits[index];
    // An earlier branch has settled since, and what `SAME_AS` has seen is no longer the same.
    if (trace === undefined || trace.seenBefore?.digest !== state.seen?.digest) {
      trace = current.visits[index] = traceIn(current, state.seen);
    }
    trace.nextVisit = trace.nextCall = 0;
    trace.pendingBefore = this.pending;
    this.current = trace;
  }

  settled(): Result | undefined {
    return this.current.result;
  }

  close(result: Result): void {
    const trace = this.current;
    this.current = trace.outer as Trace;
    if (trace.result) this.state.seen = trace.seenAfter;
    else if (!result.valid && (hasPending(result) || this.pending > trace.pendingBefore)) {
      markPending(result);
      this.notePending();
    } else {
      trace.result = result;
      trace.seenAfter = this.state.seen;
      trace.visits = [];
    }
  }
}
