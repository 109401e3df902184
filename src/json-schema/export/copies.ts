import { entryOf } from '../../predicate/entryOf';
import { isDeepJson } from '../../predicate/primitives';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { childrenOf, type Node } from '../../typeset/tree/Node';

// A typeset holds its own copy of each definition that it needs, so that it stands alone. Several typesets from one
// document then hold many copies of the same ones.

/** What a node refers to, in the order in which it does. */
function targetsOf(node: Node): Node[] {
  return node.alternatives.flatMap((type) =>
    type.type === 'REF'
      ? (type.item as Node)
      : childrenOf(type)
          .filter((child) => child !== node)
          .flatMap(targetsOf),
  );
}

/** Its source less the names that it refers by, which may differ from copy to copy. Undefined if that says too little. */
function outlineOf(node: Node): { text: string; targets: Node[] } | undefined {
  if (!isDeepJson(node.source, MAX_DEPTH)) return undefined;
  let references = 0;
  const text = JSON.stringify(node.source, function blank(this: unknown[], key, part) {
    const isReference = Array.isArray(this) && this[+key - 1] === 'REF' && part?.name !== undefined;
    return isReference ? (references++, { ...part, name: '' }) : part;
  });
  const targets = targetsOf(node);
  return targets.length === references ? { text, targets } : undefined;
}

/** Puts nodes in groups. Those of a group have one name, read the same, and refer to nodes of the same groups. */
export function groupsOfCopies(names: ReadonlyMap<Node, string>): Node[][] {
  const nodes = [...names.keys()];
  const outlines = new Map(nodes.map((node) => [node, outlineOf(node)]));

  function groupedBy(keyOf: (node: Node, index: number) => string): Node[][] {
    const groups = new Map<string, Node[]>();
    nodes.forEach((node, i) => entryOf(groups, keyOf(node, i), () => []).push(node));
    return [...groups.values()];
  }

  let groups = groupedBy((node, i) =>
    JSON.stringify([names.get(node), outlines.get(node)?.text ?? i]),
  );
  for (let count = 0; count < groups.length;) {
    count = groups.length;
    const ids = new Map(groups.flatMap((group, id) => group.map((node) => [node, id] as const)));
    groups = groupedBy((node) =>
      [node, ...(outlines.get(node)?.targets ?? [])].map((each) => ids.get(each)).join(),
    );
  }
  return groups;
}
