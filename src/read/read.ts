import type { Output } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import type { TypesetLike } from '../typeset/syntax/Typeset';
import { readNow, type ReadResult, readWaiting, toOutput, toReadResult } from './outcome';
import { programFor } from './plan/keptPrograms';
import { type ReadOptions, setupOf } from './ReadOptions';

/**
 * Turns input into the value that a program wants, or throws an `RtvError` that lists every issue.
 * @example read(new URLSearchParams('page=2'), { page: [INT, { default: 1 }] }); // { page: 2 }
 */
export function read<const T extends TypesetLike>(
  input: unknown,
  typeset: Spelt<T>,
  options?: ReadOptions,
): Output<T>;
export function read(input: unknown, typeset: unknown, given?: ReadOptions): unknown {
  const setup = setupOf(given ?? {});
  const program = programFor(typeset, setup.options);
  return readNow(input, program, setup, toOutput, read);
}

/**
 * As `read`, but it returns the issues in place of throwing them.
 * @example const { value, issues } = tryRead(form, signup);
 */
export function tryRead<const T extends TypesetLike>(
  input: unknown,
  typeset: Spelt<T>,
  options?: ReadOptions,
): ReadResult<Output<T>>;
export function tryRead(
  input: unknown,
  typeset: unknown,
  given?: ReadOptions,
): ReadResult<unknown> {
  const setup = setupOf(given ?? {});
  const program = programFor(typeset, setup.options);
  return readNow(input, program, setup, toReadResult);
}

/**
 * As `read`, but it waits for your functions' promises.
 * @example await readAsync(form, { name: [STRING, (name) => db.isFree(name)] });
 */
export function readAsync<const T extends TypesetLike>(
  input: unknown,
  typeset: Spelt<T>,
  options?: ReadOptions,
): Promise<Output<T>>;
export async function readAsync(
  input: unknown,
  typeset: unknown,
  given?: ReadOptions,
): Promise<unknown> {
  const setup = setupOf(given ?? {});
  const program = programFor(typeset, setup.options);
  return readWaiting(input, program, setup, toOutput);
}

/**
 * As `tryRead`, but it waits for your functions' promises.
 * @example const { value, issues } = await tryReadAsync(form, signup);
 */
export function tryReadAsync<const T extends TypesetLike>(
  input: unknown,
  typeset: Spelt<T>,
  options?: ReadOptions,
): Promise<ReadResult<Output<T>>>;
export async function tryReadAsync(
  input: unknown,
  typeset: unknown,
  given?: ReadOptions,
): Promise<ReadResult<unknown>> {
  const setup = setupOf(given ?? {});
  const program = programFor(typeset, setup.options);
  return readWaiting(input, program, setup, toReadResult);
}
