import cloneDeep from 'lodash/cloneDeep.js';
import { isStackOverflow } from '../predicate/builtins';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import { typesBehind } from '../typeset/tree/graph';
import type { Alternative, Node } from '../typeset/tree/Node';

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
