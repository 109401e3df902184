import { matchesNode } from '../impl/nodes';
import { isShapeType } from '../typeset/syntax/grammar';
import { REQUIRED, TRUTHY } from '../typeset/syntax/qualifiers';
import { literalsOf } from '../typeset/tree/literals';
import type { Alternative, Node, ShapeType } from '../typeset/tree/Node';
import { rankedTags } from '../typeset/tree/tags';
import { type Facts, isLeaf } from './analyze';
import { hasLiteral } from './literal';

/** A key whose value rules out most branches of a union before any is tried. */
export interface Dispatch {
  readonly key: string;
  /** Tags, and the branches that they leave, in order. */
  readonly cases: readonly { readonly tags: unknown[]; readonly branches: readonly number[] }[];
  /** The branches that any other tag leaves. */
  readonly others: readonly number[];
  /** How many levels the branches that it skips would have entered. */
  readonly height: number;
}

interface TagOfBranch {
  readonly values: readonly unknown[];
  readonly height: number;
}

// Each case repeats the untagged branches.
const MAX_REPEATS = 500;

/** A list that holds every value which the node can pass. */
function valuesOf(node: Node): readonly unknown[] | undefined {
  if (!isLeaf(node) || node.qualifier === TRUTHY) return undefined;
  const values = literalsOf(node.source);
  return values?.every((value) => hasLiteral(value) && !Number.isNaN(value)) ? values : undefined;
}

/** The shape that a branch checks first. */
function shapeOf(alternatives: readonly Alternative[]): Alternative<ShapeType> | undefined {
  if (alternatives.length !== 1) return undefined;
  const [only] = alternatives;
  if (isShapeType(only.type)) return only as Alternative<ShapeType>;
  if (only.type === 'REF' || only.type === 'SCOPE')
    return shapeOf((only.item as Node).alternatives);
  return only.type === 'ALL_OF' ? shapeOf(only.list[0]?.alternatives ?? []) : undefined;
}

/** Skipping a branch must not show, so its tags are those before any user's code or recursion. */
function tagsOf(alternatives: readonly Alternative[], facts: Facts): Map<string, TagOfBranch> {
  const tags = new Map<string, TagOfBranch>();
  const shape = shapeOf(alternatives);
  let height = 0;
  for (const [key, node] of shape?.props ?? []) {
    const values = valuesOf(node);
    if (values && !(shape?.rules.own && values.includes(undefined))) {
      tags.set(key, { values, height: height + 1 });
    }
    height = Math.max(height, facts.heightOf(node));
    if (facts.impure.has(node) || height === Infinity) break;
  }
  return tags;
}

/** The branch's type, if it is a bare shape whose typeset at `key` passes every one of its tags. */
export function provenByTag(
  [type, other]: readonly Alternative[],
  key: string,
): Alternative<'OBJECT'> | undefined {
  if (other || type.type !== 'OBJECT' || type.node.qualifier !== REQUIRED || type.rules.own)
    return undefined;
  const node = type.props.find(([name]) => name === key)?.[1];
  return node && valuesOf(node)?.every((tag) => matchesNode(node, tag, {})) ? type : undefined;
}

export function findDispatch(
  branches: readonly (readonly Alternative[])[],
  facts: Facts,
): Dispatch | undefined {
  const tagged = branches.map((branch) => tagsOf(branch, facts));
  const [best] = rankedTags(
    tagged.flatMap((tags) => [...tags].map(([key, { values }]) => [key, values] as const)),
  );
  if (best === undefined || best[1].size < 2) return undefined;

  const [key] = best;
  const others: number[] = [];
  const byValue = new Map<unknown, Set<number>>();
  let height = 0;
  tagged.forEach((tags, index) => {
    const tag = tags.get(key);
    if (tag === undefined) others.push(index);
    height = Math.max(height, tag?.height ?? 0);
    for (const value of tag?.values ?? [])
      byValue.set(value, (byValue.get(value) ?? new Set()).add(index));
  });

  const cases = new Map<string, Dispatch['cases'][number]>();
  for (const [value, indexes] of byValue) {
    const id = [...indexes].join();
    if (!cases.has(id))
      cases.set(id, { tags: [], branches: [...indexes, ...others].sort((a, b) => a - b) });
    cases.get(id)?.tags.push(value);
  }
  if (cases.size * others.length > MAX_REPEATS) return undefined;
  return { key, cases: [...cases.values()], others, height };
}
