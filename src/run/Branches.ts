import { isAnyObject } from '../predicate/objects';
import type { Failure } from '../result/Failure';
import { failureIn } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { argsAt, branchAt, isValidator, type List } from '../typeset/syntax/parts';
import { isQualifier } from '../typeset/syntax/qualifiers';
import { Fork } from './state/Fork';
import { isOfOtherKind, isOfOtherKindThan } from './shortcuts/otherKind';
import { hasOtherTag, shapeOfBranch } from './shortcuts/otherTag';
import type { Visit } from './Visit';

export const LAST_RESORT = /*#__PURE__*/ Symbol();

/** A union that fails as its second branch does, and does not show in the error. */
export function withLastResort(first: unknown, second: unknown): unknown {
  return ['ANY_OF', { $: [first, second], [LAST_RESORT]: true }];
}

/** Goes through the branches of a union for one value, and keeps why each failed. */
export class Branches {
  declare readonly fork: Fork;
  declare readonly at: ReturnType<Visit['hop']>;
  /** The branch that `next` moved to, and its index. */
  declare typeset: unknown;
  declare index: number;
  declare readonly visit: Visit;
  /** Where the next branch stands in the list that the user wrote. */
  declare private cursor: number;
  declare failures: (Failure | undefined)[] | undefined;
  declare meantIndex: number | undefined;
  /** By branch: whether it stopped at an issue before anyone knew which branch was meant. */
  declare stopped: boolean[] | undefined;
  declare private consultsBefore: number;

  constructor(visit: Visit) {
    this.at = visit.hop();
    this.fork = new Fork(this.at.run);
    this.typeset = undefined;
    this.index = -1;
    this.visit = visit;
    this.cursor = visit.hasAlternatives && isQualifier((visit.typeset as List)[0]) ? 1 : 0;
    this.failures = undefined;
    this.meantIndex = undefined;
    this.stopped = undefined;
    this.consultsBefore = 0;
    this.at.union = this;
  }

  /** Moves to the next branch that its kind or tag does not rule out. False if there is none. */
  next(): boolean {
    const { visit, at } = this;
    const { value, hasAlternatives } = visit;
    const list = (hasAlternatives ? visit.typeset : visit.args?.$) as List;
    // Near the limit, a branch that the tag rules out might still have been too deep.
    const maySkip = isAnyObject(value) && at.depth < at.run.maxDepth;
    let { cursor, index } = this;
    while (cursor < list.length) {
      const start = cursor++;
      const part = list[start];
      if (hasAlternatives && isValidator(part)) break;
      const isNamed = typeof part === 'string';
      const args = hasAlternatives && isNamed ? argsAt(list, start) : undefined;
      if (args !== undefined) cursor++;
      index++;
      const isOtherKind = hasAlternatives
        ? isOfOtherKind(value, part, args)
        : isOfOtherKindThan(value, part);
      if (isOtherKind) continue;
      const shape = isNamed
        ? part === 'OBJECT' && args?.$
        : hasAlternatives
          ? part
          : shapeOfBranch(part);
      if (maySkip && hasOtherTag(value, shape)) continue;
      this.cursor = cursor;
      this.index = index;
      this.typeset = hasAlternatives ? branchAt(list, start, args) : part;
      this.consultsBefore = at.run.consults;
      this.fork.begin();
      return true;
    }
    return false;
  }

  /** The index of the branch to report, or -1. It is worked out only once a branch has an issue. */
  meant(): number {
    return (this.meantIndex ??= this.at.run.goal.meantBranch?.(this.visit) ?? -1);
  }

  /**
   * Only the branch that was meant looks past its first issue. Finding that one is costly, and wasted if a
   * later branch passes. So a branch stops until all have failed, unless asking again would repeat a call.
   */
  stopsForNow(): boolean {
    const stops = this.meantIndex === undefined && this.at.run.consults === this.consultsBefore;
    if (stops) (this.stopped ??= [])[this.index] = true;
    return stops;
  }

  /** Call after the branch has failed. */
  drop(error: RtvError): void {
    this.fork.undo();
    if (this.at.run.explains) (this.failures ??= [])[this.index] = failureIn(error);
  }

  /** The error for a value that no branch took. */
  refuse(): RtvError {
    return this.at.run.goal.explainUnion?.(this) ?? this.visit.refuse('union');
  }
}
