import type { At } from './At';
import type { Reading } from './Outcome';

/** Reads one value. `key` is what a validator gets as `parentKey`. */
export type Step = (value: unknown, at: At, key: unknown) => Reading;

/**
 * A step that is yet to be made: the function that makes it, and the facts that it is made from. Facts
 * are data, users' functions and other plans, so a plan can be printed as well as linked.
 */
export interface Plan<Facts = unknown> {
  readonly make: (facts: never) => Step;
  readonly facts: Facts;
  linked: Step | undefined;
}

export function planOf<Facts>(make: (facts: Facts) => Step, facts: Facts): Plan<Facts> {
  return { make, facts, linked: undefined };
}

export function link(plan: Plan): Step {
  return (plan.linked ??= plan.make(plan.facts as never));
}

/** A fact that is worked out when it is first asked for. */
export function lazy<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
