/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- What is merged is optional. */
import { isError } from '../predicate/builtins';
import { print, toJsonText } from '../typeset/syntax/print';
import { isQualifier } from '../typeset/syntax/qualifiers';
import type { Issue, QualifiedTypeset, Typeset, TypesetLike } from '../typeset/syntax/Typeset';
import { partsOrThrow } from '../typeset/tree/inspect';
import { type Blame, blame, rootCauseOf } from './blame';
import { hasBrand } from './brand';
import { Failure, FAILURE, failureAbout } from './Failure';
import type { WhenLax } from './lax';
import { plainIssue } from './plainIssue';

const BRAND = /*#__PURE__*/ Symbol.for('rtv-ts.RtvError');

const ORIGIN = /*#__PURE__*/ Symbol();
const DETAILS = /*#__PURE__*/ Symbol();
const INSPECT = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom');

/**
 * Inherits from `Error`, but calls it only when told to, as capturing a stack costs more than most
 * checks. Only an object that `Error` made is one to `structuredClone` and to Node.
 */
const LazyError = /*#__PURE__*/ (() => {
  function LazyError(this: object, isNative: boolean): Error | undefined {
    return isNative ? Object.setPrototypeOf(new Error(), Object.getPrototypeOf(this)) : undefined;
  }
  LazyError.prototype = Error.prototype;
  return LazyError as unknown as new (isNative: boolean) => Error;
})();

/** The call that an error answers. */
export interface Origin {
  readonly value: unknown;
  readonly typeset: unknown;
  /** Words the failure. It is handed in, so that a bundle of `is` holds no wording. */
  list?(failure: Failure): Issue[];
}

/** What an error has worked out so far. */
interface Details extends Blame {
  rootCause?: Error | undefined;
  message?: string;
  listed?: Issue[];
  issues?: Issue[];
}

/**
 * The result of a check that failed: `check` returns it and `verify` throws it.
 * @example rtv.check({ id: 'x' }, { id: rtv.INT }).path; // ['id']
 */
export class RtvError extends LazyError {
  declare readonly valid: false;
  // Private fields keep the value out of every logger and serializer.
  readonly #failure: Failure;
  #origin: Origin;
  #details: Details | undefined;

  constructor(
    value: unknown,
    typeset: TypesetLike,
    path: string[],
    mismatch: TypesetLike,
    rootCause?: Error,
  );
  /** @internal */
  constructor(failure: Failure, use?: 'to throw');
  constructor(
    first: unknown,
    second?: unknown,
    path?: string[],
    mismatch?: unknown,
    rootCause?: Error,
  ) {
    super(second !== undefined);
    this.name = 'RtvError';
    this.valid = false;
    if (path === undefined && first instanceof Failure) {
      this.#failure = first;
    } else {
      this.#details = detailsByHand(second, path, mismatch, rootCause);
      this.#failure = failureAbout(first, second, { rule: 'custom' });
    }
    this.#origin = this.#failure.subject;
  }

  /** @internal Not a private method, which would add a hidden field to every error. */
  get [DETAILS](): Details {
    return (this.#details ??= blame(this.#failure));
  }

  /** The whole value that was checked. */
  get value(): unknown {
    return this.#origin.value;
  }

  /** The whole typeset that it was checked against. */
  get typeset(): Typeset {
    return this.#origin.typeset as Typeset;
  }

  /** The keys from `value` to the failure, or to the union that holds it. */
  get path(): string[] {
    return this[DETAILS].path;
  }

  /** The typeset that refused what is at `path`. */
  get mismatch(): QualifiedTypeset {
    return this[DETAILS].mismatch;
  }

  /** What a custom validator threw, or another error behind the failure. */
  get rootCause(): Error | undefined {
    const details = this[DETAILS];
    return (details.rootCause ??= rootCauseOf(details.cause));
  }

  /** The first issue. */
  get issue(): Issue {
    const details = this[DETAILS];
    details.listed ??= this.#origin.list?.(this.#failure) ?? [
      {
        code: 'custom',
        path: [...this.path],
        message: this.rootCause?.message ?? 'expected a valid value',
        mismatch: this.mismatch,
      },
    ];
    return details.listed[0];
  }

  /** The issues found, safe to serialize. A check stops at its first, and a read lists them all. */
  get issues(): Issue[] {
    const details = this[DETAILS];
    return (details.issues ??= this.issue && (details.listed as Issue[]).map(plainIssue));
  }

  static {
    // Loggers, such as pino, copy what `for...in` shows them.
    Object.defineProperty(this.prototype, 'issues', { enumerable: true });
  }

  override get message(): string {
    const { rootCause } = this;
    const cause = rootCause ? `, rootCause="${rootCause.message}"` : '';
    return (this[DETAILS].message ??= `Verification failed: ${whereIs(this)}${cause}`);
  }

  override set message(message: string) {
    this[DETAILS].message = message;
  }

  override toString(): string {
    const cause = this.rootCause ? `"${this.rootCause.message}"` : '<none>';
    return `{rtvref.RtvError ${whereIs(this)}, rootCause=${cause}}`;
  }

  /** Everything but the value, which may be a secret. */
  toJSON(): Record<string, unknown> {
    const { name, message, valid, path, rootCause, issues } = this;
    const [typeset, mismatch] = [this.typeset, this.mismatch].map((each) =>
      JSON.parse(toJsonText(each, 'typeset')),
    );
    const cause = rootCause && { name: rootCause.name, message: rootCause.message };
    return { name, message, valid, typeset, path, mismatch, rootCause: cause, issues };
  }

  /** @internal */
  [INSPECT](): string {
    const { message, path } = this.issue;
    return `${this.stack ?? `${this.name}: ${this.message}`}\n  ${print(path)}: ${message}`;
  }

  /** @internal Test runners and reactive stores tell an error by this tag. */
  get [Symbol.toStringTag](): string {
    return 'Error';
  }

  /** @internal */
  get [FAILURE](): Failure {
    return this.#failure;
  }

  /** @internal */
  get [ORIGIN](): Origin {
    return this.#origin;
  }

  /** @internal */
  set [ORIGIN](origin: Origin) {
    this.#origin = origin;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, RtvError, BRAND, value);
  }
}

function whereIs({ path, mismatch }: RtvError): string {
  return `path="/${path.join('/')}", mismatch=${print(mismatch, 'typeset')}`;
}

/** The details of an error that a program makes itself, as RTV.js allows. */
function detailsByHand(typeset: unknown, path: unknown, mismatch: unknown, cause?: Error): Details {
  partsOrThrow(typeset);
  partsOrThrow(mismatch);
  if (!Array.isArray(path)) throw new Error('Invalid path: expected a list');
  if (!isQualifier((mismatch as unknown[])[0]))
    throw new Error('Invalid mismatch: expected a qualifier');
  if (cause && !isError(cause)) throw new Error('Invalid rootCause: expected an error');
  return {
    path,
    mismatch: mismatch as QualifiedTypeset,
    cause: undefined,
    rootCause: cause || undefined,
  };
}

/** @internal Readies the error of a whole call for the user. */
export function withOrigin(error: RtvError, origin: Origin): RtvError {
  error[ORIGIN] = origin;
  return error;
}

/** @internal The same error as a native one, with a stack that starts at the caller of `entry`. */
export function toThrow(found: RtvError, entry: (...args: never[]) => unknown): RtvError {
  const error = withOrigin(new RtvError(found[FAILURE], 'to throw'), found[ORIGIN]);
  // A thrown error crosses processes and loggers that copy own properties alone.
  for (const key of ['message', 'path', 'issues'] as const) {
    const value = key === 'message' ? found.message : error[key];
    Object.defineProperty(error, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  (Error as { captureStackTrace?(...args: object[]): void }).captureStackTrace?.(error, entry);
  return error;
}

export interface RtvError extends WhenLax<{ readonly mvv: undefined }> {}
