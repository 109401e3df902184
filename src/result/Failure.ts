import type { IssueCode } from '../typeset/syntax/Issue';
import type { List } from '../typeset/syntax/parts';
import { type Qualifier, REQUIRED } from '../typeset/syntax/qualifiers';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
import type { Intent } from '../typeset/tree/meant';
import type { UnionFacts } from '../typeset/tree/UnionFacts';

// A failure is cheap data. Paths, mismatches and text are made from it when someone reads them.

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
  | 'mime'
  | 'tries'
  | 'maxDepth';

/** How a value leads to a member. RTV.js spells each differently in a path. */
export type Access =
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

/** A value, and the fully qualified parts of the typeset that it is checked against. */
export interface Subject {
  readonly value: unknown;
  /** The typeset as it was written. */
  readonly typeset: unknown;
  readonly qualifier: Qualifier;
  readonly type: TypeName;
  readonly args: Args | undefined;
}

export interface BrokenRule {
  readonly rule: Rule;
  /** The rule's argument, unless a type below says otherwise. */
  readonly detail?: unknown;
  readonly inner?: undefined;
}

export interface FailedMember {
  readonly step: Access;
  readonly key?: unknown;
  /** Stands in an issue's path for a key that cannot. */
  readonly position?: number;
  /** Whether it is a union's tag, of which the union's `message` may speak. */
  readonly isTag?: boolean;
  readonly inner: Failure;
  readonly rule?: undefined;
}

export type Reason = BrokenRule | FailedMember;

/** The detail of the rule `union`. */
export interface UnionDetail {
  readonly facts: UnionFacts;
  /** By branch. One that was never tried has none. */
  readonly failures: readonly (Failure | undefined)[];
  /** What the value was meant for; undefined if nobody has asked yet. */
  readonly intent: Intent | undefined;
}

/** The detail of the rule `keyExp`. */
export interface KeyDetail {
  readonly key: unknown;
  readonly keyExp: RegExp;
}

/** The detail of the rule `report`. */
export interface CustomReport {
  readonly code?: IssueCode | undefined;
  readonly message: string;
  readonly path?: readonly (string | number)[] | undefined;
  readonly params?: Record<string, unknown> | undefined;
}

export function issueCountOf(reason: Reason): number {
  if (reason.inner) return reason.inner.issueCount;
  if (reason.rule === 'maxDepth') return Infinity;
  if (reason.rule === 'exact') return (reason.detail as List).length;
  if (reason.rule !== 'union') return 1;
  const { failures, intent } = reason.detail as UnionDetail;
  return (typeof intent === 'number' && failures[intent]?.issueCount) || 1;
}

/** A key that is not there says less of what was meant than one that is there and wrong. */
export const REACH_OF_MISSING_KEY = 0.5;

function reachOf(reason: Reason): number {
  const { inner } = reason;
  if (inner && reason.step === 'self') return inner.reach;
  if (inner) return inner.subject.value === undefined ? REACH_OF_MISSING_KEY : inner.reach + 1;
  if (reason.rule !== 'union') return reason.rule === 'exact' ? 1 : 0;
  const { failures } = reason.detail as UnionDetail;
  return failures.reduce((most, failure) => Math.max(most, failure?.reach ?? 0), 0);
}

/** Why a typeset refused a value: the latest reason, and the failure that holds the earlier ones. */
export class Failure {
  declare readonly subject: Subject;
  declare readonly reason: Reason;
  declare readonly earlier: Failure | undefined;
  /** The reason that a check which stops at once would give. */
  declare readonly firstReason: Reason;
  /** Infinite once a value was too deep, as nothing is checked after that. */
  declare readonly issueCount: number;
  /** Whether the check could not reach a verdict, so that no union or `NOT` may make it a pass. */
  declare readonly isUndecided: boolean;

  /** How many levels into the value its first issue lies. */
  declare readonly reach: number;

  constructor(subject: Subject, reason: Reason, earlier?: Failure) {
    this.subject = subject;
    this.reason = reason;
    this.earlier = earlier;
    this.firstReason = earlier ? earlier.firstReason : reason;
    this.reach = earlier ? earlier.reach : reachOf(reason);
    this.issueCount = issueCountOf(reason) + (earlier ? earlier.issueCount : 0);
    this.isUndecided = (earlier ?? reason.inner)?.isUndecided ?? reason.rule === 'maxDepth';
  }
}

/** Text past its `max` meets no regex and no format, whose time a stranger could multiply. */
export function isTooLong({ subject, firstReason }: Failure): boolean {
  return firstReason.rule === 'max' && subject.type === 'STRING';
}

/** Once a value is missing or of the wrong type, the other branches of an `ALL_OF` would only say so again. */
export function endsIntersection(failure: Failure): boolean {
  const isWrong = failure.subject.value === undefined || failure.firstReason.rule === 'type';
  return isWrong || isTooLong(failure);
}

/** The reasons of a failure as those of another subject, after those of an `earlier` one. */
export function restated(subject: Subject, latest: Failure, earlier?: Failure): Failure {
  const reasons: Reason[] = [];
  for (let each: Failure | undefined = latest; each; each = each.earlier) reasons.push(each.reason);
  const add = (before: Failure | undefined, reason: Reason): Failure =>
    new Failure(subject, reason, before);
  return reasons.reduceRight(add, earlier) as Failure;
}

/** A failure less the reasons that came once it had `room` issues. */
export function failureWithin(latest: Failure, room: number): Failure {
  let failure = latest;
  while (failure.earlier && failure.earlier.issueCount >= room) failure = failure.earlier;
  return failure;
}

/** A failure that no type's own rules produced, such as a codec's. */
export function failureAbout(
  value: unknown,
  typeset: unknown,
  reason: Reason,
  args?: Args,
): Failure {
  return new Failure({ value, typeset, qualifier: REQUIRED, type: 'ANY', args }, reason);
}

/** The key under which an `RtvError` shows its failure to the engine, and to nobody else. */
export const FAILURE: unique symbol = /*#__PURE__*/ Symbol();
