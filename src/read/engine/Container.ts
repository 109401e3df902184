import { type Dictionary, isPlainObject } from '../../predicate/objects';
import type { CustomReport } from '../../result/Failure';
import { failureIn, mvvOf, PASSED, type Result } from '../../result/Result';
import type { RtvError } from '../../result/RtvError';
import type { RtvSuccess } from '../../result/RtvSuccess';
import type { Visit } from '../../run/Visit';
import type { List } from '../../typeset/syntax/parts';
import { Coded } from './Coded';
import { Combined } from './Combined';
import {
  type Change,
  changeEntries,
  changeItems,
  changeObject,
  copyOfObject,
  familyOf,
  isCopyable,
  type Part,
} from './copies';
import { hasPending, markPending } from './pending';
import { changedTo, draftOf, finish, Reading } from './Reading';
import { runOf } from './ReadRun';

/** An object or a collection, and how its members were read. */
export class Container extends Reading {
  declare readonly visit: Visit;
  /** The members that did not simply pass. */
  declare readonly parts: Part[];
  /** If other keys are to be stripped: the keys that stay, with their members as they came. */
  declare readonly kept: Dictionary | undefined;
  /** Whether several typesets may have read one member. */
  declare readonly hasRepeats: boolean;
  /** Whether `kept` already holds the output of every member, and so is the output. */
  declare isFinished: boolean;
  declare private drafted: unknown;
  declare private merged: Part[] | undefined;

  constructor(visit: Visit, parts: Part[], kept: Dictionary | undefined, hasRepeats: boolean) {
    super(false);
    this.visit = visit;
    this.parts = parts;
    this.kept = kept;
    this.hasRepeats = hasRepeats;
    this.isFinished = false;
    this.drafted = undefined;
    this.merged = undefined;
  }

  draft(): unknown {
    const { type, value } = this.visit;
    if (!this.isChanged) return value;
    if (this.drafted !== undefined) return this.drafted;
    const changes = this.parts.map((part): Change => [part, draftOf(part.result, part.member)]);
    const family = familyOf(type);
    if (family === 'items') this.drafted = changeItems(value as List, changes);
    else if (family === 'entries') this.drafted = this.draftEntries(changes);
    else this.drafted = changeObject(copyOfObject(this.visit, value as Dictionary), changes);
    return this.drafted;
  }

  private draftEntries(changes: readonly Change[]): Map<unknown, unknown> {
    const [map, hasClash] = changeEntries(this.visit.value as Map<unknown, unknown>, changes);
    if (hasClash) (runOf(this.visit.at).clashed ??= new WeakSet()).add(map);
    return map;
  }

  protected makeOutput(): Result {
    const { visit } = this;
    if (this.isFinished) return changedTo(this.kept);
    const parts = this.hasRepeats ? (this.merged ??= mergeParts(this.parts)) : this.parts;
    const changes: Change[] = [];
    let error: RtvError | undefined;
    let isPending = false;
    for (const part of parts) {
      const result = finish(part.result as RtvSuccess);
      if (result.valid) {
        const output = mvvOf(result, part.member);
        const staysAbsent = output === undefined && this.kept !== undefined;
        if (staysAbsent || !Object.is(output, part.member)) changes.push([part, output]);
      } else {
        error = visit.errorFor(
          { step: part.step, key: part.key, position: part.position, inner: failureIn(result) },
          error,
        );
        isPending ||= hasPending(result);
        if (failureIn(error).issueCount > runOf(visit.at).setup.maxIssues) break;
      }
    }
    if (error) return isPending ? markPending(error) : error;
    return familyOf(visit.type) === 'object'
      ? this.makeObject(changes)
      : this.makeCollection(changes);
  }

  private makeObject(changes: readonly Change[]): Result {
    const { visit, kept } = this;
    const { type, value } = visit;
    if (!isCopyable(type, value)) {
      return changes.length === 0
        ? changedTo(value)
        : this.refusal('an object that can be copied, to hold its decoded members');
    }
    // An instance must stay one, and a value operation returns its input wherever it can.
    if (kept && type !== 'CLASS_OBJECT' && runOf(visit.at).does.strips === 'unknown') {
      return changedTo(changeObject(kept, changes));
    }
    const keeps = kept && ((key: string) => Object.hasOwn(kept, key));
    const isSame = changes.length === 0 && (!keeps || Object.keys(value).every(keeps));
    if (isSame && !(this.isAlwaysCopied() && isPlainObject(value))) return changedTo(value);
    return changedTo(changeObject(copyOfObject(visit, value, keeps), changes));
  }

  private makeCollection(changes: readonly Change[]): Result {
    const { type, value, at } = this.visit;
    if (changes.length === 0 && !this.isAlwaysCopied()) return changedTo(value);
    if (type !== 'MAP') return changedTo(changeItems(value as List, changes));
    const [map, hasClash] = changeEntries(value as Map<unknown, unknown>, changes);
    const { does, clashed } = runOf(at);
    return does.decodes && (hasClash || clashed?.has(value as object))
      ? this.refusal('keys that still differ once they are converted or decoded')
      : changedTo(map);
  }

  /** A transform may change what it is given, so a read never hands on the input's own containers. */
  private isAlwaysCopied(): boolean {
    const { type, at } = this.visit;
    return runOf(at).does.transforms && type !== 'ITERABLE';
  }

  private refusal(expected: string): RtvError {
    return this.visit.refuse('report', { message: `expected ${expected}` } satisfies CustomReport);
  }
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** One part for each member. */
function mergeParts(parts: readonly Part[]): Part[] {
  const slotOf = ({ step, key, position }: Part): unknown => {
    if (step === 'setMember') return position;
    return step === 'key' || position > 0 ? `${step === 'key'}${position}` : key;
  };
  return groupBy(parts, slotOf).map((group) => {
    const [first] = group;
    return {
      ...first,
      result: mergeReadings(
        group.map(({ result }) => result as RtvSuccess),
        first.member,
      ),
    };
  });
}

/** Keeps the keys that any of them knows, and reads each member by all of them. */
function mergeContainers(containers: readonly Container[]): Container {
  if (containers.length === 1) return containers[0];
  const strips = containers.every(({ kept }) => kept);
  const kept = strips
    ? Object.fromEntries(containers.flatMap((each) => Object.entries(each.kept ?? {})))
    : undefined;
  const { visit } = containers.find((each) => each.visit.type === 'CLASS_OBJECT') ?? containers[0];
  return new Container(
    visit,
    containers.flatMap(({ parts }) => parts),
    kept,
    true,
  );
}

/** The same codec and transform run once, on what all the branches that have them read. */
function mergeCoded(all: readonly Coded[]): Coded[] {
  return groupBy(all, ({ codec }) => codec)
    .flatMap((group) => groupBy(group, ({ transform }) => transform))
    .map((same) => {
      const [{ visit, codec, transform }] = same;
      if (same.length === 1) return same[0];
      return new Coded(
        visit,
        mergeReadings(
          same.map(({ inner }) => inner),
          visit.value,
        ),
        codec,
        transform,
      );
    });
}

/** One reading, for a value that several typesets each read as it is. */
export function mergeReadings(successes: readonly RtvSuccess[], value: unknown): RtvSuccess {
  const readings = [...new Set(successes.flatMap(sourcesOf))].filter((each) => each !== PASSED);
  const containers = readings.filter((each) => each instanceof Container);
  const merged = [
    ...mergeCoded(readings.filter((each) => each instanceof Coded)),
    ...readings.filter((each) => !(each instanceof Coded || each instanceof Container)),
    ...groupBy(containers, ({ visit }) => familyOf(visit.type)).map(mergeContainers),
  ];
  return merged.length > 1 ? new Combined(merged, value) : (merged[0] ?? PASSED);
}

function sourcesOf(success: RtvSuccess): readonly RtvSuccess[] {
  return success instanceof Reading && success.sources
    ? success.sources.flatMap(sourcesOf)
    : [success];
}
