import { isAnyObject } from '../../predicate/objects';
import type { Args } from '../../typeset/syntax/Typeset';
import { whyNoData } from '../input/causes';
import { freshDefault } from '../input/defaults';
import {
  asSpelt,
  flatFields,
  type Form,
  formKindOf,
  isUntouchedFile,
  standInKindOf,
} from '../input/forms';
import type { Nester } from '../input/Nester';
import type { ReadOptions } from '../ReadOptions';
import { At } from '../state/At';
import { callUserOnce } from '../state/calls';
import { afterChange } from '../state/drafts';
import {
  CONVERT,
  DOUBTING,
  FROM_BROWSER,
  HOLD,
  OPERATION,
  PREPARE,
  PROBING,
  QUIET,
  readsInputText,
  withConversion,
} from '../state/modes';
import { failed, failureOf, outputOf, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { isUnsettled, type MemberSteps } from '../state/ReadMembers';
import { breach, type Site, tooDeep } from '../state/Site';
import { then } from '../state/waiting';

/** What a browser means when it sends nothing for a field. */
export type Unsent = 'unticked' | 'unselected' | 'empty group';

/** What is settled for a field as a whole, before any of its types is tried. */
export interface FieldFacts {
  readonly plan: Plan;
  /** For the issues that are about no one of its types. */
  readonly site: Site;
  /** The arguments that state its default. */
  readonly defaultArgs: Args | undefined;
  readonly fills: boolean;
  /** The nearest `convert` argument, which also says whether blank text is absent. */
  readonly convert: boolean | undefined;
  /** Whether a `preprocess` is to get the value as it came: the field's own, or one behind a wrapper. */
  readonly preprocess: 'own' | 'behind' | undefined;
  readonly unsent: Unsent | undefined;
  /** Whether an object with indexes for keys may be one of its values. */
  readonly takesIndexes: boolean;
  readonly operationRules: FieldRules | undefined;
  /** Undefined if none of its types reads the fields of a form. */
  readonly nester: Nester | undefined;
}

/** Where a value operation differs from a read. */
export interface FieldRules {
  isBlankAbsent(field: Field, blank: string, at: At): boolean;
  keepsDefault(field: Field, filled: Reading, at: At): boolean;
}

const BY_TYPES = QUIET | PROBING;

/** A member of a container, or the whole input: a form becomes data, blank text absent, and what is absent is filled. */
export class Field implements MemberSteps {
  declare readonly facts: FieldFacts;
  declare readonly read: Step;
  declare readonly convert: boolean | undefined;
  declare private readonly readSettled: Step;
  /** Whether its types take some values, as far as that has been asked. */
  declare private taken: Map<unknown, boolean> | undefined;

  constructor(facts: FieldFacts) {
    this.facts = facts;
    const read = (this.readSettled = link(facts.plan));
    // Its container does not know that blank text needs settling here.
    this.convert = facts.convert;
    this.read = this.convert
      ? (value, at, key) =>
          isUnsettled(value, at.mode | CONVERT) ? this.settle(value, at, key) : read(value, at, key)
      : read;
    this.taken = undefined;
  }

  /** Reads any value. */
  step(value: unknown, at: At, key: unknown): Reading {
    return isUnsettled(value, at.mode) ? this.settle(value, at, key) : this.read(value, at, key);
  }

  settle(value: unknown, at: At, key: unknown): Reading {
    if (this.leavesToPreprocess(at)) return this.readSettled(value, at, key);
    const { convert } = this.facts;
    const isAbsent =
      typeof value === 'string'
        ? convert !== false && this.isBlankAbsent(value, at)
        : value === undefined ||
          (readsInputText(withConversion(at.mode, convert)) && isUntouchedFile(value));
    if (isAbsent) return this.readAbsent(value, at, key);
    if (formKindOf(value)) return this.readEntries(value, value as Form, at, key);
    const standIn = at.mode & OPERATION ? undefined : standInKindOf(value);
    const guide = standIn ? this.facts.nester?.guide : undefined;
    // A shape of its own members, such as `method` or `hostname`, means the object itself.
    const isItself =
      !guide?.isKnown ||
      (standIn === 'Promise'
        ? at.depth > 0 || this.passes(value, at, BY_TYPES)
        : guide.keys.length > 0 && guide.keys.every((name) => name in (value as object)));
    const { searchParams } = (standIn ? value : {}) as URL;
    // A name such as `search` has two values in a URL whose query has it too.
    if (isItself ? guide?.keys.some((name) => searchParams?.has(name)) : standIn !== 'URL')
      return failed(breach(this.facts.site, value, 'type', whyNoData(standIn)));
    if (isItself) return this.readSettled(value, at, key);
    const mode =
      (at.run.setup.options as ReadOptions).convert === false ? at.mode : at.mode | CONVERT;
    return this.readEntries(value, searchParams, at.with(mode), key);
  }

  /** Reads a form, or an object whose keys are paths, as the data that it stands for. */
  readEntries(given: unknown, form: Form, at: At, key: unknown): Reading {
    const { nester } = this.facts;
    if (nester === undefined) return this.readSettled(given, at, key);
    const entries = formKindOf(form) === 'Headers' ? asSpelt(form, nester.guide.keys) : form;
    const data = readsInputText(withConversion(at.mode, this.facts.convert))
      ? nester.nest(entries, at.run.setup.maxDepth - at.depth)
      : flatFields(entries);
    if (!data) return tooDeep(this.facts.site, given, at);
    if (at.depth === 0) at.run.data = data;
    else (at.run.reshapings ??= new Map()).set(given, data);
    return afterChange(this.readSettled(data, at, key), at);
  }

  /** Whether the field takes a value as it is. It makes no output, and leaves no trace in the run. */
  passes(value: unknown, { run }: At, mode: number): boolean {
    const { seen } = run;
    run.seen = undefined;
    const failure = failureOf(this.readSettled(value, new At(run, mode | HOLD, 1), undefined));
    run.seen = seen;
    return failure === undefined;
  }

  takes(value: '' | false | null | undefined, at: At, mode = BY_TYPES): boolean {
    const question = mode === BY_TYPES ? value : mode;
    const taken = (this.taken ??= new Map());
    // `SAME_AS` may take a value in one read, and not in the next.
    if (!taken.has(question) || at.run.setup.options.values)
      taken.set(question, this.passes(value, at, mode));
    return taken.get(question);
  }

  /** Whether a `preprocess` is to get a blank or absent value as it came. */
  leavesToPreprocess(at: At): boolean {
    const { preprocess } = this.facts;
    return (
      preprocess === 'own' ||
      (!!preprocess && !this.facts.defaultArgs && !this.takes(undefined, at))
    );
  }

  isBlankAbsent(blank: string, at: At): boolean {
    const { operationRules } = this.facts;
    if (operationRules) return operationRules.isBlankAbsent(this, blank, at);
    if (this.facts.defaultArgs || !this.takes('', at)) return true;
    // A field that may be left out is not put to a test that was written for its text.
    return !this.takes('', at, BY_TYPES | DOUBTING) && this.takes(undefined, at);
  }

  private readAbsent(given: unknown, at: At, key: unknown): Reading {
    const { defaultArgs, operationRules } = this.facts;
    // `convert` fills nothing, but it must not rule out a branch for lacking what has a default.
    if (defaultArgs) {
      const filled = this.facts.fills ? this.readDefault(defaultArgs, at, key) : undefined;
      const isKept =
        !operationRules || failureOf(filled) || operationRules.keepsDefault(this, filled, at);
      return isKept ? filled : undefined;
    }
    const unsent = at.mode & FROM_BROWSER ? this.unsentValue(at) : undefined;
    if (unsent !== undefined) return this.readStandIn(unsent, this.facts, at, key);
    const reading = this.readSettled(undefined, at, key);
    return given === undefined ? reading : afterChange(reading, at);
  }

  unsentValue(at: At): unknown {
    const { unsent } = this.facts;
    if (!unsent || at.isFilledBy(this.facts) || this.takes(undefined, at)) return undefined;
    if (unsent !== 'empty group') return unsent === 'unticked' ? false : [];
    return this.takes(null, at) ? undefined : {};
  }

  private readDefault(args: Args, at: At, key: unknown): Reading {
    // A default that needs itself would never end.
    if (at.isFilledBy(args)) return tooDeep(this.facts.site, undefined, at);
    const { defaultFrom } = args;
    if (typeof defaultFrom !== 'function')
      return this.readStandIn(freshDefault(args), args, at, key);
    if (at.mode & QUIET) return undefined;
    const call = {
      value: undefined,
      culprit: args,
      call: () => defaultFrom(),
      returned: (made: unknown) => made,
      threw: (cause: unknown) =>
        failed(breach({ ...this.facts.site, args }, undefined, 'custom', cause)),
    };
    return then(callUserOnce(args, call, at, key), (made) =>
      failureOf(made) ? made : this.readStandIn(outputOf(made), args, at, key),
    );
  }

  private readStandIn(value: unknown, source: unknown, at: At, key: unknown): Reading {
    // It is written as it is meant. Only its members may still need their defaults.
    const inner = isAnyObject(value) ? at.filledBy(source) : at.with(at.mode & ~PREPARE);
    return afterChange(this.readSettled(value, inner, key), at);
  }
}
