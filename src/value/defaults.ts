import cloneDeep from 'lodash/cloneDeep.js';
import { isStackOverflow } from '../predicate/builtins';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import { type Alternative, childrenOf, isWrapper, type Node } from '../typeset/tree/Node';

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

const owners = /*#__PURE__*/ new WeakMap<Node, Alternative | undefined>();

/** The nearest type that states a `default` for a node's value. */
export function defaultOwnerOf(node: Node): Alternative | undefined {
  if (!owners.has(node))
    owners.set(
      node,
      typesBehind(node).find(({ args }) => args?.default !== undefined),
    );
  return owners.get(node);
}

export function freshDefault({ args, argsPath }: Alternative): unknown {
  try {
    // Inside a list, since lodash keeps what it cannot copy only when that has a parent.
    return cloneDeep([args?.default])[0];
  } catch (error) {
    throw isStackOverflow(error)
      ? new InvalidTypeset([...argsPath, 'default'], 'it nests too deeply')
      : error;
  }
}
