import { MAX_TRIES, TooManyTries } from '../../run/state/memo';
import type { Seen } from '../../run/state/RunState';
import { admits, type Qualifier } from '../../typeset/syntax/qualifiers';
import { afterEarlier } from '../state/calls';
import { released } from '../state/drafts';
import { HOLD } from '../state/modes';
import { failureOf, Outcome, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { passedOn, type Site } from '../state/Site';
import { isPending, then, thenWithSameDraft } from '../state/waiting';

export interface WrapperFacts {
  readonly inner: Plan;
}

/** Passes what a qualifier admits. */
export function admitting({ inner, qualifier }: WrapperFacts & { qualifier: Qualifier }): Step {
  const read = link(inner);
  return (value, at, key) => (admits(qualifier, value) ? value : read(value, at, key));
}

/** A type that only hands its value on, as `SCOPE` does. */
export function through({ inner, site }: WrapperFacts & { site: Site }): Step {
  const read = link(inner);
  return (value, at, key) => {
    const reading = read(value, at, key);
    if (!(reading instanceof Outcome)) return reading;
    return thenWithSameDraft(reading, (finished) => passedOn(site, value, finished));
  };
}

/** Runs the codecs and transforms in a value only once all of it has passed. */
export function holdingBack({ inner }: WrapperFacts): Step {
  const read = link(inner);
  return (value, at, key) => released(read(value, at.with(at.mode | HOLD), key), at);
}

/** A member with a `SAME_AS` in it. It is read after the members before it, and before those after it. */
export function inOrder({ inner }: WrapperFacts): Step {
  const read = link(inner);
  return (value, at, key) => {
    const reading = afterEarlier(at, () => read(value, at, key));
    // With no draft yet, it makes its later siblings wait.
    return isPending(reading) ? then(reading, (finished) => finished) : reading;
  };
}

interface Note {
  readonly value: unknown;
  readonly mode: number;
  readonly depth: number;
  readonly room: number;
  readonly seenBefore: Seen | undefined;
  seenAfter: Seen | undefined;
  reading: Reading;
}

/** Whether a reading lists as many issues as are wanted now, and no more than one if one is. */
function hasRoomFor({ reading, room }: Note, wanted: number): boolean {
  const mayFail = isPending(reading) || failureOf(reading) !== undefined;
  return !mayFail || (wanted === 1 ? room === 1 : room >= wanted);
}

/**
 * A typeset that stands in several places, or within itself. The branches of a fork would read a value
 * by it again and again, so there it remembers each reading.
 */
export function shared(facts: { readonly target: () => Plan; readonly recalls: boolean }): Step {
  let read: Step | undefined;
  return (value, at, key) => {
    read ??= link(facts.target());
    const { run, mode, depth, room } = at;
    if (at.notebook === undefined) return read(value, at, key);

    const notes = at.notebook.notesOf<Note>(facts, at.parent?.value, key ?? value);
    const seenBefore = facts.recalls ? run.seen : undefined;
    let tries = 0;
    for (const note of notes) {
      if (!Object.is(note.value, value) || note.mode !== mode || note.depth !== depth) continue;
      if (note.seenBefore?.digest !== seenBefore?.digest) tries++;
      else if (hasRoomFor(note, room)) {
        if (facts.recalls) run.seen = note.seenAfter;
        return note.reading;
      }
    }
    if (tries >= MAX_TRIES) throw new TooManyTries();

    const reading = read(value, at, key);
    const note: Note = { value, mode, depth, room, seenBefore, seenAfter: run.seen, reading };
    notes.push(note);
    if (!isPending(reading)) return reading;
    return thenWithSameDraft(reading, (finished) => {
      note.seenAfter = run.seen;
      return (note.reading = finished);
    });
  };
}
