import type { Scope } from '../typeset/syntax/scope';
import type { ValidatorContext } from '../typeset/syntax/Typeset';
import type { Engine } from './Engine';
import type { Run } from './Run';

/** Where a value stands, and how much is wanted of its check. */
export interface Place {
  readonly run: Run;
  readonly engine: Engine;
  readonly parent: unknown;
  readonly key: unknown;
  /** How many containers are around the value. */
  readonly depth: number;
  /** How many wrappers, such as `REF`, the value has passed through. */
  readonly hops: number;
  readonly scope: Scope | undefined;
  /** How many more issues are wanted. */
  readonly room: number;
  /** `run.calls` when the branch around this place began; -1 if it is in none. */
  readonly callsBeforeBranch: number;
}

export function rootPlace(run: Run, engine: Engine, room = 1): Place {
  return {
    run,
    engine,
    parent: undefined,
    key: undefined,
    depth: 0,
    hops: 0,
    scope: undefined,
    room,
    callsBeforeBranch: -1,
  };
}

/**
 * Whether to look for more issues after finding some. A branch of a union stops at its first, and
 * is run again if it turns out to be the one to report. Once it has called a user's function it
 * cannot be run again, so it goes on.
 */
export function wantsMore(at: Place, found: number): boolean {
  return found < at.room && at.run.calls !== at.callsBeforeBranch;
}

export function contextAt({ run, parent, key }: Place): ValidatorContext {
  return { originalValue: run.root, parent, parentKey: key, options: run.options };
}
