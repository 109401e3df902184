import { keepOptions } from '../impl/snapshot';
import type { Issue, Typeset } from '../typeset/syntax/Typeset';
import {
  type Conclusion,
  readNow,
  type ReadResult,
  readWaiting,
  toOutput,
  toReadResult,
} from './outcome';
import type { Program } from './perform';
import type { ReadSetup } from './ReadOptions';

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

const toStandard: Conclusion<StandardResult<unknown>> = (reading, program, run) => {
  const { value, issues } = toReadResult(reading, program, run);
  return issues ? { issues } : { value };
};

/** The reader for a linked plan. It needs no planner. */
export function readerOf(program: Program, setup: ReadSetup): Reader {
  const read = (input: unknown): unknown => readNow(input, program, setup, toOutput, read);
  const made: Reader = {
    typeset: program.typeset as Typeset,
    read,
    tryRead: (input) => readNow(input, program, setup, toReadResult),
    readAsync: async (input) => readWaiting(input, program, setup, toOutput),
    tryReadAsync: async (input) => readWaiting(input, program, setup, toReadResult),
    '~standard': {
      version: 1,
      vendor: 'rtv-ts',
      validate: (input) => readWaiting(input, program, setup, toStandard),
    },
  };
  keepOptions(made, setup.options);
  return made;
}
