/**
 * A computation that yields the computations it needs, and is sent their results. Operations are
 * written this way because 512 levels of them would not fit on the call stack.
 */
export type Task<Result = unknown> = Generator<Task, Result, unknown>;

export function runTask(task: Task): unknown {
  const waiting = [task];
  let outcome: unknown;
  let isThrown = false;
  while (waiting.length > 0) {
    const top = waiting[waiting.length - 1];
    try {
      const step: IteratorResult<Task> = isThrown ? top.throw(outcome) : top.next(outcome);
      isThrown = false;
      outcome = step.value;
      if (step.done) waiting.pop();
      else waiting.push(step.value);
    } catch (error) {
      isThrown = true;
      outcome = error;
      waiting.pop();
    }
  }
  if (isThrown) throw outcome;
  return outcome;
}
