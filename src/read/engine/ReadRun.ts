import type { Subject } from '../../result/Failure';
import type { Result } from '../../result/Result';
import type { RtvSuccess } from '../../result/RtvSuccess';
import type { Callback } from '../../run/callback';
import type { Engine } from '../../run/Engine';
import type { Place } from '../../run/Place';
import { type Goal, Run } from '../../run/Run';
import { hopFrom, Visit } from '../../run/Visit';
import type { Options } from '../../typeset/syntax/Typeset';
import type { Zone } from '../input/dates';
import type { Reading } from './Reading';
import type { ReadMembers } from './ReadMembers';

/** What a read does besides checking. Each value operation takes one or two of these steps. */
export interface Steps {
  /** `'scalars'` leaves out what only forms need: nested keys, unticked boxes and blank text fields. */
  readonly converts: 'input' | 'scalars' | undefined;
  readonly tidies: boolean;
  readonly fills: boolean;
  /** `'exact'` also strips what an exact shape would refuse. */
  readonly strips: 'unknown' | 'exact' | undefined;
  readonly decodes: boolean;
  /** Applies each `transform`, and takes the output of each Standard Schema. */
  readonly transforms: boolean;
  /** Has the last word on each changed value, before it is finished. */
  readonly review?: ((visit: Visit, success: RtvSuccess) => RtvSuccess) | undefined;
}

/** A way to run the engine. One read uses several, for different parts of its work. */
export interface ReadEngine extends Engine {
  /** Whether it converts, tidies and fills, or takes the value as it is. */
  readonly prepares: boolean;
  /** Whether it refuses anything. If not, it calls users' functions only to choose a union's branch. */
  readonly judges: boolean;
  /** The engine that differs from this one in those two ways. */
  with(prepares: boolean, judges: boolean): ReadEngine;
}

/** How a read calls users' functions: at once, or waiting for their promises. */
export interface Caller {
  /** Calls a function, and returns how to learn its result, which may be pending for a time. */
  start(visit: Visit, callback: Callback): () => Result;
  /** The result of a call that the current visit makes, the same in every pass. */
  once(visit: Visit, callback: Callback): Result;
  /** Brackets a visit. `settled` is its result from an earlier pass, if it has one. */
  open(): void;
  settled(): Result | undefined;
  close(result: Result): void;
  /** Says that the visits which are open have met something that is pending. */
  notePending(): void;
}

export interface ReadSetup {
  readonly steps: Steps;
  readonly goal: Goal;
  readonly caller: Caller;
  readonly maxIssues: number;
  readonly zone?: Zone | undefined;
  /** Whether an absent checkbox or list stands for false or empty, as in what a browser sends. */
  readonly isFromBrowser?: boolean;
  /** Generated code for a part of the typeset. It returns undefined to leave a value to the engine. */
  readonly generated?:
    ((value: unknown, typeset: unknown, at: Place) => Result | undefined) | undefined;
}

/** One read of one input. */
export class ReadRun extends Run {
  declare readonly setup: ReadSetup;
  declare readonly does: Steps;
  /** The members being read at each depth, down to the current one. */
  declare readonly open: ReadMembers[];
  /** The arguments, or else the typesets, whose stand-ins for absent values are being read. */
  declare readonly filling: unknown[];
  /** What was read of each container that failed, for the validators of its later siblings. */
  declare failed: WeakMap<Subject, Reading> | undefined;
  /** The unions in which a branch changed the value, and then failed. */
  declare changedInBranch: WeakSet<Visit> | undefined;
  /** The arguments that each draft of a two-pass type was made for. */
  declare drafts: WeakMap<object, unknown> | undefined;

  /** The drafts of maps whose keys would have become equal, and so were left as they came. */
  declare clashed: WeakSet<object> | undefined;

  /** How many of the user's functions a read that cannot wait has called. */
  declare calls: number;

  constructor(input: unknown, options: Options, setup: ReadSetup) {
    super(input, options, setup.goal);
    this.setup = setup;
    this.does = setup.steps;
    this.open = [];
    this.filling = [];
    this.failed = undefined;
    this.changedInBranch = undefined;
    this.drafts = undefined;
    this.clashed = undefined;
    this.calls = 0;
  }
}

export const runOf = (at: Place): ReadRun => at.run as ReadRun;
export const engineOf = (at: Place): ReadEngine => at.engine as ReadEngine;

/** The same place under another engine. A container's place is not plain, and cannot be spread. */
export function placeWith(at: Place, engine: Engine): ReturnType<typeof hopFrom> {
  const place = hopFrom(at, undefined, at.scope);
  place.engine = engine;
  return place;
}

/** The same visit, of another value or at another place. */
export function visitAgain(visit: Visit, value: unknown, at: Place): Visit {
  const again = new Visit(value, visit.typeset, at);
  again.qualifier = visit.qualifier;
  again.type = visit.type;
  again.args = visit.args;
  again.isImplied = visit.isImplied;
  return again;
}

/** Whether the steps can change a value before it is checked. */
export function changesInput({ converts, tidies, fills }: Steps): boolean {
  return converts !== undefined || tidies || fills;
}
