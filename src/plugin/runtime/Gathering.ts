import { type Dictionary, isPlainObject, setOwn } from '../../predicate/objects';
import { KEEP_DRAFT, QUIET } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import type { Flaw, PrintedSite } from './Flaw';
import { blamedOn, nestedTooDeep } from './refusals';
import { inMode, mostIssuesAt, type PrintedPlace, type PrintedStep } from './PrintedPlace';
import {
  awaiting,
  holdingFor,
  refusing,
  PrintedOutcome,
  reportOf,
  UNDRAFTED,
} from './PrintedOutcome';

type MemberKey = string | number;

/** A member that failed, waits or is held; or with no key, a rule that the container broke. */
type SetAside = readonly [report: PrintedOutcome, key?: MemberKey, label?: string];

/** A longer list may be all holes, which take minutes to copy. */
const MAX_COPIED = 10_000_000;

/** The flaws of a container, up to one more than are listed, each with its key before its path. */
function flawsAmong(aside: readonly SetAside[], maxIssues: number): Flaw[] {
  const all: Flaw[] = [];
  for (const [{ flaws = [] }, key, label] of aside) {
    for (const each of flaws) {
      if (all.length > maxIssues) return all;
      const isFirst = all.push(each) === 1;
      if (key === undefined) continue;
      each.path = [key, ...each.path];
      if (isFirst)
        each.trail = [label ? `${label}=${JSON.stringify(key)}` : `${key}`, ...each.trail];
    }
  }
  return all;
}

/** Reads the members of one container, keeps its draft, and sets aside what is not yet an output. */
export class Gathering {
  declare readonly site: PrintedSite;
  declare readonly source: Dictionary;
  declare readonly outer: PrintedPlace;
  declare readonly key: unknown;
  /** Where the next member stands. */
  declare at: PrintedPlace;
  /** It is the source itself until a member changes. */
  declare draft: Dictionary;
  /** How many more issues are wanted. Below zero, the container should stop. */
  declare room: number;
  declare private readonly copy: (source: never) => object;
  declare private aside: SetAside[] | undefined;

  /** `mode` is added to that of the members. `own` is the reading of the container's own rules. */
  constructor(
    site: PrintedSite,
    source: object,
    outer: PrintedPlace,
    key: unknown,
    mode: number,
    copy: (source: never) => object,
    own?: Reading,
  ) {
    const { run, depth } = outer;
    this.site = site;
    this.draft = this.source = source as Dictionary;
    this.outer = outer;
    this.key = key;
    this.at = { run, mode: outer.mode | mode, depth: depth + 1, parent: this, earlier: undefined };
    this.room = mostIssuesAt(outer);
    this.copy = copy;
    this.aside = undefined;
    if (own instanceof PrintedOutcome) this.setAside(own);
    if (depth >= run.maxDepth) this.setAside(nestedTooDeep(site, source, outer));
    // The caller may change its input while the read waits.
    if (run.keepsCopies && this.at.mode & KEEP_DRAFT) {
      if (Array.isArray(source) ? source.length < MAX_COPIED : isPlainObject(source))
        this.draft = copy(source as never) as Dictionary;
    }
  }

  /** Returns what to put in the member's slot of the output, which may stand in for one that is set aside. */
  read(step: PrintedStep, member: unknown, key: MemberKey, label?: string): unknown {
    const { at } = this;
    const reading = step(member, at, key);
    const isPlain = !(reading instanceof PrintedOutcome);
    if (at.mode & KEEP_DRAFT)
      this.noteDraft(isPlain ? reading : reading.draft, member, key, reading);
    if (isPlain) return reading;
    if (!(reading.flaws ?? reading.held ?? reading.promise)) return reading.output;
    this.setAside(reading, key, label);
    return reading;
  }

  private noteDraft(draft: unknown, member: unknown, key: MemberKey, reading: Reading): void {
    if (Object.is(draft, member)) return;
    if (draft === UNDRAFTED) {
      const noted = (reading as PrintedOutcome).promise?.then((finished) =>
        this.noteDraft(finished.draft, member, key, finished),
      );
      const earlier = Promise.all([this.at.earlier, noted]);
      earlier.catch(() => {});
      this.at = { ...this.at, earlier };
      return;
    }
    if (this.draft === this.source) this.draft = this.copy(this.source as never) as Dictionary;
    this.put(this.draft, key, draft);
  }

  /** What was absent stays so, and a member of an object that became `undefined` is left out. */
  put(slots: Dictionary, key: MemberKey, member: unknown): void {
    const { source } = this;
    const isAbsent =
      member === undefined &&
      !(Object.hasOwn(source, key) && (typeof key === 'number' || source[key] === undefined));
    if (isAbsent) delete slots[key];
    else setOwn(slots, key as string, member);
  }

  setAside(report: PrintedOutcome, key?: MemberKey, label?: string): void {
    (this.aside ??= []).push([report, key, label]);
    for (const { rule } of report.flaws ?? []) this.room -= rule === 'maxDepth' ? Infinity : 1;
  }

  /** The container has too many members, so no user's function need see the rest. */
  passLimit(): void {
    this.at = inMode(this.at, this.at.mode | QUIET);
  }

  /** The container's reading, given the slots of its output. `outputOf` makes the output of the full slots. */
  finish(slots: object, outputOf?: (slots: Dictionary) => unknown, aside = this.aside): Reading {
    const { draft, site, at } = this;
    if (aside) {
      if (aside.some(([report]) => report.promise)) {
        const finishWith = (reports: unknown[]): Reading =>
          this.finish(
            slots,
            outputOf,
            aside.map(([, ...place], i) => [reports[i] as PrintedOutcome, ...place]),
          );
        const all = Promise.all([...aside.map(([report]) => report.promise ?? report), at.earlier]);
        return awaiting(all, finishWith, at.earlier ? UNDRAFTED : draft);
      }
      const flaws = flawsAmong(aside, at.run.maxIssues);
      if (flaws.length > 0) {
        const refusal = refusing(draft, flaws);
        return typeof site[0].at(-1) === 'function' ? blamedOn(site[0], refusal) : refusal;
      }
      const waiting = aside.filter(([{ held }]) => held);
      for (const [{ held, output }, key] of aside)
        if (!held) this.put(slots as Dictionary, key as MemberKey, output);
      if (waiting.length > 0) {
        const release = ([{ held }, ...place]: SetAside): SetAside => [
          reportOf(held?.()),
          ...place,
        ];
        return holdingFor(draft, () => this.finish(slots, outputOf, waiting.map(release)));
      }
    }
    const output = outputOf ? outputOf(slots as Dictionary) : slots;
    return this.outer.mode & KEEP_DRAFT ? new PrintedOutcome(draft, output) : output;
  }
}
