import type { Qualifier } from '../typeset/qualifiers';
import type { Scope } from '../typeset/scope';
import type { List } from '../typeset/syntax';
import type { Args, TypeName } from '../typeset/Typeset';

// A failure is recorded as cheap data on the way out of a check. Paths, errors and text are
// made from it only when someone reads them.

/** A rule that a value broke, mostly named after the argument that states it. */
export type Rule =
  | 'type'
  | 'min'
  | 'max'
  | 'gt'
  | 'lt'
  | 'oneOf'
  | 'multipleOf'
  | 'exp'
  | 'partial'
  | 'format'
  | 'version'
  | 'unique'
  | 'exact'
  | 'keyExp'
  | 'valid'
  | 'kind'
  | 'arity'
  | 'oneShot'
  | 'union'
  | 'exclusive'
  | 'not'
  | 'name'
  | 'custom'
  | 'report'
  | 'maxDepth';

/** How a value leads to the member that failed. RTV.js spells each differently in a path. */
export type Step =
  /** A property or an index. */
  | 'member'
  /** A key of a map, or a key under `$names`. */
  | 'key'
  /** A value of a map. */
  | 'value'
  /** A value of a `deep` hash map that is no hash map itself. RTV.js blames the map. */
  | 'leaf'
  | 'setMember'
  /** The value itself, under a wrapper such as `REF`. */
  | 'self';

/** One thing wrong with a value: a rule that it broke, or a member that failed. */
export interface Fault {
  readonly rule: Rule | Step;
  /** The rule's argument, or the member's key. */
  readonly detail: unknown;
  /** A member's position, for a key that cannot stand in a path; for a rule, its count of issues. */
  readonly index: number;
  readonly inner: Failure | undefined;
  next: Fault | undefined;
}

/** Why one typeset refused one value. */
export interface Failure {
  readonly value: unknown;
  readonly typeset: unknown;
  readonly qualifier: Qualifier;
  readonly type: TypeName;
  readonly args: Args | undefined;
  readonly first: Fault;
  /** How many issues it holds. */
  readonly size: number;
}

/** The detail of a `union` fault. */
export interface UnionDetail {
  /** An `ANY_OF`'s typesets. Undefined when they are the types in the failure's own typeset. */
  readonly branches: List | undefined;
  readonly failures: readonly (Failure | undefined)[];
  readonly scope: Scope | undefined;
}

/** The detail of a `keyExp` fault. */
export interface KeyDetail {
  readonly key: unknown;
  readonly keyExp: RegExp;
}

/** The detail of a `report` fault. */
export interface Report {
  readonly message: string;
  readonly path?: readonly (string | number)[] | undefined;
  readonly params?: Record<string, unknown> | undefined;
}

/** A failure that no type's rules produced, such as a validator's or a whole union's. */
export function failureOf(
  value: unknown,
  typeset: unknown,
  rule: Rule,
  detail: unknown,
  args?: Args,
): Failure {
  const first = { rule, detail, index: 0, inner: undefined, next: undefined };
  return { value, typeset, qualifier: '!', type: 'ANY', args, first, size: 1 };
}
