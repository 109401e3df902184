import { isStackOverflow } from '../../predicate/builtins';
import { isThenable } from '../../predicate/protocols';
import { Gate } from '../../read/state/Gate';
import type { Reading } from '../../read/state/Outcome';
import type { CustomReport } from '../../result/Failure';
import { REPORTS, type ThrownRefusal } from '../../result/refusals';
import { abandon, asCause, isPromised } from '../../run/callback';
import type { Path } from '../../typeset/syntax/print';
import type { PrintedSite } from './Flaw';
import { flaw } from './refusals';
import { pathAsSent } from './issues';
import type { PrintedPlace, PrintedRun } from './PrintedPlace';
import { awaiting, refusing, PrintedOutcome, reportOf } from './PrintedOutcome';

/** The site of a user's function, and its place in the typeset as a JSON Pointer. */
export type Caller = readonly [site: PrintedSite, pointer: string];

/** The refusal by a user's function, given what it threw. */
export function refusalBy([site]: Caller, value: unknown, cause?: ThrownRefusal): PrintedOutcome {
  const reports = cause?.[REPORTS] ?? [{ message: cause?.message } as CustomReport];
  const flaws = reports.map(({ code = 'custom', message, params, path }) =>
    flaw(
      site,
      value,
      ['custom', code, message || 'expected a valid value', params, path],
      cause ?? 'Verification failed by the custom validator',
    ),
  );
  return refusing(value, flaws);
}

function pathAt(at: PrintedPlace, key: unknown): Path {
  const keys = [key];
  for (let { parent } = at; parent; parent = parent.outer.parent) keys.unshift(parent.key);
  return pathAsSent(keys.filter((each) => each !== undefined) as Path, at.run);
}

/**
 * A report whose output is the function's answer. `value` is what the function is given, which it may return even
 * if that is a promise. `refuse` makes the refusal of what it throws.
 */
export function callUser(
  caller: Caller,
  call: () => unknown,
  value: unknown,
  at: PrintedPlace,
  key: unknown,
  refuse = (cause?: Error): PrintedOutcome => refusalBy(caller, value, cause),
): Reading {
  const { run } = at;
  const returned = (answer: unknown): PrintedOutcome => new PrintedOutcome(value, answer);

  function threw(thrown: unknown): PrintedOutcome {
    // A read that has gone only a few levels down has used no stack: the overflow is the user's.
    if (at.depth > 16 && isStackOverflow(thrown)) throw thrown;
    const cause = asCause(thrown);
    const isRefusal = cause && REPORTS in cause;
    const told: unknown =
      (!isRefusal || 'cause' in cause) &&
      run.options.onError?.(isRefusal ? cause.cause : thrown, { path: pathAt(at, key) });
    if (isThenable(told)) {
      if (run.mayWait) return awaiting(Promise.resolve(told), () => refuse(cause), value);
      abandon(told as PromiseLike<unknown>);
    }
    return refuse(cause);
  }

  function callNow(): Reading {
    let answer: unknown;
    try {
      answer = call();
    } catch (thrown) {
      return threw(thrown);
    }
    if (!isPromised(answer, value)) return returned(answer);
    if (run.mayWait)
      return awaiting(Promise.resolve(answer).then(returned, threw), reportOf, value);
    abandon(answer);
    throw new Error(
      `Invalid typeset at ${caller[1]}: a function returned a promise; use readAsync to wait for it`,
    );
  }

  return run.throttle ? run.throttle(callNow, run) : callNow();
}

/** Makes a call as soon as the option `concurrency` allows. */
export function limited(call: () => Reading, run: PrintedRun): Reading {
  const gate = (run.gate ??= new Gate(run.options.concurrency as number));
  function callNow(): PrintedOutcome {
    const report = reportOf(call());
    if (report.promise) gate.enter();
    report.promise?.then(
      () => gate.leave(),
      () => gate.shut(),
    );
    return report;
  }
  if (!gate.isFull) return callNow();
  const inTurn = (): PrintedOutcome => {
    const report = callNow();
    // A call that waits has entered by itself, so the place that was kept for it is over.
    gate.leave();
    return report;
  };
  return awaiting(gate.queueUp(), inTurn, undefined);
}
