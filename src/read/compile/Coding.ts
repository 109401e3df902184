import type { Unit } from '../../compile/Unit';
import type { Plan } from '../state/Plan';
import type { ReadRun } from '../state/ReadRun';

// Each plan with a generated form is one function for each mode: `(v, at, key, lag) => reading`. Functions
// call each other directly and make no `At`, so the value `v` stands `lag` levels within `at`. A plain
// output says that the draft is the value itself.
//
// The code takes only the common ways. It hands anything else to a step, with the work done so far, so it
// states few rules and reads nothing twice.

/** What the code for one plan needs of the generator. */
export interface Coding {
  readonly unit: Unit;
  /** Stands in for a read, to ask a field what it always makes of a value. */
  readonly run: ReadRun;
  /** The name of the function for a plan in a mode. Undefined if it has no generated form. */
  nameOf(plan: Plan, mode: number): string | undefined;
}

/** Writes the body of the function for a plan. Undefined if it cannot. */
export type Coder = (plan: Plan, mode: number, coding: Coding) => (() => string) | undefined;
