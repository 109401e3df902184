import { spellOut } from '../typeset/syntax/parts';
import type { Options } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import { check } from './check';
import { verdictOf } from './execute';

/** Whether a value passes a part of a resolved typeset, whose `REF`s are read where it stands. */
export function matchesNode(
  { source, scope }: Pick<Node, 'source' | 'scope'>,
  value: unknown,
  options: Options,
): boolean {
  return verdictOf(value, source, options, (_value, _typeset, at) =>
    check(value, source, { ...at, scope }),
  );
}

/** Whether a value passes one type of a node, with that node's qualifier and validator. */
export function matchesType(type: Alternative, value: unknown, options: Options): boolean {
  const { qualifier, validator, scope } = type.node;
  const source = spellOut({ qualifier, validator, uses: [{ ...type, index: undefined }] });
  return matchesNode({ source, scope }, value, options);
}
