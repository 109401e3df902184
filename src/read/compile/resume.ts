import { At, parentAsItIs } from '../state/At';
import { withDraft } from '../state/drafts';
import type { Layout, Slots } from '../state/Layout';
import { KEEP_DRAFT } from '../state/modes';
import { Outcome, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { ReadMembers } from '../state/ReadMembers';
import type { Coding } from './Coding';

// Where generated code and steps meet.

interface GeneratedFacts {
  readonly plan: Plan;
  readonly step: Step;
}

/** Stands in for a plan, with a step that runs generated code. */
export function generated({ step }: GeneratedFacts): Step {
  return step;
}

export function originalOf(plan: Plan): Plan {
  return plan.make === generated ? originalOf((plan.facts as GeneratedFacts).plan) : plan;
}

/** Where a value stands that is `lag` levels within `at`. */
export function caughtUp(at: At, mode: number, lag: number): At {
  if (lag === 0) return at.with(mode);
  const { run, room, depth, notebook, filling } = at;
  const parent = parentAsItIs(undefined, at, undefined);
  return new At(run, mode, room, depth + lag, parent, notebook, undefined, filling);
}

/** A step's reading, as generated code would give it. */
export function asFromCode(reading: Reading, value: unknown, mode: number): Reading {
  const isPlain = !(mode & KEEP_DRAFT) || reading instanceof Outcome || Object.is(reading, value);
  return isPlain ? reading : new Outcome(reading, true, reading);
}

/** The reading from generated code, as a step would give it. */
export function asFromStep(reading: Reading, value: unknown, mode: number): Reading {
  return mode & KEEP_DRAFT && !(reading instanceof Outcome) && !Object.is(reading, value)
    ? withDraft(reading, value, false)
    : reading;
}

function byStep(plan: Plan, value: unknown, at: At, key: unknown): Reading {
  return asFromCode(link(plan)(value, at, key), value, at.mode);
}

/** An expression for the place of `v`. */
export const here = (mode: number, { unit }: Coding): string =>
  unit.call(caughtUp, 'at', `${mode}`, 'lag');

/** An expression that reads `v` by a plan's step. */
export const stepCall = (plan: Plan, mode: number, coding: Coding): string =>
  coding.unit.call(byStep, coding.unit.ref(plan), 'v', here(mode, coding), 'key');

/** An expression that reads `v` by a plan's generated form, or else by its step. */
export function planCall(plan: Plan, mode: number, coding: Coding): string {
  const name = coding.nameOf(plan, mode);
  return name ? `${name}(v,at,key,lag)` : stepCall(plan, mode, coding);
}

/** An expression that hands the reading `r` of an inner plan to the rest of a step. */
export function resumeCall(
  rest: (reading: Reading, value: unknown, at: At, key: unknown) => Reading,
  innerMode: number,
  mode: number,
  coding: Coding,
): string {
  const resumed = (reading: Reading, value: unknown, at: At, key: unknown): Reading =>
    asFromCode(rest(asFromStep(reading, value, innerMode), value, at, key), value, mode);
  return coding.unit.call(resumed, 'r', 'v', here(mode, coding), 'key');
}

export function membersOf(layout: Layout, value: Slots, at: At, key: unknown): ReadMembers {
  return new ReadMembers(layout, value, value, at, key);
}
