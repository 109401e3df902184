import type { Result } from '../result/Result';
import type { Output } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import type { TypesetLike } from '../typeset/syntax/Typeset';
import { AT_ONCE, Journal } from './engine/callers';
import { perform, performWaiting } from './engine/perform';
import { ReadRun } from './engine/ReadRun';
import { outputOf, type ReadResult, toReadResult } from './outcome';
import { type ReadOptions, setupOf, sourceOf } from './ReadOptions';

function readNow(input: unknown, typeset: unknown, options: ReadOptions): Result {
  return perform(
    new ReadRun(input, options, setupOf(options, sourceOf(input, options), AT_ONCE)),
    typeset,
  );
}

function readWaiting(
  input: unknown,
  typeset: unknown,
  options: ReadOptions,
): Result | Promise<Result> {
  const setup = setupOf(options, sourceOf(input, options), new Journal());
  return performWaiting(new ReadRun(input, options, setup), typeset);
}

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
  const options = given ?? {};
  return outputOf(readNow(input, typeset, options), { input, typeset, options }, read);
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
  const options = given ?? {};
  return toReadResult(readNow(input, typeset, options), options);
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
  const options = given ?? {};
  return outputOf(
    await readWaiting(input, typeset, options),
    { input, typeset, options },
    outputOf,
  );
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
  const options = given ?? {};
  return toReadResult(await readWaiting(input, typeset, options), options);
}
