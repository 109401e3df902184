import { type Alternative, childrenOf, isWrapper, type Node, type Tree } from './Node';

/** The nodes that are named, or are used in more than one place. Every cycle has one. */
export function sharedNodes({ root, nodes }: Tree): Set<Node> {
  const used = new Set([root]);
  const shared = new Set(nodes.filter(({ name }) => name !== undefined));
  for (const node of nodes) {
    for (const child of node.alternatives.flatMap(childrenOf))
      (used.has(child) ? shared : used).add(child);
  }
  return shared;
}

/** The nodes that can be reached from `starts`, them included. */
export function spread(starts: Iterable<Node>, edges: ReadonlyMap<Node, Node[]>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of edges.get(node) ?? []) reached.add(next);
  return reached;
}

export interface Edges {
  readonly children: ReadonlyMap<Node, Node[]>;
  /** Holds a parent once for each use. */
  readonly parents: ReadonlyMap<Node, Node[]>;
}

/** The edges between the nodes that a check from `root` can visit. */
export function edgesFrom(root: Node): Edges {
  const children = new Map<Node, Node[]>();
  const parents = new Map<Node, Node[]>([[root, []]]);
  for (const node of parents.keys()) {
    const own: Node[] = [];
    for (const type of node.alternatives) for (const child of childrenOf(type)) own.push(child);
    children.set(node, own);
    for (const child of own) {
      const others = parents.get(child);
      if (others) others.push(node);
      else parents.set(child, [node]);
    }
  }
  return { children, parents };
}

/** The nodes under `root` that pass `test`, and those that lead to one. */
export function nodesLeadingTo(root: Node, test: (node: Node) => boolean): Set<Node> {
  const { parents } = edgesFrom(root);
  return spread([...parents.keys()].filter(test), parents);
}

/** The types that may get a node's own value: its own, and those behind its wrappers. */
export function typesBehind(root: Node): Alternative[] {
  const types: Alternative[] = [];
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const type of node.alternatives) {
      types.push(type);
      if (isWrapper(type) && type.type !== 'NOT')
        for (const child of childrenOf(type)) nodes.add(child);
    }
  }
  return types;
}

/** Those of `typesBehind` that look at the value themselves. */
export function leavesOf(node: Node): readonly Alternative[] {
  if (!node.alternatives.some(isWrapper)) return node.alternatives;
  return typesBehind(node).filter((type) => type.type === 'NOT' || !isWrapper(type));
}
