import { keepOptions } from '../impl/snapshot';
import type { Issue, Typeset } from '../typeset/syntax/Typeset';
import { readNow, type ReadResult, readWaiting, toOutput, toReadResult } from './outcome';
import type { Program } from './perform';
import type { ReadSetup } from './ReadOptions';
import type { Reading } from './state/Outcome';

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

/** The reader for a linked plan. It needs no planner. */
export function readerOf(program: Program, setup: ReadSetup): Reader {
  const toResult = (reading: Reading): ReadResult<unknown> => toReadResult(reading, program, setup);

  function toStandard(reading: Reading): StandardResult<unknown> {
    const { value, issues } = toResult(reading);
    return issues ? { issues } : { value };
  }

  function read(input: unknown): unknown {
    return toOutput(readNow(input, program, setup), input, program, setup, read);
  }

  const made: Reader = {
    typeset: program.typeset as Typeset,
    read,
    tryRead: (input) => toResult(readNow(input, program, setup)),
    readAsync: async (input) =>
      readWaiting(input, program, setup, (reading) =>
        toOutput(reading, input, program, setup, toOutput),
      ),
    tryReadAsync: async (input) => readWaiting(input, program, setup, toResult),
    '~standard': {
      version: 1,
      vendor: 'rtv-ts',
      validate: (input) => readWaiting(input, program, setup, toStandard),
    },
  };
  keepOptions(made, setup.options);
  return made;
}
