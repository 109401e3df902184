import type { Outcome, Seen, State } from './State';

// Branches of a recursive union walk the same members again, which is exponential. So once a fork
// is about to redo real work, costly results are kept until the outermost fork closes.

/** Work, in steps, that is cheaper to redo than to remember. */
export const CHEAP = 8;

/**
 * An earlier outcome of `typeset` on `value`, with its effects applied again.
 * `place` lists whatever else the result could depend on.
 */
export function recall(
  state: State,
  typeset: unknown,
  value: unknown,
  place: readonly unknown[],
): Outcome | undefined {
  const outcome = state.memo?.get(typeset)?.get(value);
  if (outcome === undefined || outcome.seenBefore !== state.seen) return undefined;
  if (!outcome.place.every((part, i) => Object.is(part, place[i]))) return undefined;
  if (outcome.failed) {
    // A failure may have been cut short, so it will not do where more issues are wanted.
    if (state.limit > state.count + 1) return undefined;
    state.failure = outcome.failure;
    state.count++;
  }
  state.seen = outcome.seenAfter;
  state.steps += CHEAP + 1;
  return outcome;
}

export function remember(
  state: State,
  typeset: unknown,
  value: unknown,
  place: readonly unknown[],
  seenBefore: Seen | undefined,
  result: unknown,
  failed: boolean,
): void {
  const { memo, failure } = state;
  if (memo === undefined || state.deepAt >= 0) return;
  const outcome = { place, seenBefore, seenAfter: state.seen, result, failed, failure };
  memo.set(typeset, (memo.get(typeset) ?? new Map()).set(value, outcome));
}
