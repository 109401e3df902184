import type { Access, Reason, Rule } from '../result/Failure';
import { failureIn, mvvOf, type Result, UNEXPLAINED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { Scope } from '../typeset/syntax/scope';
import { copyOfCommonList, passesCommonRules } from './shortcuts/commonRules';
import type { Check, OpenUnion, Place } from './Place';
import type { Run } from './Run';
import { passesAtOnce } from './shortcuts/bareTypes';

/** What the members of a value need of its `Visit`. */
interface ContainerVisit {
  readonly value: unknown;
  readonly at: Place;
  keep(mvv: unknown): Result;
  refuse(rule: Rule, detail?: unknown, earlier?: RtvError): RtvError;
  errorFor(reason: Reason, earlier?: RtvError): RtvError;
  isEnough(error: RtvError): boolean;
}

/**
 * Checks the members of one value in turn, and gathers their errors into one. It is also the place
 * where they stand, which saves an object for each of them.
 */
export class Members implements Place {
  declare readonly run: Run;
  declare readonly recurse: Check;
  declare readonly parent: unknown;
  declare key: unknown;
  declare readonly above: Place;
  declare readonly depth: number;
  declare readonly hops: number;
  declare readonly scope: Scope | undefined;
  declare room: number;
  declare readonly union: OpenUnion | undefined;

  declare readonly visit: ContainerVisit;
  declare error: RtvError | undefined;
  /** Whether to stop, as no more issues are wanted. */
  declare isDone: boolean;
  /** Which entry of a map or set is being checked. */
  declare position: number;

  constructor(visit: ContainerVisit, error: RtvError | undefined) {
    const { at } = visit;
    this.run = at.run;
    this.recurse = at.recurse;
    this.parent = visit.value;
    this.key = undefined;
    this.above = at;
    this.depth = at.depth + 1;
    this.hops = 0;
    this.scope = at.scope;
    this.room = at.room;
    this.union = at.union;
    this.visit = visit;
    this.error = undefined;
    this.isDone = false;
    this.position = 0;
    at.run.steps++;
    if (error !== undefined) this.hold(error);
  }

  get container(): unknown {
    return this.visit.value;
  }

  /** Returns the member's `mvv`, which means nothing if it failed. */
  check(member: unknown, typeset: unknown, key: unknown, step?: Access): unknown {
    const { run } = this;
    if (passesAtOnce(member, typeset)) return member;
    if (typeof member !== 'object' || member === null) {
      if (passesCommonRules(member, typeset, run.options)) return member;
    } else if (Array.isArray(member) && this.depth < run.maxDepth) {
      const copy = copyOfCommonList(member, typeset, run.options);
      if (copy !== undefined) return copy;
    }
    this.key = parentKeyOf(key, step);
    const result = this.recurse(member, typeset, this);
    return result.valid ? mvvOf(result, member) : this.add(result, key, step);
  }

  /** Checks the value itself against one of several typesets, at a place from `Visit.hop`. */
  checkSelf(typeset: unknown, at: Place): Result {
    const result = at.recurse(this.container, typeset, at);
    if (!result.valid) this.add(result, undefined, 'self');
    return result;
  }

  private add(error: RtvError, key: unknown, step: Access = 'member'): void {
    if (error === UNEXPLAINED) {
      this.error = error;
      this.isDone = true;
      return;
    }
    const member = { step, key, position: this.position, inner: failureIn(error) };
    this.hold(this.visit.errorFor(member, this.error));
  }

  /** Adds a rule that the value itself broke. */
  refuse(rule: Rule, detail?: unknown): void {
    if (!this.isDone) this.hold(this.visit.refuse(rule, detail, this.error));
  }

  private hold(error: RtvError): void {
    this.room = this.visit.at.room - failureIn(error).issueCount;
    this.isDone = this.visit.isEnough(error);
    this.error = error;
  }

  /** The errors so far, or else a success with this `mvv`. */
  result(mvv: unknown): Result {
    return this.error ?? this.visit.keep(mvv);
  }
}

/** What a validator gets as `parentKey`: a map's key and a set's member have none. */
function parentKeyOf(key: unknown, step: Access | undefined): unknown {
  return step === undefined || (step !== 'key' && step !== 'setMember') ? key : undefined;
}
