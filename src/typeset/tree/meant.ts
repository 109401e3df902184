import { kindOf } from '../../predicate/kindOf';
import { type Dictionary, isAnyObject } from '../../predicate/objects';
import type { List } from '../syntax/parts';
import type { Scope } from '../syntax/scope';
import { rankedTags } from './tags';

/** A key of a shape, or a position of a tuple, that takes only listed values. */
export interface Tag {
  readonly key: string | number;
  readonly literals: List;
  readonly typeset: unknown;
  readonly scope: Scope | undefined;
}

/** A type that a branch may hand the union's own value to. */
export interface Leaf {
  /** The kinds of value that it is for, as `kindOf` names them, or one of the two below. */
  readonly kinds: List;
  /** Whether a read can make its value from text. */
  readonly convertsText: boolean;
  readonly tags: readonly Tag[];
}

export const EVERY_KIND = '*';
export const EVERY_OBJECT = '{}';

/** What tells the branches of a union apart. None of it depends on a value. */
export interface IntentFacts {
  /** The branch that the union itself says to report. */
  readonly blame: number | undefined;
  /** The index of the only branch that is not `UNDEFINED`, or -1. */
  readonly solePresent: number;
  /** By branch. */
  readonly leaves: readonly (readonly Leaf[])[];
}

/** What a value shows of itself. A read, which converts, has a looser one. */
export interface Likeness {
  isOfKind(kind: string, leaf: Leaf): boolean;
  hasTag(value: unknown, tag: Tag): boolean;
}

export const EXACTLY: Likeness = {
  isOfKind: (kind, { kinds }) => kinds.includes(kind) || kinds[0] === EVERY_KIND,
  hasTag: (value, { key, literals }) => literals.includes((value as Dictionary)[key]),
};

/** The index of a branch; or else the tags, of which a value carries none; or else -1. */
export type Intent = number | Tag[];

/**
 * What a value was evidently meant for: the only branch of its kind, or the only one whose tag it
 * carries. If it carries none of a tag that they all have, those tags.
 */
export function findIntent(value: unknown, facts: IntentFacts, likeness = EXACTLY): Intent {
  if (facts.blame !== undefined) return facts.blame;
  // That a value which is there could have been left out is no help to anyone.
  if (value !== undefined && facts.solePresent >= 0) return facts.solePresent;
  if (value === undefined && facts.leaves.length === 1) return 0;
  const { indexes, unmet } = candidatesFor(value, facts, likeness);
  return unmet ?? (indexes.length === 1 ? indexes[0] : -1);
}

/** The branches that a value's kind and tags leave. If none is left, the tags that they all have. */
export function candidatesFor(
  value: unknown,
  facts: IntentFacts,
  likeness = EXACTLY,
): { indexes: number[]; isByTag?: boolean; unmet?: Tag[] } {
  let isByTag = false;
  const kind = kindOf(value);
  const isFor = (leaf: Leaf): boolean =>
    leaf.kinds[0] === EVERY_OBJECT ? isAnyObject(value) : likeness.isOfKind(kind, leaf);
  let candidates: { index: number; tags: readonly Tag[] }[] = [];
  facts.leaves.forEach((leaves, index) => {
    const ofKind = leaves.filter(isFor);
    if (ofKind.length > 0)
      candidates.push({
        index,
        tags: ofKind.length > 1 ? ofKind.flatMap(({ tags }) => tags) : ofKind[0].tags,
      });
  });

  const offers = candidates.flatMap(({ tags }) =>
    tags.map((tag) => [tag.key, tag.literals] as const),
  );
  for (const [key] of rankedTags(offers)) {
    if (candidates.length < 2) break;
    const offered = candidates.map(({ tags }) => tags.filter((tag) => tag.key === key));
    if (offered.every((tags) => tags.length === 0)) continue;
    isByTag = true;
    candidates = candidates.filter((_, i) => offered[i].some((tag) => likeness.hasTag(value, tag)));
    if (candidates.length === 0 && offered.every((tags) => tags.length > 0))
      return { indexes: [], unmet: offered.flat() };
  }
  return { indexes: candidates.map(({ index }) => index), isByTag };
}

/** The index of the branch that an intent names, or -1. */
export function meantBy(intent: Intent): number {
  return typeof intent === 'number' ? intent : -1;
}
