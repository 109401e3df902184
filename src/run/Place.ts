import type { Result } from '../result/Result';
import type { Path } from '../typeset/syntax/print';
import type { Scope } from '../typeset/syntax/scope';
import type { ValidatorContext } from '../typeset/syntax/Typeset';
import type { Run } from './Run';

/** `impl.check`. A `val*` module reaches it through its place, in order to recurse. */
export type Check = (value: unknown, typeset: unknown, at: Place) => Result;

/** A union whose branches are being tried, as the places within them see it. */
export interface OpenUnion {
  readonly visit: { readonly at: Place };
  /** The branch that is being tried. */
  readonly index: number;
  meant(): number;
  stopsForNow(): boolean;
}

/** Where a value stands, and how much is wanted of its check. */
export interface Place {
  readonly run: Run;
  readonly recurse: Check;
  readonly parent: unknown;
  readonly key: unknown;
  /** Where the parent stands. */
  readonly above: Pick<Place, 'above' | 'key'> | undefined;
  /** How many containers are around the value. */
  readonly depth: number;
  /** How many wrappers, such as `REF`, the value has passed through. */
  readonly hops: number;
  readonly scope: Scope | undefined;
  /** How many more issues are wanted. */
  readonly room: number;
  /** The innermost union whose branch this place is in. */
  readonly union: OpenUnion | undefined;
}

export function rootPlace(run: Run, recurse: Check, room = 1): Place {
  return {
    run,
    recurse,
    parent: undefined,
    key: undefined,
    above: undefined,
    depth: 0,
    hops: 0,
    scope: undefined,
    room,
    union: undefined,
  };
}

/**
 * Whether to look for more issues after finding some. A branch of a union stops at its first, unless
 * it is the one that will be reported.
 */
export function wantsMore(at: Place, found: number): boolean {
  if (found >= at.room) return false;
  if (at.union?.stopsForNow()) return false;
  for (let union = at.union; union; union = union.visit.at.union) {
    if (union.meant() !== union.index) return false;
  }
  return true;
}

export function contextAt({ run, parent, key }: Place): ValidatorContext {
  return { originalValue: run.root, parent, parentKey: key, options: run.options };
}

/** The keys from the root to a place. A set's member and a map's key have none. */
export function pathTo(innermost: Pick<Place, 'above' | 'key'>): Path {
  const path: unknown[] = [];
  for (let at = innermost; at.above; at = at.above) if (at.key !== undefined) path.push(at.key);
  return path.reverse() as Path;
}
