import type { Memory, Question, RunState } from './RunState';

// Branches of a recursive union walk the same members again, which is exponential. So once a fork
// is about to redo real work, costly results are kept until the outermost fork closes.

/** Work, in steps, that is cheaper to redo than to remember. */
export const CHEAP = 8;

/**
 * In how many states of `SAME_AS` one typeset may be tried on one value. Their number can grow
 * exponentially with the names in a union, and no memo can help that.
 */
export const MAX_TRIES = 64;

/** Ends the whole check. */
export class TooManyTries extends Error {}

function memoriesOf(state: RunState, { typeset, value }: Question): Memory[] {
  return state.memo?.get(typeset)?.get(value) ?? [];
}

function isInSamePlace(a: Question, b: Question): boolean {
  return a.conditions.every((part, i) => Object.is(part, b.conditions[i]));
}

function isSameQuestion(a: Question, b: Question): boolean {
  return a.seen?.digest === b.seen?.digest && isInSamePlace(a, b);
}

export function recall(state: RunState, question: Question): Memory | undefined {
  return memoriesOf(state, question).find((memory) => isSameQuestion(memory.question, question));
}

/** Returns a memory's answer, and has its effects again. */
export function relive(state: RunState, memory: Memory): unknown {
  state.seen = memory.seenAfter;
  state.steps += CHEAP + 1;
  return memory.answer;
}

export function remember(state: RunState, question: Question, answer: unknown): void {
  const { memo } = state;
  if (memo === undefined) return;
  const others = memoriesOf(state, question).filter(
    (memory) => !isSameQuestion(memory.question, question),
  );
  const tries = others.filter((memory) => isInSamePlace(memory.question, question));
  if (tries.length >= MAX_TRIES) throw new TooManyTries();
  // A common value, such as `null`, is met in ever more places, and only the latest are kept.
  const kept = [{ question, answer, seenAfter: state.seen }, ...others.slice(0, 2 * MAX_TRIES)];
  const byValue = (memo.get(question.typeset) ?? new Map()).set(question.value, kept);
  memo.set(question.typeset, byValue);
}
