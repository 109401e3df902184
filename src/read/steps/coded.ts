import { admits } from '../../typeset/syntax/qualifiers';
import { At } from '../state/At';
import { callUser } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { CONVERT, DRAFTING, FALLING_BACK, HOLD, PREPARE, QUIET, STRIP } from '../state/modes';
import { failed, failureOf, Held, heldIn, holding, outputOf, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { breach, type Site } from '../state/Site';
import { isPending, then, thenWithSameDraft } from '../state/waiting';
import type { Field } from './Field';
import type { WrapperFacts } from './wrappers';

export type Change = (value: unknown) => unknown;

export interface CodedFacts extends WrapperFacts {
  readonly site: Site;
  /** Whether its type hands the value on, so that the output may not be the draft. */
  readonly isWrapper: boolean;
  readonly codec: { decode(value: unknown): unknown } | undefined;
  /** The plan of the codec's `$`, which a decoded value must pass as it is. */
  readonly decoded: (() => Plan) | undefined;
  readonly transform: Change | undefined;
  readonly pipe: Field | undefined;
}

const itself: Change = (value) => value;

/** Goes on with the output of a reading, unless it fails. */
function thenWithOutput(reading: Reading, next: Change): Reading {
  return then(reading, (finished) => (failureOf(finished) ? finished : next(outputOf(finished))));
}

/** A value that has passed, with its type's codec and transform still to come. */
export class HeldCoding extends Held {
  constructor(
    readonly facts: CodedFacts,
    readonly inner: Reading,
    readonly value: unknown,
    readonly at: At,
    readonly key: unknown,
  ) {
    super();
  }

  private change(value: unknown, change: Change, returned: Change): Reading {
    const { site } = this.facts;
    const threw = (cause = new Error('The value could not be decoded')): Reading =>
      failed(breach(site, this.value, 'custom', cause));
    return callUser(
      { value, culprit: site.args, call: () => change(value), returned, threw },
      this.at,
      this.key,
    );
  }

  protected make(): Reading {
    const { codec, decoded, transform, pipe } = this.facts;
    const held = heldIn(this.inner);
    let reading = held ? held.release() : this.inner;
    if (codec) {
      const at = this.at.with(HOLD);
      const judge: Change = (value) =>
        decoded
          ? then(link(decoded())(value, at, this.key), (verdict) =>
              failureOf(verdict) ? verdict : value,
            )
          : value;
      const decode: Change = (value) => codec.decode(value);
      reading = thenWithOutput(reading, (output) => this.change(output, decode, judge));
    }
    if (transform)
      reading = thenWithOutput(reading, (output) => this.change(output, transform, itself));
    if (!pipe) return reading;
    const { run } = this.at;
    const anew = (this.at.mode & (CONVERT | STRIP)) | PREPARE | FALLING_BACK;
    const at = new At(run, anew, run.setup.maxIssues + 1, this.at.depth, this.at.parent);
    return thenWithOutput(reading, (output) => pipe.step(output, at, this.key));
  }
}

/** Applies the codec and the transform to a value whose type has been read, as `typed`. */
export function code(
  facts: CodedFacts,
  value: unknown,
  typed: Reading,
  at: At,
  key: unknown,
): Reading {
  const { qualifier } = facts.site;
  if (failureOf(typed) || admits(qualifier, value)) return typed;
  // It may have been converted or tidied to what the qualifier admits.
  if (!facts.isWrapper && !heldIn(typed) && admits(qualifier, outputOf(typed))) return typed;
  const coding = new HeldCoding(facts, typed, value, at, key);
  return withDraftOf(typed, value, at.mode & HOLD ? holding(coding) : coding.release(), at);
}

/** A type with any of a `codec`, a `transform` and a `pipe`. */
export function coded(facts: CodedFacts): Step {
  const read = link(facts.inner);
  return (value, at, key) => {
    const typed = read(value, at, key);
    if (at.mode & (QUIET | DRAFTING)) return typed;
    return isPending(typed)
      ? thenWithSameDraft(typed, (finished) => code(facts, value, finished, at, key))
      : code(facts, value, typed, at, key);
  };
}
