import { defaultArgsIn } from '../read/input/defaults';
import { withinScope } from '../typeset/syntax/scope';
import type { Args, Options } from '../typeset/syntax/Typeset';
import type { Node } from '../typeset/tree/Node';
import { operate } from './operate';

const owners = /*#__PURE__*/ new WeakMap<Node, Args | undefined>();

/** The arguments that state a default for a node's value. */
export function defaultOwnerOf(node: Node): Args | undefined {
  if (!owners.has(node)) owners.set(node, defaultArgsIn(node.source, node.scope));
  return owners.get(node);
}

/** A node's default, with the defaults within it filled in turn. */
export function filledDefault({ source, scope }: Node, options: Options): unknown {
  return operate(undefined, withinScope(source, scope), options, { fills: true });
}
