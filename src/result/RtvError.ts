import { partsOrThrow } from '../typeset/inspect';
import type { Issue } from '../typeset/Issue';
import type { Options } from '../typeset/Options';
import { print, toJsonText } from '../typeset/print';
import { isQualifier } from '../typeset/qualifiers';
import type { QualifiedTypeset, Typeset, TypesetLike } from '../typeset/Typeset';
import { isError } from '../validation/builtins';
import { blame, printStep, rootCauseOf } from './blame';
import { hasBrand } from './brand';
import { type Failure, failureOf, type Fault } from './Failure';
import { toIssues } from './toIssues';

const BRAND = /*#__PURE__*/ Symbol.for('rtv-ts.RtvError');
const INSPECT = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom');

/** Inherits from `Error` without calling it, as capturing a stack costs more than most checks. */
const StacklessError = /*#__PURE__*/ (() => {
  function StacklessError(): void {}
  StacklessError.prototype = Error.prototype;
  return StacklessError as unknown as new () => Error;
})();

/** What the engine hands the constructor in place of a path. */
class Rejection {
  constructor(
    readonly failure: Failure,
    readonly options: Options,
  ) {}
}

/**
 * The result of a check that failed: `check` returns it and `verify` throws it.
 * @example rtv.check({ id: 'x' }, { id: rtv.INT }).path; // ['id']
 */
export class RtvError extends StacklessError {
  declare readonly valid: false;
  // Private fields keep the value out of every logger and serializer.
  readonly #value: unknown;
  readonly #typeset: unknown;
  readonly #mismatch: QualifiedTypeset;
  readonly #rejection: Rejection | undefined;
  readonly #steps: readonly Fault[] | undefined;
  #cause: Fault | undefined;
  #path: string[] | undefined;
  #rootCause: Error | undefined;
  #message: string | undefined;
  #issue: Issue | undefined;

  constructor(
    value: unknown,
    typeset: TypesetLike,
    path: string[],
    mismatch: TypesetLike,
    rootCause?: Error,
  );
  /** @internal */
  constructor(value: unknown, typeset: unknown, rejection: Rejection);
  constructor(
    value: unknown,
    typeset: unknown,
    path: string[] | Rejection,
    mismatch?: unknown,
    rootCause?: Error,
  ) {
    super();
    this.name = 'RtvError';
    this.valid = false;
    this.#value = value;
    this.#typeset = typeset;
    if (path instanceof Rejection) {
      const blamed = blame(path.failure);
      this.#rejection = path;
      this.#steps = blamed.steps;
      this.#mismatch = blamed.mismatch;
      this.#cause = blamed.cause;
    } else {
      assertArguments(typeset, path, mismatch, rootCause);
      this.#path = path;
      this.#mismatch = mismatch as QualifiedTypeset;
      this.#rootCause = rootCause || undefined;
    }
  }

  /** The whole value that was checked. */
  get value(): unknown {
    return this.#value;
  }

  /** The whole typeset that it was checked against. */
  get typeset(): Typeset {
    return this.#typeset as Typeset;
  }

  /** The keys from `value` to the failure, or to the union that holds it. */
  get path(): string[] {
    return (this.#path ??= (this.#steps as Fault[]).map(printStep));
  }

  /** The typeset that refused what is at `path`. */
  get mismatch(): QualifiedTypeset {
    return this.#mismatch;
  }

  /** What a custom validator threw, or another error behind the failure. */
  get rootCause(): Error | undefined {
    return (this.#rootCause ??= this.#cause && rootCauseOf(this.#cause));
  }

  /** The failure as the first of `issues`. */
  get issue(): Issue {
    if (this.#issue) return this.#issue;
    const { failure, options } = this.#rejection ?? {
      failure: failureOf(undefined, this.#mismatch, 'report', {
        message: this.#rootCause?.message ?? 'expected a valid value',
        path: this.#path,
      }),
      options: {},
    };
    return (this.#issue = toIssues(failure, 1, options)[0]);
  }

  override get message(): string {
    const { rootCause } = this;
    const cause = rootCause ? `, rootCause="${rootCause.message}"` : '';
    return (this.#message ??= `Verification failed: ${this.#where()}${cause}`);
  }

  override set message(message: string) {
    this.#message = message;
  }

  #where(): string {
    return `path="/${this.path.join('/')}", mismatch=${print(this.#mismatch, true)}`;
  }

  override toString(): string {
    const cause = this.rootCause ? `"${this.rootCause.message}"` : '<none>';
    return `{rtvref.RtvError ${this.#where()}, rootCause=${cause}}`;
  }

  /** Everything but the value, which may be a secret. */
  toJSON(): Record<string, unknown> {
    const { name, message, valid, path, rootCause } = this;
    const [typeset, mismatch] = [this.#typeset, this.#mismatch].map((each) =>
      JSON.parse(toJsonText(each, true)),
    );
    const cause = rootCause && { name: rootCause.name, message: rootCause.message };
    return { name, message, valid, typeset, path, mismatch, rootCause: cause };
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
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, RtvError, BRAND, value);
  }
}

function assertArguments(typeset: unknown, path: unknown, mismatch: unknown, cause: unknown): void {
  partsOrThrow(typeset);
  partsOrThrow(mismatch);
  if (!Array.isArray(path)) throw new Error('Invalid path: expected a list');
  if (!isQualifier((mismatch as unknown[])[0]))
    throw new Error('Invalid mismatch: expected a qualifier');
  if (cause && !isError(cause)) throw new Error('Invalid rootCause: expected an error');
}

/** @internal */
export function reject(
  value: unknown,
  typeset: unknown,
  failure: Failure,
  options: Options,
): RtvError {
  return new RtvError(value, typeset, new Rejection(failure, options));
}

/** @internal Readies an error to be thrown, with a stack that starts at the caller of `entry`. */
export function withStack(error: RtvError, entry: (...args: never[]) => unknown): RtvError {
  const { captureStackTrace } = Error as { captureStackTrace?: (...args: object[]) => void };
  if (captureStackTrace) captureStackTrace(error, entry);
  else error.stack = new Error(error.message).stack;
  // A thrown error crosses processes and loggers that copy own properties alone.
  return Object.defineProperties(error, {
    message: { value: error.message, enumerable: true, writable: true, configurable: true },
    path: { value: error.path, enumerable: true, configurable: true },
  });
}
