import { FORMATS } from '../predicate/format/formats';
import { isShapeType } from '../typeset/syntax/grammar';
import { edgesFrom, spread } from '../typeset/tree/graph';
import {
  type Alternative,
  childrenOf,
  isWrapper,
  type Node,
  type Tree,
} from '../typeset/tree/Node';

/** What the generator must know about the whole tree before it writes any of it. */
export interface Facts {
  /** Nodes that can run a user's code or see `SAME_AS`, so that running them twice would show. */
  readonly impure: ReadonlySet<Node>;
  /** Nodes that the branches of a fork could visit again and again. */
  readonly memoized: ReadonlySet<Node>;
  /** Whether some value could be too deep for it. */
  readonly tracksDepth: boolean;
  /** Whether a `CUSTOM` type may ask for its path. */
  readonly tracksPath: boolean;
  /** Whether the code needs a `RunState`. */
  readonly usesState: boolean;
  /** How many levels of a value a node can enter. */
  heightOf(node: Node): number;
}

const BUILT_IN_FORMATS: readonly unknown[] = /*#__PURE__*/ Object.values(FORMATS);

/** Whether it is a user's function in all but name, which the interpreter's module calls. */
export function isDelegated({ type, format }: Alternative): boolean {
  return type === 'CUSTOM' || (format !== undefined && !BUILT_IN_FORMATS.includes(format));
}

function hasEffects(alternative: Alternative): boolean {
  return alternative.type === 'SAME_AS' || isDelegated(alternative);
}

/** Whether it follows the value down as far as that goes. */
function isBottomless(alternative: Alternative): boolean {
  switch (alternative.type) {
    case 'LITERAL':
      return alternative.rules.oneOf.some((one) => typeof one === 'object' && one !== null);
    case 'ARRAY':
      return alternative.rules.unique;
    case 'JSON':
      return alternative.rules.deep;
    default:
      return alternative.type === 'SAME_AS' || alternative.type === 'CUSTOM';
  }
}

function isContainer({ type }: Alternative): boolean {
  return isShapeType(type) || ['ARRAY', 'TUPLE', 'HASH_MAP', 'MAP', 'SET'].includes(type);
}

/** Whether one condition decides it, and its `mvv` is the value. */
export function isLeafType(alternative: Alternative): boolean {
  return !(
    alternative.item ||
    isContainer(alternative) ||
    isWrapper(alternative) ||
    isBottomless(alternative) ||
    isDelegated(alternative)
  );
}

export function isLeaf(node: Node): boolean {
  return node.validator === undefined && node.alternatives.every(isLeafType);
}

export function isImpureType(alternative: Alternative, { impure }: Facts): boolean {
  return (
    hasEffects(alternative) ||
    (impure.size > 0 && childrenOf(alternative).some((n) => impure.has(n)))
  );
}

/** Whether it can hand one value to two typesets that both look inside it. */
function isFork({ alternatives }: Node): boolean {
  const forks = (each: Alternative): boolean =>
    each.patterns.length > 0 ||
    (each.type === 'HASH_MAP' && each.rules.deep && !isLeaf(each.item as Node)) ||
    (isWrapper(each) && each.list.filter((node) => !isLeaf(node)).length > 1);
  return (
    alternatives.some(forks) ||
    (alternatives.length > 1 && alternatives.filter((each) => !isLeafType(each)).length > 1)
  );
}

export function analyze({ root }: Tree, maxDepth: number): Facts {
  const { children, parents } = edgesFrom(root);
  const nodes = [...parents.keys()];

  // From the leaves up. A node that leads to a cycle is never ready, and keeps no height.
  const heights = new Map<Node, number>();
  const heightOf = (node: Node): number => heights.get(node) ?? Infinity;
  const waiting = new Map(nodes.map((node) => [node, (children.get(node) as Node[]).length]));
  const ready = nodes.filter((node) => waiting.get(node) === 0);
  for (const node of ready) {
    let height = 0;
    for (const each of node.alternatives) {
      if (isLeafType(each)) continue;
      const below = childrenOf(each).reduce((max, child) => Math.max(max, heightOf(child)), 0);
      height = Math.max(height, isBottomless(each) ? Infinity : below + (isWrapper(each) ? 0 : 1));
    }
    heights.set(node, height);
    for (const parent of parents.get(node) as Node[]) {
      const left = (waiting.get(parent) as number) - 1;
      waiting.set(parent, left);
      if (left === 0) ready.push(parent);
    }
  }

  const impure = spread(
    nodes.filter((node) => node.validator || node.alternatives.some(hasEffects)),
    parents,
  );
  const forks = nodes.filter(isFork);
  const aboveFork = spread(forks, parents);
  const memoized = new Set(
    [...spread(forks, children)].filter(
      (node) =>
        (parents.get(node) as Node[]).length > (node === root ? 0 : 1) &&
        (aboveFork.has(node) || !heights.has(node)),
    ),
  );
  const tracksDepth = heightOf(root) > maxDepth || heightOf(root) === Infinity;
  const usesState = tracksDepth || impure.size > 0 || memoized.size > 0;
  const tracksPath = nodes.some((node) => node.alternatives.some(({ type }) => type === 'CUSTOM'));
  return { impure, memoized, tracksDepth, tracksPath, usesState, heightOf };
}
