import { isAnyObject } from '../../predicate/objects';
import { endsIntersection, Failure, restated } from '../../result/Failure';
import type { At } from '../state/At';
import { afterChange, released, withDraftOf } from '../state/drafts';
import {
  DRAFTING,
  HOLD,
  JUDGING,
  KEEP_DRAFT,
  LENIENT,
  POOL,
  PREPARE,
  QUIET,
  STRIP,
} from '../state/modes';
import {
  draftOf,
  failed,
  failureOf,
  heldIn,
  Outcome,
  outputOf,
  type Reading,
} from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { breach, passedOn, type Site, subjectAt } from '../state/Site';
import { all, inTurn, isPending, then, thenWithSameDraft } from '../state/waiting';
import { pool } from './pool';
import type { WrapperFacts } from './wrappers';

export interface DraftedFacts extends WrapperFacts {
  readonly recalls: boolean;
  /** Whether stripping may break a rule, as by making two items equal, so that the output is judged too. */
  readonly judgesOutput: boolean;
}

/**
 * A type whose rules span its members, or that hands one value to several typesets. It must judge the
 * draft, which does not exist until all of the value has been read. So it first makes the draft,
 * refusing nothing, and then judges that as it is.
 */
export function draftedFirst(facts: DraftedFacts): Step {
  const read = link(facts.inner);
  return (value, at, key) => {
    if (!(at.mode & PREPARE)) return read(value, at, key);
    const { mode } = at;
    const { seen } = at.run;
    const drafting = (mode & ~(POOL | JUDGING)) | LENIENT | DRAFTING | KEEP_DRAFT;
    const fork = at.fork(drafting, Infinity);
    const { notebook } = fork;
    // Branches that undo each other's changes would otherwise redo them at every level.
    const isDraft = notebook?.drafters?.get(value) === facts;

    return then(isDraft ? value : read(value, fork, key), (drafted) => {
      const draft = draftOf(drafted, value);
      const isChanged = !Object.is(draft, value);
      if (isChanged && notebook && isAnyObject(draft))
        (notebook.drafters ??= new Map()).set(draft, facts);
      // What is too deep is found again, after the issues that come before it.
      const failure = failureOf(drafted);
      if (mode & LENIENT || (failure && !failure.isUndecided)) return drafted;

      if (facts.recalls) at.run.seen = seen;
      const judging = fork.with((mode & ~PREPARE) | JUDGING | HOLD, at.room);
      let judged = read(draft, judging, key);
      if (failure) judged = then(judged, (finished) => (failureOf(finished) ? finished : drafted));
      if (facts.judgesOutput && mode & STRIP) {
        judged = thenWithSameDraft(judged, (finished) => {
          const made = heldIn(finished)?.release() ?? finished;
          if (failureOf(made)) return finished;
          const verdict = read(outputOf(made), at.fork(QUIET | HOLD), key);
          return failureOf(verdict) ? withDraftOf(finished, draft, verdict, at) : finished;
        });
      }
      if (isPending(judged) && !judged.isDrafted)
        judged = then(judged, (finished) => finished, new Outcome(draft, false));
      return released(isChanged ? afterChange(judged, at) : judged, at);
    });
  };
}

export interface IntersectionFacts {
  readonly site: Site;
  readonly branches: readonly Plan[];
  /** Its branches are those of an `ALL_OF`; the patterns that match one key; or a shape and its patterns. */
  readonly joins: 'branches' | 'patterns' | 'shape and patterns';
  /** Whether a branch can change the draft, so that each must get the draft of the one before. */
  readonly threads: boolean;
  /** Whether a branch has a `SAME_AS`, so that each must wait for the one before. */
  readonly recalls: boolean;
  /** If it is exact: the keys that no branch knows. */
  readonly unknownKeysOf: ((value: unknown) => string[]) | undefined;
}

/** Makes the draft: each branch gets that of the one before. */
function thread(site: Site, steps: readonly Step[], value: unknown, at: At, key: unknown): Reading {
  let draft = value;
  let failure: Failure | undefined;
  return inTurn(
    steps,
    (step) => step(draft, at, key),
    (reading) => {
      draft = draftOf(reading, draft);
      failure ??= failureOf(reading);
      return failure?.isUndecided === true;
    },
    () =>
      failure ? passedOn(site, value, failed(failure, draft, !Object.is(draft, value))) : draft,
  );
}

function judge(
  { site, recalls, joins }: IntersectionFacts,
  steps: readonly Step[],
  value: unknown,
  at: At,
  key: unknown,
  unexpected: Failure | undefined,
): Reading {
  const fork = at.fork(at.mode | HOLD | POOL);
  const readings: Reading[] = [];
  let room = at.room - (unexpected?.issueCount ?? 0);

  const isFinal = (inner: Failure): boolean => joins !== 'patterns' && endsIntersection(inner);

  function conclude(finished: readonly Reading[]): Reading {
    let failure = unexpected;
    for (const inner of finished.map(failureOf)) {
      if (inner === undefined || (failure && failure.issueCount >= at.room)) continue;
      const subject = subjectAt(site, value);
      failure =
        joins === 'shape and patterns'
          ? restated(subject, inner, failure)
          : new Failure(subject, { step: 'self', inner }, failure);
      if (isFinal(inner)) break;
    }
    const drafted = finished.find((reading) => reading instanceof Outcome) ?? value;
    return withDraftOf(drafted, value, failure ? failed(failure) : pool(finished, value), at);
  }

  return inTurn(
    room > 0 ? steps : [],
    (step) => {
      const reading = step(value, fork.with(fork.mode, room), key);
      readings.push(reading);
      // A branch that waits holds up no other, unless they may share what `SAME_AS` sees.
      return isPending(reading) && !recalls ? value : reading;
    },
    (reading) => {
      const inner = failureOf(reading);
      return inner !== undefined && ((room -= inner.issueCount) <= 0 || isFinal(inner));
    },
    () => all(readings, conclude),
  );
}

/** `ALL_OF`, and the typesets that `$patterns` gives one value. */
export function intersection(facts: IntersectionFacts): Step {
  const { unknownKeysOf } = facts;
  const steps = facts.branches.map(link);
  return (value, at, key) => {
    if (facts.threads && at.mode & PREPARE) return thread(facts.site, steps, value, at, key);
    const others = unknownKeysOf && !(at.mode & LENIENT) ? unknownKeysOf(value) : [];
    const unexpected = others.length > 0 ? breach(facts.site, value, 'exact', others) : undefined;
    return released(judge(facts, steps, value, at, key, unexpected), at);
  };
}
