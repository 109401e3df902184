import type { Memory, Question, RunState } from './RunState';

// Branches of a recursive union walk the same members again, which is exponential. So once a fork
// is about to redo real work, costly results are kept until the outermost fork closes.

/** Work, in steps, that is cheaper to redo than to remember. */
export const CHEAP = 8;

/** How many answers are kept for one typeset and value. */
const MAX_MEMORIES = 64;

function isSameQuestion(a: Question, b: Question): boolean {
  return a.seen === b.seen && a.conditions.every((part, i) => Object.is(part, b.conditions[i]));
}

/** The latest memory of a question. */
export function recall(state: RunState, question: Question): Memory | undefined {
  const memories = state.memo?.get(question.typeset)?.get(question.value);
  return memories?.find((memory) => isSameQuestion(memory.question, question));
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
  const byValue = memo.get(question.typeset) ?? new Map<unknown, Memory[]>();
  const older = byValue.get(question.value)?.slice(0, MAX_MEMORIES - 1) ?? [];
  byValue.set(question.value, [{ question, answer, seenAfter: state.seen }, ...older]);
  memo.set(question.typeset, byValue);
}
