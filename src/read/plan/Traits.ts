import { getOwn } from '../../predicate/objects';
import { schemaIn } from '../../typeset/syntax/foreign';
import type { Args, Options } from '../../typeset/syntax/Typeset';
import { typesBehind } from '../../typeset/tree/graph';
import {
  type Alternative,
  childrenOf,
  isWrapper,
  type Node,
  type Tree,
} from '../../typeset/tree/Node';
import type { Work } from './Work';

// What a typeset has anywhere within it, as bits.

/** An output that a user's function makes. */
export const CODING = 1;
/** A user's function that can refuse. */
export const JUDGING_FUNCTION = 2;
export const SAME_AS = 4;
/** A `SAME_AS`, or a `CUSTOM` type, which may check a child against one. */
export const RECALLING = 8;
const MAKING_VALUE = 16;
export const STRIPPING = 32;
/** A rule that stripping can break. */
export const COUNTING = 64;
/** A rule that may look at keys which no shape keeps. */
export const ONLOOKING = 128;
/** A `convert`, a `preprocess` or a `fallback`, in a read. */
export const PREPARING = 256;
/** Any function of a user's. */
export const CALLING = /*#__PURE__*/ (() => CODING | JUDGING_FUNCTION | MAKING_VALUE)();

export function hasUserFormat({ args }: Alternative, { formats }: Options): boolean {
  return typeof args?.format === 'string' && getOwn(formats, args.format) !== undefined;
}

const showsParent = ({ type, args, node }: Alternative): boolean =>
  node.validator !== undefined || type === 'NOT' || (type === 'CUSTOM' && !schemaIn(args));

/** Whether a function may be given the parent of a node's value. */
export function seesParent(node: Node): boolean {
  const types = node.alternatives.some(isWrapper) ? typesBehind(node) : node.alternatives;
  return types.some(showsParent);
}

export class Traits {
  /** Those of the whole typeset. */
  readonly all: number = 0;
  private readonly known = new Map<Alternative, number>();

  constructor(
    { nodes }: Tree,
    private readonly options: Options,
    private readonly work: Work,
  ) {
    for (const node of nodes) {
      if (node.validator) this.all |= JUDGING_FUNCTION;
      for (const type of node.alternatives) this.all |= this.ownTraitsOf(type);
    }
  }

  private ownTraitsOf(type: Alternative): number {
    const { args } = type;
    if (args === undefined) return 0;
    const { transforms } = this.work;
    const codes =
      (this.work.decodes && args.codec !== undefined) ||
      (transforms && (args.transform ?? args.pipe) !== undefined);
    const prepares =
      transforms && ((args.convert ?? args.preprocess) !== undefined || 'fallback' in args);
    const { unique, exclusive, min, shape } = type.rules as Args;
    const counts = unique || exclusive || (type.type === 'HASH_MAP' && min);
    const traits =
      (codes ? CODING : 0) |
      (prepares ? PREPARING : 0) |
      ((args.defaultFrom ?? args.preprocess) ? MAKING_VALUE : 0) |
      (shape ? STRIPPING : 0) |
      (counts ? COUNTING : 0) |
      (type.type === 'NOT' || type.type === 'CONTAINS' ? ONLOOKING : 0);
    if (type.type === 'SAME_AS') return traits | SAME_AS | RECALLING;
    if (type.type !== 'CUSTOM')
      return traits | (hasUserFormat(type, this.options) ? JUDGING_FUNCTION : 0);
    return traits | JUDGING_FUNCTION | (schemaIn(args) ? (transforms ? CODING : 0) : RECALLING);
  }

  /** It may say so wrongly, of a typeset that refers to another or to itself, but never misses one. */
  nodeHas(node: Node, trait: number): boolean {
    return (this.all & trait) !== 0 && (this.ofNode(node) & trait) !== 0;
  }

  /** Whether a type has a `convert`, a `preprocess` or a `fallback` of its own. */
  isPrepared(type: Alternative): boolean {
    return (this.all & PREPARING && this.ownTraitsOf(type) & PREPARING) !== 0;
  }

  /** The same, for a type before its own codec and transform. */
  typeHas(type: Alternative, trait: number): boolean {
    return (this.ownTraitsOf(type) & trait & ~CODING) !== 0 || this.childHas(type, trait);
  }

  /** The same, for the typesets that a type holds. */
  childHas(type: Alternative, trait: number): boolean {
    return (this.all & trait) !== 0 && (this.within(type) & trait) !== 0;
  }

  private ofNode({ validator, alternatives }: Node): number {
    let traits = validator ? JUDGING_FUNCTION : 0;
    for (const type of alternatives) traits |= this.ownTraitsOf(type) | this.within(type);
    return traits;
  }

  private within(type: Alternative): number {
    let traits = this.known.get(type);
    if (traits !== undefined) return traits;
    // This stands for what is behind a name, and for a type while it is being looked into.
    this.known.set(type, this.all);
    if (type.type === 'REF') return this.all;
    traits = 0;
    for (const child of childrenOf(type)) traits |= this.ofNode(child);
    this.known.set(type, traits);
    return traits;
  }
}
