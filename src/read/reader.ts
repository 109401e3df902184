import { keepOptions } from '../impl/snapshot';
import type { Result } from '../result/Result';
import type { Input, Output } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import type { Issue, Typeset, TypesetLike } from '../typeset/syntax/Typeset';
import { AT_ONCE, Journal } from './engine/callers';
import { perform, performWaiting } from './engine/perform';
import { type Caller, ReadRun, type ReadSetup } from './engine/ReadRun';
import { outputOf, type ReadResult, toReadResult } from './outcome';
import { Plan } from './Plan';
import { type ReadOptions, type Source, sourceOf } from './ReadOptions';

type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/**
 * A typeset with its options, ready to read. It is a Standard Schema, and its functions need no `this`.
 * @example const query: Reader<{ page?: number }, { page: number }> = reader({ page: [INT, { default: 1 }] });
 */
export interface Reader<In = unknown, Out = In> {
  /** The snapshot that it reads by. */
  readonly typeset: Typeset;
  readonly read: (input: unknown) => Out;
  readonly tryRead: (input: unknown) => ReadResult<Out>;
  readonly readAsync: (input: unknown) => Promise<Out>;
  readonly tryReadAsync: (input: unknown) => Promise<ReadResult<Out>>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'rtv-ts';
    readonly validate: (input: unknown) => StandardResult<Out> | Promise<StandardResult<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** What generated code adds to a reader. */
export interface Shortcuts {
  /** The output; or undefined, to leave the input to the engine. */
  whole(input: unknown): unknown;
  /** For one read: generated code for the parts of a typeset that call no user's function. */
  parts(source: Source): ReadSetup['generated'];
}

export function readerOf(plan: Plan, shortcuts?: Shortcuts): Reader {
  const { typeset, options, setups } = plan;
  const whole = shortcuts?.whole ?? (() => undefined);

  function runFor(input: unknown, caller: Caller): ReadRun {
    const source = sourceOf(input, options);
    const generated = shortcuts?.parts(source);
    const isAsPlanned = caller === AT_ONCE && generated === undefined;
    return new ReadRun(
      input,
      options,
      isAsPlanned ? setups[source] : { ...setups[source], caller, generated },
    );
  }
  const now = (input: unknown): Result => perform(runFor(input, AT_ONCE), typeset);
  const waiting = (input: unknown): Result | Promise<Result> =>
    performWaiting(runFor(input, new Journal()), typeset);

  function read(input: unknown): unknown {
    const output = whole(input);
    return output !== undefined ? output : outputOf(now(input), { input, typeset, options }, read);
  }

  function tryRead(input: unknown): ReadResult<unknown> {
    const value = whole(input);
    return value !== undefined ? { valid: true, value } : toReadResult(now(input), options);
  }

  function tryWaiting(input: unknown): ReadResult<unknown> | Promise<ReadResult<unknown>> {
    if (!plan.mayWait) return tryRead(input);
    const result = waiting(input);
    return result instanceof Promise
      ? result.then((last) => toReadResult(last, options))
      : toReadResult(result, options);
  }

  const toStandard = ({ value, issues }: ReadResult<unknown>): StandardResult<unknown> =>
    issues ? { issues } : { value };

  const made: Reader = {
    typeset: typeset as Typeset,
    read,
    tryRead,
    readAsync: async (input) =>
      plan.mayWait
        ? outputOf(await waiting(input), { input, typeset, options }, outputOf)
        : read(input),
    tryReadAsync: async (input) => tryWaiting(input),
    '~standard': {
      version: 1,
      vendor: 'rtv-ts',
      validate(input) {
        const result = tryWaiting(input);
        return result instanceof Promise ? result.then(toStandard) : toStandard(result);
      },
    },
  };
  keepOptions(made, options);
  return made;
}

/**
 * A reader for a typeset as it is now. It throws if the typeset is invalid, or ignores a rule it states.
 * @example app.get('/', sValidator('query', reader(search, { convert: true })), handler);
 */
/*#__NO_SIDE_EFFECTS__*/
export function reader<const T extends TypesetLike>(
  typeset: Spelt<T>,
  options?: ReadOptions,
): Reader<Input<T>, Output<T>> {
  return readerOf(new Plan(typeset, options)) as Reader<Input<T>, Output<T>>;
}
