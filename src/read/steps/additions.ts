import { copyOfData } from '../../typeset/syntax/copy';
import { callUserOnce } from '../state/calls';
import { afterChange, withDraft, withDraftOf } from '../state/drafts';
import { FALLING_BACK, HOLD, LENIENT, PREPARE, QUIET, withConversion } from '../state/modes';
import { failed, failureOf, heldIn, holding, outputOf, type Reading } from '../state/Outcome';
import { link, type Step } from '../state/Plan';
import { breach, type Site } from '../state/Site';
import { then } from '../state/waiting';
import type { Change } from './coded';
import { Field, type FieldFacts } from './Field';
import { HeldOutput } from './pool';
import type { WrapperFacts } from './wrappers';

// The arguments `convert`, `preprocess` and `fallback`, which stand around all else that a type does.

export function converted({ inner, convert }: WrapperFacts & { readonly convert: boolean }): Step {
  const read = link(inner);
  return (value, at, key) => read(value, at.with(withConversion(at.mode, convert)), key);
}

export interface PreprocessedFacts {
  readonly site: Site;
  readonly change: Change;
  /** What the function returns may be blank, absent or a form, so it is read as a field. */
  readonly field: FieldFacts;
}

export function preprocessed(facts: PreprocessedFacts): Step {
  const { change } = facts;
  const field = new Field(facts.field);
  return (value, at, key) => {
    // A default is written as it is meant.
    if (!(at.mode & PREPARE) || at.filling) return field.step(value, at, key);
    if (at.mode & QUIET) return value;
    const call = {
      value,
      culprit: facts.site.args,
      call: () => change(value),
      returned: (made: unknown) => made,
      threw: (cause: unknown) => failed(breach(facts.site, value, 'custom', cause)),
    };
    return then(callUserOnce(facts, call, at, key), (answer) => {
      if (failureOf(answer)) return answer;
      const made = outputOf(answer);
      const reading = field.step(made, at, key);
      return Object.is(made, value) ? reading : afterChange(reading, at);
    });
  };
}

export function withFallback({
  inner,
  fallback,
}: WrapperFacts & { readonly fallback: unknown }): Step {
  const read = link(inner);
  // What is too deep has not been judged, and ends the read.
  const isRefused = (reading: Reading): boolean => failureOf(reading)?.isUndecided === false;
  const orFallback = (reading: Reading): Reading =>
    isRefused(reading) ? copyOfData(fallback) : reading;

  return (value, at, key) => {
    if (!(at.mode & FALLING_BACK)) return read(value, at, key);
    return then(read(value, at.with(at.mode, 1), key), (reading) => {
      const held = heldIn(reading);
      if (held) {
        const later = holding(new HeldOutput(() => then(held.release(), orFallback)));
        return withDraftOf(reading, value, later, at);
      }
      // A draft is judged later, and it is then that the fallback stands in.
      if (!isRefused(reading) || at.mode & LENIENT) return isRefused(reading) ? value : reading;
      const made = orFallback(reading);
      return withDraft(at.mode & HOLD ? holding(new HeldOutput(() => made)) : made, made, true);
    });
  };
}
