import type { Alternative, Node } from '../typeset/Node';
import type { Options } from '../typeset/Options';
import { qualify } from '../typeset/syntax';
import { type Check, ROOT } from '../validator/Run';
import { check } from './check';
import { verdictOf } from './execute';

/** Whether a value passes a part of a resolved typeset, whose `REF`s are read where it stands. */
export function matchesNode(
  { source, scope }: Pick<Node, 'source' | 'scope'>,
  value: unknown,
  options: Options,
): boolean {
  const engine: Check = (_value, _typeset, run) => check(value, source, run, { ...ROOT, scope });
  return verdictOf(value, source, options, engine);
}

/** Whether a value passes one type of a node, with that node's qualifier and validator. */
export function matchesType(type: Alternative, value: unknown, options: Options): boolean {
  const { qualifier, validator, scope } = type.node;
  const source = qualify({ qualifier, validator, uses: [{ ...type, index: undefined }] });
  return matchesNode({ source, scope }, value, options);
}
