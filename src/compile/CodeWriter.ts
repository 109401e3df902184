import type { Options } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import type { Facts } from './analyze';
import type { Unit } from './Unit';

// Generated functions take the value `v`; then, if the facts call for it, the state `s` and the
// depth `d`; then, if they are impure, the parent `p`, the key `k` and perhaps the parent's
// place `a`. A guard returns a boolean, and
// a builder returns the `mvv` or a `Refusal`.
//
// A pure function says nothing of why it failed: the interpreter can find that out later, unseen.
// An impure builder cannot be run again, so it *records*: its `Refusal` holds the error.

/** Expressions for where a value stands. */
export interface PlaceCode {
  readonly depth: string;
  readonly parent: string;
  readonly key: string;
}

export const HERE: PlaceCode = { depth: 'd', parent: 'p', key: 'k' };

/** What the emitters of types are handed, to write the code for the typesets that they hold. */
export interface CodeWriter {
  readonly unit: Unit;
  readonly facts: Facts;
  readonly options: Options;
  /** An expression for `maxDepth`. */
  readonly maxDepth: string;
  readonly builds: boolean;
  /** The result that means failure. */
  readonly failed: string;
  /** The result for a value that passes as `mvv`. */
  passed(mvv: string): string;
  /** A condition: the result is a failure. */
  isFailure(result: string): string;
  /** An expression for the result of a node, or of one of its types, on the variable `x`. */
  node(node: Node, x: string, place: PlaceCode): string;
  type(type: Alternative, x: string, place: PlaceCode): string;
  /** An expression for the interpreter's `Visit` of a type on `x`. */
  visit(type: Alternative, x: string, place: PlaceCode): string;
  /** A guard's result on `v`, already known to be of type `object` and to pass the shape at `key`. */
  tagged(type: Alternative<'OBJECT'>, key: string): string;
}
