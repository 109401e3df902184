import { nearestBranches } from '../typeset/tree/nearest';
import { type Failure, REACH_OF_MISSING_KEY, type UnionDetail } from './Failure';

/** Of the branches that a value is equally near to, the failures that lie deepest in it. */
export function furthestFailures(value: unknown, union: UnionDetail): Failure[] {
  const failures = nearestBranches(value, union).flatMap((index) => union.failures[index] ?? []);
  const reach = failures.reduce((most, failure) => Math.max(most, failure.reach), 0);
  return reach > 0 || failures.length === 1
    ? failures.filter((failure) => failure.reach === reach)
    : [];
}

/** The keys whose absence is what these failures are about. */
export function missingKeys(failures: readonly Failure[]): string[] {
  const keys = new Set<string>();
  const todo = new Set<Failure | undefined>(failures);
  for (const failure of todo) {
    if (failure?.reach !== REACH_OF_MISSING_KEY) continue;
    const reason = failure.firstReason;
    if (reason.rule === 'union')
      for (const each of (reason.detail as UnionDetail).failures) todo.add(each);
    else if (reason.inner && reason.step !== 'self') keys.add(String(reason.key));
    else todo.add(reason.inner);
  }
  return [...keys];
}
