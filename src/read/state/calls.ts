import { isThenable } from '../../predicate/protocols';
import { REPORTS } from '../../result/refusals';
import { abandon, causeOf, isPromised } from '../../run/callback';
import type { Path } from '../../typeset/syntax/print';
import type { ValidatorContext } from '../../typeset/syntax/Typeset';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { restoreIndexes } from '../input/lists';
import type { At } from './At';
import { Gate } from './Gate';
import { JUDGING } from './modes';
import type { Reading } from './Outcome';
import { later } from './waiting';

/** A call of a user's function, and what to make of its answer. */
export interface UserCall {
  /** What the function is given. It may return that, even if it is a promise. */
  readonly value: unknown;
  /** The typeset or the arguments that hold the function. */
  readonly culprit: unknown;
  call(): unknown;
  returned(answer: unknown): Reading;
  threw(cause: Error | undefined): Reading;
}

/** The keys from the input to a value. A set's member and a map's key have none. */
export function pathAt(innermost: At, key: unknown): Path {
  const keys = [key];
  for (let { parent } = innermost; parent; parent = parent.outer.parent) keys.unshift(parent.key);
  const path = keys.filter((each) => each !== undefined) as Path;
  const { data, reshapings } = innermost.run;
  return reshapings ? restoreIndexes(path, data, reshapings) : path;
}

export function afterThrown(thrown: unknown, call: UserCall, at: At, key: unknown): Reading {
  const { run } = at;
  const cause = causeOf(thrown, at.depth + (run.customHops ?? 0));
  const isRefusal = cause && REPORTS in cause;
  const told =
    (!isRefusal || 'cause' in cause) &&
    run.setup.onError?.(isRefusal ? cause.cause : thrown, { path: pathAt(at, key) });
  if (!isThenable(told)) return call.threw(cause);
  if (run.mayWait) {
    return later(Promise.resolve(told), () => {
      run.hasWaited = true;
      return call.threw(cause);
    });
  }
  abandon(told as PromiseLike<unknown>);
  return call.threw(cause);
}

function waitFor(answer: PromiseLike<unknown>, call: UserCall, at: At, key: unknown): Reading {
  const { run } = at;
  if (!run.mayWait) {
    abandon(answer);
    const advice =
      run.customHops === undefined
        ? 'use readAsync to wait for it'
        : "a CUSTOM type's check cannot wait";
    const reason = `a function returned a promise; ${advice}`;
    throw new TypesetFault('asynchronous', reason, { culprit: call.culprit });
  }
  const { concurrency } = run.setup;
  const gate = concurrency < Infinity ? (run.gate ??= new Gate(concurrency)) : undefined;
  gate?.enter();
  const settled = Promise.resolve(answer).then(
    (value) => () => call.returned(value),
    (thrown) => () => afterThrown(thrown, call, at, key),
  );
  return later(settled, (judge) => {
    run.hasWaited = true;
    gate?.leave();
    return judge();
  });
}

function callNow(call: UserCall, at: At, key: unknown): Reading {
  let answer: unknown;
  try {
    answer = call.call();
  } catch (thrown) {
    return afterThrown(thrown, call, at, key);
  }
  return isPromised(answer, call.value) ? waitFor(answer, call, at, key) : call.returned(answer);
}

/** Calls a user's function, as soon as the option `concurrency` allows. */
export function callUser(call: UserCall, at: At, key: unknown): Reading {
  const { gate, mayWait } = at.run;
  if (!gate?.isFull || !mayWait) return callNow(call, at, key);
  return later(gate.queueUp(), () => {
    try {
      return callNow(call, at, key);
    } finally {
      // A call that waits has entered by itself, so the place that was kept for it is over.
      gate.leave();
    }
  });
}

interface KeptCall {
  readonly value: unknown;
  readonly parent: unknown;
  readonly reading: Reading;
}

/**
 * As `callUser`, but the branches of a fork share one answer for a value in a place. `asker` stands for
 * the function. `parent` is the draft of the parent, if the function can see that.
 */
export function callUserOnce(
  asker: object,
  call: UserCall,
  at: At,
  key: unknown,
  parent?: unknown,
): Reading {
  const { notebook } = at;
  if (notebook === undefined) return callUser(call, at, key);
  const { value } = call;
  const container = notebook.originOf(at.parent?.value);
  const answers = notebook.notesOf<KeptCall>(asker, container, key ?? value);
  // A draft that is being judged has a later draft of the same parent.
  const known = answers.find(
    (answer) => Object.is(answer.value, value) && (answer.parent === parent || at.mode & JUDGING),
  );
  if (known) return known.reading;
  const reading = callUser(call, at, key);
  answers.push({ value, parent, reading });
  return reading;
}

/** Goes on once the earlier members of the parent have their drafts. */
export function afterEarlier(at: At, next: () => Reading): Reading {
  return at.earlier ? later(at.earlier, next) : next();
}

export function contextAt({ run, parent }: At, parentKey: unknown): ValidatorContext {
  const { input: originalValue } = run;
  return { originalValue, parent: parent?.draftSoFar(), parentKey, options: run.setup.options };
}
