import { isPlainObject } from '../../predicate/objects';
import { type Failure, issueCountOf, type Rule } from '../../result/Failure';
import { isBlank } from '../input/scalars';
import { At, type Parent } from './At';
import { withDraft } from './drafts';
import { type Aside, gather } from './gather';
import { type Container, type Layout, putMember, type Slot, type Slots } from './Layout';
import {
  CONVERT,
  DRAFTING,
  FALLING_BACK,
  HOLD,
  KEEP_DRAFT,
  LENIENT,
  OPERATION,
  POOL,
  PREPARE,
  QUIET,
} from './modes';
import { draftOf, failureOf, isChanged, Outcome, type Reading } from './Outcome';
import type { Step } from './Plan';
import { isPending, type Pending, then } from './waiting';

/** The steps for a member. */
export interface MemberSteps {
  readonly read: Step;
  /** Stands in for `read` where the value `isUnsettled`. */
  settle(value: unknown, at: At, key: unknown): Reading;
}

/** Whether a value may be absent or a form, which is settled for a field before any of its types is tried. */
export function isUnsettled(value: unknown, mode: number): boolean {
  if (!(mode & PREPARE)) return false;
  if (typeof value === 'string') return (mode & CONVERT) !== 0 && isBlank(value);
  if (typeof value !== 'object') return value === undefined;
  return value !== null && value.constructor !== Object && !Array.isArray(value);
}

/** A longer list may be all holes, which take minutes to copy. */
const MAX_SNAPSHOT = 10_000_000;

/** Reads the members of one container, keeps its draft, and sets aside what is not yet an output. */
export class ReadMembers implements Container, Parent {
  declare readonly layout: Layout;
  declare readonly value: unknown;
  declare readonly source: Slots;
  declare readonly outer: At;
  declare readonly key: unknown;
  /** Where the next member stands. */
  declare at: At;
  /** Whether to stop, as no more issues are wanted. */
  declare isDone: boolean;
  /** Whether it is known by now that it will have no output. */
  declare hasFailed: boolean;
  declare isChanged: boolean;
  /** The slots of the draft, once one has changed. */
  declare draft: Slots | undefined;
  /** Whether the draft is a copy from the start, which the caller cannot change while the read waits. */
  declare private isSnapshot: boolean;
  declare private aside: Aside[] | undefined;
  /** The rules that the container broke before it was entered. */
  declare private readonly breach: Failure | undefined;

  constructor(
    layout: Layout,
    value: unknown,
    source: Slots,
    outer: At,
    key: unknown,
    breach?: Failure,
    mode = outer.mode,
  ) {
    const { run } = outer;
    const inner = layout.showsDraft && !(mode & (LENIENT | QUIET)) ? mode | KEEP_DRAFT : mode;
    this.layout = layout;
    this.value = value;
    this.source = source;
    this.outer = outer;
    this.key = key;
    this.at = new At(
      run,
      inner,
      outer.room,
      outer.depth + 1,
      this,
      outer.notebook,
      undefined,
      outer.filling,
    );
    this.isDone = false;
    this.hasFailed = false;
    this.isChanged = false;
    this.draft = undefined;
    this.isSnapshot = false;
    this.aside = undefined;
    this.breach = mode & LENIENT ? undefined : breach;
    if (this.breach !== undefined) this.count(this.breach.issueCount);
    if (outer.depth >= run.setup.maxDepth) this.refuse('maxDepth', run.setup.maxDepth);
    else if (run.keepsCopies && (inner & (KEEP_DRAFT | DRAFTING)) === KEEP_DRAFT)
      this.takeSnapshot();
  }

  private takeSnapshot(): void {
    const { source } = this;
    this.isSnapshot =
      this.value === source &&
      (this.layout.family === 'object'
        ? isPlainObject(source)
        : (source.length as number) < MAX_SNAPSHOT);
    if (this.isSnapshot) this.draft = this.layout.copy(source);
  }

  /** Returns what to put in the member's slot of the output, which may stand in for one that is set aside. */
  read(steps: MemberSteps, member: unknown, slot: Slot, key: unknown): unknown {
    const { at } = this;
    const reading = isUnsettled(member, at.mode)
      ? steps.settle(member, at, key)
      : steps.read(member, at, key);
    return this.take(reading, member, slot);
  }

  /** As `read`, for a member that has been read at `this.at`. */
  take(reading: Reading, member: unknown, slot: Slot): unknown {
    if (reading instanceof Outcome) return this.takeOutcome(reading, member, slot);
    if (this.at.mode & KEEP_DRAFT && !Object.is(reading, member)) this.change(slot, reading);
    return reading;
  }

  private takeOutcome(outcome: Outcome, member: unknown, slot: Slot): unknown {
    if (!outcome.isDrafted)
      return this.setAside(this.draftLater(outcome as Pending, member, slot), slot);
    if (this.at.mode & KEEP_DRAFT) this.noteDraft(outcome, slot);
    if (outcome.promise ?? outcome.held) return this.setAside(outcome, slot);
    if (outcome.failure === undefined) return outcome.output;
    this.setAside(outcome, slot);
    return member;
  }

  /** Puts a member's draft, which differs from the member, into the container's. */
  change(slot: Slot, draft: unknown): void {
    this.isChanged = true;
    this.putDraft(slot, draft);
  }

  private putDraft(slot: Slot, draft: unknown): void {
    putMember((this.draft ??= this.layout.copy(this.source)), slot, draft, this.source);
  }

  private noteDraft({ isChanged, draft }: Outcome, slot: Slot): void {
    if (isChanged) this.change(slot, draft);
    else if (this.isSnapshot && typeof draft === 'object') this.putDraft(slot, draft);
  }

  /** Has the later members that need this one's draft wait for it. */
  private draftLater(pending: Pending, member: unknown, slot: Slot): Reading {
    const keepsDraft = this.at.mode & KEEP_DRAFT;
    // The key takes its place now, so that the order of keys does not depend on the order of answers.
    if (keepsDraft && member === undefined) this.putDraft(slot, null);
    const noted = then(pending, (reading) => {
      if (keepsDraft && isChanged(reading, member)) this.change(slot, draftOf(reading, member));
      else if (keepsDraft && member === undefined) this.putDraft(slot, member);
      else if (keepsDraft && reading instanceof Outcome) this.noteDraft(reading, slot);
      return reading;
    }) as Pending;
    const { earlier } = this.at;
    const drafted = earlier ? earlier.then(() => noted.promise) : noted.promise;
    drafted.catch(() => {});
    this.at = this.at.after(drafted);
    return noted;
  }

  private setAside(reading: Reading, slot: Slot | undefined, reason?: Aside['reason']): Reading {
    (this.aside ??= []).push({ reading, slot, reason });
    const failure = failureOf(reading);
    if (failure !== undefined) this.count(failure.issueCount);
    return reading;
  }

  private count(issues: number): void {
    const { room } = this.at;
    this.hasFailed = true;
    this.isDone = issues >= room;
    if (!this.isDone) this.at = this.at.with(this.at.mode, room - issues);
  }

  /** Judges one of an object's keys, which stay as they are. */
  readName(step: Step, name: string): void {
    const at = this.at.with((this.at.mode & ~(PREPARE | POOL | FALLING_BACK)) | HOLD);
    const reading = step(name, at, undefined);
    if (reading instanceof Outcome) this.setAside(reading, undefined, { step: 'key', key: name });
  }

  /** Adds a rule that the container itself broke. */
  refuse(rule: Rule, detail?: unknown): void {
    if (this.isDone || (this.at.mode & LENIENT && rule !== 'maxDepth')) return;
    const reason = { rule, detail };
    this.setAside(undefined, undefined, reason);
    this.count(issueCountOf(reason));
  }

  /** The container has too many members, so no user's function need see the rest. */
  passLimit(): void {
    if (!(this.at.mode & OPERATION)) this.at = this.at.with(this.at.mode | QUIET);
  }

  draftSoFar(): unknown {
    const isCopied = this.isChanged || (this.isSnapshot && this.outer.run.hasWaited);
    return isCopied && this.value === this.source ? (this.draft ?? this.value) : this.value;
  }

  /** The container's reading, given the slots of its output. */
  finish(slots: Slots): Reading {
    const { outer, aside } = this;
    const reading =
      aside === undefined && this.breach === undefined && !(outer.mode & POOL)
        ? this.layout.outputOf(slots, this)
        : gather(this, slots, aside ?? [], outer.room, this.breach, 'unless pooled');
    if (this.at.earlier) return then(reading, (finished) => this.withDraft(finished));
    return outer.mode & KEEP_DRAFT || isPending(reading) ? this.withDraft(reading) : reading;
  }

  private withDraft(reading: Reading): Outcome {
    const { isChanged } = this;
    if (!isChanged) return withDraft(reading, this.isSnapshot ? this.draft : this.value, false);
    const draft = this.layout.draftOf(this.draft ?? this.layout.copy(this.source), this);
    if (this.outer.mode & DRAFTING) this.outer.notebook?.noteDraft(draft, this.value);
    return withDraft(reading, draft, true);
  }
}
