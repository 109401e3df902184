import { isAnyObject } from '../../predicate/objects';
import type { Failure, UnionDetail } from '../../result/Failure';
import type { Seen } from '../../run/state/RunState';
import { type Intent, meantBy } from '../../typeset/tree/meant';
import { nearestBranches } from '../../typeset/tree/nearest';
import type { At } from '../state/At';
import { withDraft, withDraftOf } from '../state/drafts';
import { FALLING_BACK, KEEP_DRAFT, LENIENT, PREPARE, PROBING, QUIET } from '../state/modes';
import { failed, failureOf, isChanged, Outcome, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { breach, passedOn, type Site } from '../state/Site';
import { inTurn, isPending, then, thenWithSameDraft } from '../state/waiting';
import { type CandidateFacts, candidatesOf, type Indexes } from './candidates';
import { type BlameFacts, intentInRead } from './intent';

export interface ChoiceFacts extends CandidateFacts, BlameFacts {
  readonly site: Site;
  readonly branches: readonly Plan[];
  readonly exclusive: boolean;
  /** Whether it fails as its second branch does, and does not show in the issue. */
  readonly hasLastResort: boolean;
  /** Whether a branch can see what `SAME_AS` has seen, which a failed one must forget. */
  readonly recalls: boolean;
  readonly callsUser: boolean;
  /** Whether a validator asks which branch matched. */
  readonly tellsBranch: boolean;
}

interface Linked {
  readonly steps: readonly Step[];
  readonly candidatesFor: (value: unknown, at: At) => Indexes;
}

/** One value's way through the branches of a union. */
export class Choice {
  /** By branch, the finished readings of those that failed. */
  private readonly refusals: Outcome[] = [];
  declare private knownIntent: Intent | undefined;
  declare private knownFork: At | undefined;

  constructor(
    private readonly union: ChoiceFacts,
    private readonly linked: Linked,
    private readonly value: unknown,
    private readonly at: At,
    private readonly key: unknown,
    private readonly seen: Seen | undefined,
  ) {}

  /** The place of the branches. They are judged even where nothing is refused, in order to choose. */
  private get fork(): At {
    const { at } = this;
    const mode = at.mode & PREPARE ? at.mode | KEEP_DRAFT : at.mode;
    return (this.knownFork ??= at.fork(mode & ~LENIENT, mode & LENIENT ? 1 : at.room));
  }

  /** What the value was meant for. With no tag to tell, that is the nearest branch, if one is. */
  private get intent(): Intent {
    if (this.knownIntent !== undefined) return this.knownIntent;
    const { union, at } = this;
    const intent = union.hasLastResort ? 1 : intentInRead(union, this.value, at);
    const asksNearest = intent === -1 && at.room > 1 && !(at.mode & LENIENT);
    const nearest = asksNearest ? nearestBranches(this.value, union.blame()) : [];
    return (this.knownIntent = nearest.length === 1 ? nearest[0] : intent);
  }

  private forget(): void {
    if (this.union.recalls) this.at.run.seen = this.seen;
  }

  /** Only the branch that would be reported looks past its first issue. */
  private readBy(index: number): Reading {
    const { fork } = this;
    const stops = fork.room > 1 && isAnyObject(this.value) && this.intent !== index;
    this.forget();
    return this.linked.steps[index](this.value, stops ? fork.with(fork.mode, 1) : fork, this.key);
  }

  private won(index: number, reading: Reading): Reading {
    if (!this.union.tellsBranch) return reading;
    const outcome = withDraft(
      reading,
      reading instanceof Outcome ? reading.draft : reading,
      isChanged(reading, this.value),
    );
    outcome.branch = index;
    return outcome;
  }

  private passOn(reading: Reading): Reading {
    return passedOn(this.union.site, this.value, reading);
  }

  /** For the finished reading of the only branch that could take the value. */
  afterSole(index: number, reading: Reading): Reading {
    const failure = failureOf(reading);
    if (failure === undefined) return this.won(index, reading);
    if (failure.isUndecided) return this.afterUndecided(reading);
    // If it is not the one to report, it should have stopped at its first issue.
    if (failure.issueCount === 1 || !isAnyObject(this.value) || this.intent === index)
      this.refusals[index] = reading as Outcome;
    return withDraftOf(reading, this.value, this.refuse(), this.at);
  }

  /** The branch that a check would take, if there is one; else the first that reads the value. */
  among(candidates: Indexes): Reading {
    const { union, value, at, refusals } = this;
    const isLenient = at.mode & LENIENT;
    if (isLenient && candidates.length === 1 && this.intent === candidates[0])
      return this.readMeant();
    const isExclusive = union.exclusive && !(at.mode & (PREPARE | LENIENT));
    const matches: [index: number, reading: Reading, seen: Seen | undefined][] = [];
    let undecided: Reading;
    return inTurn(
      candidates,
      (index) => this.readBy(index),
      (reading, index) => {
        const failure = failureOf(reading);
        if (failure === undefined)
          return matches.push([index, reading, at.run.seen]) > (isExclusive ? 1 : 0);
        if (failure.isUndecided) undecided = reading;
        else refusals[index] = reading as Outcome;
        return failure.isUndecided;
      },
      () => {
        if (undecided) return this.afterUndecided(undecided);
        if (matches.length === 0) return isLenient ? this.readMeant() : this.refuse();
        const [index, reading, seen] = matches[0];
        // Users' functions that were not called might have told the two apart.
        const isUnsure = union.callsUser && (at.mode & (QUIET | PROBING)) === QUIET;
        if (matches.length > 1 && !isUnsure) return failed(breach(union.site, value, 'exclusive'));
        if (union.recalls) at.run.seen = seen;
        // With no change, the reading was a check, and only an earlier branch can have failed by a change.
        const isCheck =
          !(at.mode & PREPARE) ||
          !(isChanged(reading, value) || refusals.some((refusal) => refusal.isChanged));
        return isCheck ? this.won(index, reading) : this.preferPassing(index, reading);
      },
    );
  }

  private afterUndecided(reading: Reading): Reading {
    // A default may seem to need itself only in a branch that it was never meant for.
    return this.at.filling && this.at.mode & PREPARE
      ? this.preferPassing(-1, this.passOn(reading))
      : this.passOn(reading);
  }

  /** The branch `reader` has read the value. If the value passes another as it is, a check would take that. */
  private preferPassing(reader: number, read: Reading): Reading {
    const { union, value, key, fork } = this;
    const { run } = fork;
    const { seen } = run;
    const asItIs = fork.with(fork.mode & ~(PREPARE | FALLING_BACK), 1);
    const tryAsItIs = (index: number): Reading => {
      this.forget();
      return this.linked.steps[index](value, asItIs, key);
    };
    const keepRead = (): Reading => {
      if (union.recalls) run.seen = seen;
      return reader < 0 ? read : this.won(reader, read);
    };
    const readPassing = (index: number): Reading => {
      this.forget();
      const reading = this.linked.steps[index](value, fork.with(this.at.mode, this.at.room), key);
      return then(reading, (finished) => this.won(index, this.passOn(finished)));
    };
    let found: [index: number, reading: Reading] | undefined;

    return inTurn(
      this.linked.candidatesFor(value, asItIs).filter((index) => index !== reader),
      tryAsItIs,
      (reading, index) => {
        if (failureOf(reading)?.isUndecided !== false) found = [index, reading];
        return found !== undefined;
      },
      () => {
        if (found === undefined) return keepRead();
        const [index, reading] = found;
        if (failureOf(reading)) return this.passOn(reading);
        if (index < reader || reader < 0) return readPassing(index);
        // The reader's own branch is tried last, and only now, as that repeats its validators.
        return then(tryAsItIs(reader), (own) => {
          const failure = failureOf(own);
          if (failure === undefined) return keepRead();
          return failure.isUndecided ? this.passOn(own) : readPassing(index);
        });
      },
    );
  }

  /** Where nothing is refused, a value that no branch reads is read as far as it goes by the one meant. */
  private readMeant(): Reading {
    const { at } = this;
    const meant = meantBy(this.intent);
    this.forget();
    if (meant < 0) return this.value;
    const inner = this.knownFork?.with(at.mode, at.room) ?? at;
    return then(this.linked.steps[meant](this.value, inner, this.key), (finished) =>
      this.passOn(finished),
    );
  }

  /** The failure of a value that no branch took, with why each failed, as far as that can matter. */
  private refuse(): Reading {
    const { union, value, refusals, intent } = this;
    const meant = meantBy(intent);
    // How deep a failure lies decides between the branches of a union around this one.
    const needsAll =
      union.blame().blamesAll ||
      ((intent === -1 || this.at.room === 1) && typeof value === 'object');
    const wanted = needsAll ? [...this.linked.steps.keys()] : meant < 0 ? [] : [meant];
    return inTurn(
      wanted.filter((index) => !refusals[index]),
      (index) => this.readBy(index),
      (reading, index) => {
        if (failureOf(reading)) refusals[index] = reading as Outcome;
        return false;
      },
      () => {
        this.forget();
        if (union.hasLastResort) return this.passOn(refusals[1]);
        const failures: (Failure | undefined)[] = refusals.map(failureOf);
        const detail: UnionDetail = { facts: union.blame(), failures, intent };
        const failure = breach(union.site, value, 'union', detail);
        const reported = refusals[meant];
        return reported?.isChanged ? failed(failure, reported.draft, true) : failed(failure);
      },
    );
  }
}

function keepingValue(pending: Reading, value: unknown): Reading {
  return then(pending, (finished) => finished, new Outcome(value, false));
}

/** `ANY_OF`, and the types of a list. */
export function union(facts: ChoiceFacts): Step {
  const steps = facts.branches.map(link);
  const candidatesFor = candidatesOf(facts);
  const linked = { steps, candidatesFor };
  const { tellsBranch } = facts;
  return (value, at, key) => {
    const candidates = candidatesFor(value, at);
    const { seen } = at.run;
    if (candidates.length !== 1 || at.mode & LENIENT) {
      const chosen = new Choice(facts, linked, value, at, key, seen).among(candidates);
      // A value that is taken as it is has its draft, whichever branch wins.
      return isPending(chosen) && !(at.mode & PREPARE) ? keepingValue(chosen, value) : chosen;
    }

    // With one branch to try, as under `optional` or with a tag, there is nothing to take back.
    const index = candidates[0];
    const reading = steps[index](value, at, key);
    if (!tellsBranch && !(reading instanceof Outcome && (reading.failure ?? reading.promise)))
      return reading;
    const choice = new Choice(facts, linked, value, at, key, seen);
    return thenWithSameDraft(reading, (finished) => choice.afterSole(index, finished));
  };
}
