import { entryOf } from '../../predicate/entryOf';
import type { Dictionary } from '../../predicate/objects';
import type { List } from '../../typeset/syntax/parts';
import { isBlank, readNull } from '../input/scalars';
import type { At } from '../state/At';
import { converts, HOLD, LENIENT, PREPARE, QUIET } from '../state/modes';
import { failureOf } from '../state/Outcome';
import { Field, type FieldFacts } from './Field';

// A union tries only the branches that the sort of a value and its tag leave.

/** The sorts of value, each of which is one bit of a branch's `takes`. */
export const SORTS = {
  undefined: 0,
  null: 1,
  string: 2,
  nullText: 3,
  number: 4,
  bigint: 5,
  boolean: 6,
  array: 7,
  object: 8,
  other: 9,
};

export function sortOf(value: unknown): number {
  if (typeof value === 'string') return SORTS.string;
  if (typeof value === 'object')
    return value === null ? SORTS.null : Array.isArray(value) ? SORTS.array : SORTS.object;
  if (value === undefined) return SORTS.undefined;
  if (typeof value === 'number') return SORTS.number;
  if (typeof value === 'boolean') return SORTS.boolean;
  return typeof value === 'bigint' ? SORTS.bigint : SORTS.other;
}

/** The key whose value rules out most branches. */
export interface TagFacts {
  readonly key: string;
  /** By branch: every value that it takes there, and its field. Undefined if it has no such tag. */
  readonly values: readonly (List | undefined)[];
  readonly fields: readonly (FieldFacts | undefined)[];
  /** Whether every tag is text that nothing tidies. */
  readonly isPlainText: boolean;
}

export interface CandidateFacts {
  /** By branch: the sorts that it may take as they are, and those that it may with conversion. */
  readonly takes: readonly number[];
  readonly takesConverted: readonly number[];
  readonly tag: () => TagFacts | undefined;
}

export type Indexes = readonly number[];

/** Nearer to the limit, a branch that the tag rules out may be too deep, which a check would report. */
export const DEPTH_MARGIN = 32;

function narrowerByTag(tag: TagFacts): (all: Indexes, object: Dictionary, at: At) => Indexes {
  const fields = tag.fields.map((field) => field && new Field(field));
  const known = new Map<Indexes, Map<unknown, Indexes>>();
  const listed = new Set(tag.values.flat());
  const newMap = (): Map<unknown, Indexes> => new Map();

  return (all, object, at) => {
    const member = object[tag.key];
    const isListedBy = (i: number): boolean => tag.values[i]?.includes(member) ?? true;
    if (at.mode & PREPARE && !(tag.isPlainText && listed.has(member) && !isBlank(member))) {
      const quiet = at.with((at.mode & ~LENIENT) | QUIET | HOLD, 1);
      return all.filter(
        (i) => isListedBy(i) || !failureOf(fields[i]?.step(member, quiet, tag.key)),
      );
    }
    // Only listed tags are kept, or input could fill the memory.
    const byTag = entryOf(known, all, newMap);
    return (
      byTag.get(member) ??
      entryOf(byTag, listed.has(member) ? member : listed, () => all.filter(isListedBy))
    );
  };
}

/** A function for the indexes of the branches that may read a value, in order. */
export function candidatesOf(facts: CandidateFacts): (value: unknown, at: At) => Indexes {
  const asItIs: Indexes[] = [];
  const converted: Indexes[] = [];
  const taking = (sorts: readonly number[], sort: number): Indexes =>
    [...sorts.keys()].filter((i) => sorts[i] & (1 << sort));
  let narrow: ReturnType<typeof narrowerByTag> | null | undefined;

  return (value, at) => {
    let sort = sortOf(value);
    let all: Indexes;
    if (converts(at.mode)) {
      if (sort === SORTS.string && readNull(value) === null) sort = SORTS.nullText;
      all = converted[sort] ??= taking(facts.takesConverted, sort);
    } else all = asItIs[sort] ??= taking(facts.takes, sort);
    if (sort !== SORTS.object || all.length < 2) return all;

    if (narrow === undefined) {
      const tag = facts.tag();
      narrow = tag ? narrowerByTag(tag) : null;
    }
    return narrow && at.depth + DEPTH_MARGIN < at.run.setup.maxDepth
      ? narrow(all, value as Dictionary, at)
      : all;
  };
}
