import { builtinOf } from '../../predicate/builtinOf';
import { binaryKindOf } from '../../predicate/builtins';
import { isFile } from '../../predicate/file';
import { type Dictionary, isAnyObject } from '../../predicate/objects';
import { rulesOf } from '../rules';
import { leavesBehind, type UseBehind } from '../syntax/behind';
import { schemaIn } from '../syntax/foreign';
import { GRAMMAR, isShapeType } from '../syntax/grammar';
import { isDictionary, type List } from '../syntax/parts';
import { admits } from '../syntax/qualifiers';
import type { Scope } from '../syntax/scope';
import type { Args } from '../syntax/Typeset';
import { tolerantly } from '../syntax/TypesetFault';

export function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return builtinOf(value) ?? (binaryKindOf(value) ? 'binary' : isFile(value) ? 'file' : 'object');
}

/** The few values that a typeset takes, if it is nothing but a list of them. */
export function literalsOf(typeset: unknown, scope?: Scope): List | undefined {
  if (!Array.isArray(typeset)) return typeset === 'NULL' ? [null] : undefined;
  const listed: List[] = [];
  const absent: unknown[] = [];
  for (const use of tolerantly(() => leavesBehind(typeset, scope)) ?? []) {
    const { type, args, qualifier } = use;
    const oneOf =
      args?.oneOf !== undefined && type !== 'BINARY' && tolerantly(() => rulesOf(args, use).oneOf);
    if (oneOf) listed.push(oneOf as List);
    else if (type === 'UNDEFINED' || type === 'NULL')
      absent.push(type === 'NULL' ? null : undefined);
    else return undefined;
    absent.push(...[null, undefined].filter((value) => admits(qualifier, value)));
  }
  return listed.length > 0 ? [...listed.flat(), ...absent] : undefined;
}

/** The typesets that a union chooses from, and the scope that they are read in. */
export interface UnionOf {
  readonly branches: List;
  /** Those of its `ANY_OF`, if it has one. */
  readonly args?: Args | undefined;
  readonly scope: Scope | undefined;
}

/** A key of a shape, or a position of a tuple, that takes only listed values. */
export interface Tag {
  readonly key: string | number;
  readonly literals: List;
  readonly typeset: unknown;
  readonly scope: Scope | undefined;
}

interface Candidate {
  readonly index: number;
  readonly tags: readonly Tag[];
}

/** What a value shows of itself. A read, which converts, has a looser one. */
export interface Likeness {
  isOfKind(value: unknown, use: UseBehind): boolean;
  hasTag(value: unknown, tag: Tag): boolean;
}

export const EXACTLY: Likeness = {
  isOfKind(value, { type, args }) {
    if (schemaIn(args)) return true;
    if (type === 'ANY_OBJECT') return isAnyObject(value);
    const kind = kindOf(value);
    if (type === 'LITERAL') return (args?.oneOf as List).some((one) => kindOf(one) === kind);
    return GRAMMAR[type].kind === kind;
  },
  hasTag: (value, { key, literals }) => literals.includes((value as Dictionary)[key]),
};

function tagsOf({ type, args, scope }: UseBehind): Tag[] {
  const isTuple = type === 'TUPLE';
  if (!isTuple && !(isShapeType(type) && isDictionary(args?.$))) return [];
  return Object.entries(args?.$ as Args).flatMap(([name, typeset]) => {
    const literals = literalsOf(typeset, scope);
    return literals ? { key: isTuple ? Number(name) : name, literals, typeset, scope } : [];
  });
}

/** That a value which is there could have been left out is no help to anyone. */
export function branchesToName(value: unknown, branches: List): List {
  return branches.filter((branch) => value === undefined || branch !== 'UNDEFINED');
}

/**
 * What a value was evidently meant for: the index of the only branch of its kind, or of the only one
 * whose tag it carries. If it carries none of a tag that they all have, those tags. Otherwise -1.
 */
export function intentByKindOrTag(
  value: unknown,
  { branches, scope }: UnionOf,
  likeness = EXACTLY,
): number | Tag[] {
  const present = branchesToName(value, branches);
  if (present.length === 1) return branches.indexOf(present[0]);

  let candidates = branches.flatMap((branch, index): Candidate[] => {
    const uses = tolerantly(() => leavesBehind(branch, scope)) ?? [];
    const ofKind = uses.filter((use) => likeness.isOfKind(value, use));
    return ofKind.length > 0 ? [{ index, tags: ofKind.flatMap(tagsOf) }] : [];
  });

  // The key that tells the most branches apart is the tag, wherever it stands.
  const variants = new Map<Tag['key'], Set<unknown>>();
  for (const { key, literals } of candidates.flatMap(({ tags }) => tags)) {
    variants.set(key, (variants.get(key) ?? new Set()).add(literals[0]));
  }
  for (const [key] of [...variants].sort((a, b) => b[1].size - a[1].size)) {
    if (candidates.length < 2) break;
    const offered = candidates.map(({ tags }) => tags.filter((tag) => tag.key === key));
    if (offered.every((tags) => tags.length === 0)) continue;
    candidates = candidates.filter((_, i) => offered[i].some((tag) => likeness.hasTag(value, tag)));
    if (candidates.length === 0 && offered.every((tags) => tags.length > 0)) return offered.flat();
  }
  return candidates.length === 1 ? candidates[0].index : -1;
}
