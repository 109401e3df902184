import { Failure, type Reason, type Rule, type Subject } from '../result/Failure';
import { failureIn, PASSED, type Result, UNEXPLAINED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import { type Qualifier, REQUIRED } from '../typeset/syntax/qualifiers';
import type { Scope } from '../typeset/syntax/scope';
import type { Args, CustomValidator, TypeName } from '../typeset/syntax/Typeset';
import { endlessLoop } from '../typeset/syntax/TypesetFault';
import { Members } from './Members';
import { type Place, wantsMore } from './Place';
import type { Seen } from './state/RunState';

/** One value at one place, with its typeset resolved to fully qualified parts. */
export class Visit implements Subject {
  declare readonly value: unknown;
  declare readonly typeset: unknown;
  declare readonly at: Place;
  declare qualifier: Qualifier;
  declare type: TypeName;
  declare args: Args | undefined;
  declare validator: CustomValidator | undefined;
  /** Whether a shape or a nested list implies the type and its arguments. */
  declare isImplied: boolean;
  /** For an `ANY_OF`, the index of the branch that matched. */
  declare branch: number;
  /** The run as the visit found it, for the memo. */
  declare stepsBefore: number;
  declare readonly seenBefore: Seen | undefined;

  constructor(value: unknown, typeset: unknown, at: Place) {
    this.value = value;
    this.typeset = typeset;
    this.at = at;
    this.qualifier = REQUIRED;
    this.type = 'ANY';
    this.args = undefined;
    this.validator = undefined;
    this.isImplied = false;
    this.branch = 0;
    this.stepsBefore = at.run.steps;
    this.seenBefore = at.run.seen;
  }

  /** Whether its typeset is a list of several types, which is routed as an `ANY_OF` with no arguments. */
  get hasAlternatives(): boolean {
    return this.type === 'ANY_OF' && this.args === undefined;
  }

  /** The success of a value whose `mvv` is not the value itself. */
  keep(mvv: unknown): RtvSuccess {
    return this.at.run.builds ? new RtvSuccess({ mvv }) : PASSED;
  }

  /** The error for a broken rule, with the reasons of an `earlier` one before it. */
  refuse(rule: Rule, detail?: unknown, earlier?: RtvError): RtvError {
    if (!this.at.run.explains && rule !== 'maxDepth') return earlier ?? UNEXPLAINED;
    return this.errorFor({ rule, detail }, earlier);
  }

  refuseAsTooDeep(earlier?: RtvError): RtvError {
    return this.refuse('maxDepth', this.at.run.maxDepth, earlier);
  }

  errorFor(reason: Reason, earlier?: RtvError): RtvError {
    return this.at.run.errorOf(new Failure(this, reason, earlier && failureIn(earlier)));
  }

  /** This visit's result, given that of a typeset that it wraps. */
  passOn(result: Result): Result {
    return result.valid || result === UNEXPLAINED
      ? result
      : this.errorFor({ step: 'self', inner: failureIn(result) });
  }

  /** Whether an error, if there is one, holds all the issues that are wanted. */
  isEnough(error: RtvError | undefined): error is RtvError {
    return error !== undefined && !wantsMore(this.at, failureIn(error).issueCount);
  }

  /** Starts on the value's members. Too deep a value has none that are checked. */
  enter(error?: RtvError): Members {
    const { at } = this;
    const isTooDeep = at.depth >= at.run.maxDepth && !this.isEnough(error);
    return new Members(this, isTooDeep ? this.refuseAsTooDeep(error) : error);
  }

  /** The place for the typesets that a wrapper hands its value to. */
  hop(scope = this.at.scope): Mutable<Place> {
    return hopFrom(this.at, this.args, scope);
  }
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The same place, inside the wrapper with these arguments. A list's own alternatives have none. */
export function hopFrom(
  at: Place,
  args: Args | undefined,
  scope: Scope | undefined,
): Mutable<Place> {
  const { run, recurse, parent, key, above, depth, room, union } = at;
  const hops = at.hops + (args ? 1 : 0);
  if (hops > MAX_DEPTH) throw endlessLoop(args);
  run.steps++;
  return { run, recurse, parent, key, above, depth, hops, scope, room, union };
}
