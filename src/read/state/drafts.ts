import type { At } from './At';
import { HOLD, KEEP_DRAFT } from './modes';
import { Outcome, type Reading } from './Outcome';
import { isPending, then, thenWithSameDraft } from './waiting';

/** The same output or failure, with another draft. */
export function withDraft(reading: Reading, draft: unknown, isChanged: boolean): Outcome {
  if (!(reading instanceof Outcome)) return new Outcome(draft, isChanged, reading);
  if (reading.promise === undefined)
    return new Outcome(draft, isChanged, reading.output, reading.failure, reading.held);
  const next = (finished: Reading): Outcome => withDraft(finished, draft, isChanged);
  return then(reading, next, new Outcome(draft, isChanged)) as Outcome;
}

/** The output or failure of `made`, with the draft that `source` made of `given`, if that is wanted. */
export function withDraftOf(source: Reading, given: unknown, made: Reading, at: At): Reading {
  if (!(at.mode & KEEP_DRAFT) && !isPending(made)) return made;
  return source instanceof Outcome
    ? withDraft(made, source.draft, source.isChanged)
    : withDraft(made, source, !Object.is(source, given));
}

/** The reading of a value, given that of what it was changed to. */
export function afterChange(reading: Reading, at: At): Reading {
  if (!(at.mode & KEEP_DRAFT && reading instanceof Outcome) || reading.isChanged) return reading;
  if (reading.isDrafted) return withDraft(reading, reading.draft, true);
  return then(reading, (finished) => afterChange(finished, at));
}

/** Makes the output of a reading that was held, unless a fork around it is still open. */
export function released(reading: Reading, at: At): Reading {
  if (at.mode & HOLD || !(reading instanceof Outcome)) return reading;
  if (reading.promise) return thenWithSameDraft(reading, (finished) => released(finished, at));
  return reading.held ? withDraftOf(reading, undefined, reading.held.release(), at) : reading;
}
