import type { Failure, Fault, Rule, Step } from '../result/Failure';
import { limitOf, MAX_DEPTH, type Options } from '../typeset/Options';
import type { Qualifier } from '../typeset/qualifiers';
import type { Scope } from '../typeset/scope';
import type { Args, TypeName, ValidatorContext } from '../typeset/Typeset';
import { LOOP, TypesetFault } from '../typeset/TypesetFault';
import { State } from './State';

/** What `impl.check` returns for a value that fails. No user's value can be this. */
export const FAIL: unique symbol = /*#__PURE__*/ Symbol('fail');

/** Where a value stands. A container makes one for all its members, and moves `key` along. */
export interface Place {
  readonly parent: unknown;
  key: unknown;
  /** How many containers are around the value. */
  readonly depth: number;
  /** How many wrappers, such as `REF`, the value has passed through. */
  readonly hops: number;
  readonly scope: Scope | undefined;
}

export const ROOT: Place = {
  parent: undefined,
  key: undefined,
  depth: 0,
  hops: 0,
  scope: undefined,
};

/** `impl.check`: returns the `mvv`, or `FAIL` with the reason in `run.failure`. */
export type Check = (value: unknown, typeset: unknown, run: Run, at: Place) => unknown;

/**
 * A type's rules. It tells `run` of each fault and returns the `mvv`, which is ignored if there
 * was a fault. The qualifier has already let through what it admits.
 */
export type TypeValidator = (
  value: unknown,
  args: Args | undefined,
  run: Run,
  at: Place,
  qualifier: Qualifier,
) => unknown;

/** What the caller wants: a verdict alone, an `mvv` or the first failure, or every failure. */
export type Mode = 'is' | 'check' | 'issues';

const UNRECORDED: Fault = { rule: 'type', detail: 0, index: 0, inner: undefined, next: undefined };

/** One check of one value: the context that every validator is handed. */
export class Run extends State {
  declare readonly check: Check;
  declare readonly root: unknown;
  declare readonly options: Options;
  declare readonly maxDepth: number;
  declare readonly builds: boolean;
  declare readonly records: boolean;
  /** Faults that no failure holds yet, newest first. */
  declare pending: Fault | undefined;
  /** What `CUSTOM` types keep for the call. */
  declare customState: Record<string, unknown> | undefined;

  constructor(check: Check, root: unknown, options: Options, mode: Mode) {
    super();
    this.check = check;
    this.root = root;
    this.options = options;
    this.maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
    this.builds = mode === 'check';
    this.records = mode !== 'is';
    this.pending = undefined;
    this.customState = undefined;
  }

  /** Whether more than one further issue is wanted. */
  get collects(): boolean {
    return this.limit > this.count + 1;
  }

  /** Notes a broken rule, which counts as `weight` issues. True if the validator must stop. */
  fail(rule: Rule, detail?: unknown, weight = 1): boolean {
    this.count += weight;
    return this.note(rule, detail, weight, undefined);
  }

  /** Notes that the member just checked failed. True if the validator must stop. */
  failAt(step: Step, key?: unknown, index = 0): boolean {
    return this.note(step, key, index, this.failure);
  }

  private note(
    rule: Rule | Step,
    detail: unknown,
    index: number,
    inner: Failure | undefined,
  ): boolean {
    this.pending = this.records ? { rule, detail, index, inner, next: this.pending } : UNRECORDED;
    return this.count >= this.limit || this.deepAt >= 0;
  }

  failTooDeep(): true {
    this.deepAt = this.count;
    this.fail('maxDepth', this.maxDepth);
    return true;
  }

  /** The place for a container's members; undefined, with the fault noted, if that is too deep. */
  enter(container: unknown, at: Place): Place | undefined {
    if (at.depth >= this.maxDepth) return void this.failTooDeep();
    this.steps++;
    return { parent: container, key: undefined, depth: at.depth + 1, hops: 0, scope: at.scope };
  }

  /** The place for a wrapper's typesets. */
  hop(args: unknown, at: Place, scope = at.scope): Place {
    const { parent, key, depth, hops } = at;
    if (hops >= MAX_DEPTH) throw new TypesetFault(LOOP, args);
    this.steps++;
    return { parent, key, depth, hops: hops + 1, scope };
  }

  /** Makes `failure` of the faults noted since `earlier`. */
  claim(
    earlier: Fault | undefined,
    value: unknown,
    typeset: unknown,
    qualifier: Qualifier,
    type: TypeName,
    args: Args | undefined,
  ): typeof FAIL {
    if (this.records) {
      let first: Fault | undefined;
      let size = 0;
      for (let fault = this.pending as Fault; fault !== earlier;) {
        const older = fault.next as Fault;
        size += fault.inner ? fault.inner.size : fault.index;
        fault.next = first;
        first = fault;
        fault = older;
      }
      this.failure = { value, typeset, qualifier, type, args, first: first as Fault, size };
    }
    this.pending = earlier;
    return FAIL;
  }

  contextAt({ parent, key }: Pick<Place, 'parent' | 'key'>): ValidatorContext {
    return { originalValue: this.root, parent, parentKey: key, options: this.options };
  }
}
