import { type Dictionary, setOwn } from '../../predicate/objects';
import { At, parentAsItIs } from '../state/At';
import { withDraft } from '../state/drafts';
import type { Layout, Slots } from '../state/Layout';
import { KEEP_DRAFT } from '../state/modes';
import { Outcome, type Reading } from '../state/Outcome';
import type { Step } from '../state/Plan';
import { ReadMembers } from '../state/ReadMembers';

// What generated code calls once it leaves the common way, to hand its work over to the steps.

/**
 * The generated code of a container. Containers that nest call each other directly, and make no `At`: the
 * value stands `lag` levels within `at`. A plain output says that the draft is the value itself.
 */
export type Code = (value: unknown, at: At, key: unknown, lag: number) => Reading;

/** Where a value stands that is `lag` levels within `at`. */
export function caughtUp(at: At, mode: number, lag: number): At {
  if (lag === 0) return at.with(mode);
  const { run, room, depth, notebook, filling } = at;
  return new At(
    run,
    mode,
    room,
    depth + lag,
    parentAsItIs(undefined, at, undefined),
    notebook,
    undefined,
    filling,
  );
}

/** A step's reading, as `Code` would give it. */
export function asFromCode(reading: Reading, value: unknown, mode: number): Reading {
  const isPlain = !(mode & KEEP_DRAFT) || reading instanceof Outcome || Object.is(reading, value);
  return isPlain ? reading : new Outcome(reading, true, reading);
}

/** The reading from `Code`, as a step would give it. */
export function asFromStep(reading: Reading, value: unknown, mode: number): Reading {
  return mode & KEEP_DRAFT && !(reading instanceof Outcome)
    ? withDraft(reading, value, false)
    : reading;
}

export function byStep(step: Step, value: unknown, at: At, key: unknown): Reading {
  return asFromCode(step(value, at, key), value, at.mode);
}

export function membersOf(layout: Layout, value: Slots, at: At, key: unknown): ReadMembers {
  return new ReadMembers(layout, value, value, at, key);
}

/** Adds a key that a shape does not name to its draft. */
export function addOther(draft: Dictionary, value: Dictionary, key: string): void {
  if (Object.hasOwn(value, key)) setOwn(draft, key, value[key]);
}
