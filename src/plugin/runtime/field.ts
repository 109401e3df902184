import { isAnyObject } from '../../predicate/objects';
import { isUntouchedFile } from '../../read/input/forms';
import { CONVERT, FROM_BROWSER, PREPARE, QUIET } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import { isUnsettled } from '../../read/state/ReadMembers';
import { type Caller, callUser } from './calls';
import { FILLING, inMode, type PrintedPlace, type PrintedStep } from './PrintedPlace';
import { after } from './PrintedOutcome';

// What is settled for a field as a whole, as bits.

export const BLANK_IS_ABSENT = 1;
/** It has the argument `convert`, as true or as false. */
export const CONVERTS = 2;
export const NEVER_CONVERTS = 4;
/** It is the whole input, whose keys may be paths. */
export const IS_INPUT = 8;
/** A `preprocess` is to get its value as it came. */
export const AS_IT_CAME = 16;
/** It has several types, or a validator. */
export const IS_BLAMED_WHOLE = 32;

export function fieldConverts(facts: number, mode: number): boolean {
  return !!(facts & CONVERTS || (mode & CONVERT && !(facts & NEVER_CONVERTS)));
}

/** Reads a field whose value is absent, by the step for its types. */
export type Filler = (read: PrintedStep, at: PrintedPlace, key: unknown) => Reading;

/** A member of a container, or the whole input: blank text becomes absent, and what is absent is filled. */
export function field(
  read: PrintedStep,
  facts = 0,
  fill?: Filler,
  readInstance = read,
): PrintedStep {
  const ownMode = facts & CONVERTS ? CONVERT : 0;
  return (value, at, key) => {
    if (!isUnsettled(value, at.mode | ownMode)) return read(value, at, key);
    const isAbsent =
      typeof value === 'string'
        ? facts & BLANK_IS_ABSENT
        : value === undefined || (fieldConverts(facts, at.mode) && isUntouchedFile(value));
    if (!isAbsent) return readInstance(value, at, key);
    return fill ? fill(read, at, key) : read(undefined, at, key);
  };
}

/** It is written as it is meant. Only its members may still need their defaults. */
function readStandIn(value: unknown, read: PrintedStep, at: PrintedPlace, key: unknown): Reading {
  return read(value, inMode(at, isAnyObject(value) ? at.mode | FILLING : at.mode & ~PREPARE), key);
}

export function filledWith(make: () => unknown): Filler {
  return (read, at, key) => readStandIn(make(), read, at, key);
}

/** What a browser means when it sends nothing for the field. */
export function unsentAs(value: unknown): Filler {
  return (read, at, key) =>
    at.mode & FROM_BROWSER ? readStandIn(value, read, at, key) : read(undefined, at, key);
}

/** For a `defaultFrom`. */
export function filledBy(caller: Caller, make: () => unknown): Filler {
  return (read, at, key) => {
    if (at.mode & QUIET) return undefined;
    return after(
      callUser(caller, () => make(), undefined, at, key),
      (made) => (made.flaws ? made : readStandIn(made.output, read, at, key)),
      'redrafts',
    );
  };
}
