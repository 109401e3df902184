import type { Dictionary } from '../predicate/objects';
import type { Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { Callback } from './callback';
import type { Members } from './Members';
import type { Place } from './Place';
import type { Visit } from './Visit';

/** A type's rules. The qualifier has already let through what it admits. */
export type TypeValidator = (value: unknown, visit: Visit) => Result;

/** The steps of a check. A `val*` module reaches them through its visit, in order to recurse. */
export interface Engine {
  /** `impl.check`, which takes the next three in turn. */
  check(value: unknown, typeset: unknown, at: Place): Result;
  qualify(value: unknown, typeset: unknown, at: Place): Visit;
  route(visit: Visit): TypeValidator;
  /** Gives the visit's result, from that of its type. */
  callValidator(visit: Visit, result: Result): Result;
  /** Starts on the members of a visit's value, which `error` may have refused already. */
  gather(visit: Visit, error: RtvError | undefined): Members;
  /** Whether a union may skip a shape for an object, going by its tag. */
  hasOtherTag(object: Dictionary, shape: unknown): boolean;
  /** Whether a value reaches a type as it is, so that a union may skip a type of another kind. */
  readonly keepsKinds: boolean;
  /** Calls a user's function. */
  consult(visit: Visit, callback: Callback): Result;
}
