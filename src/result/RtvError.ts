import { isError } from '../predicate/builtins';
import { partsOf, spellOut } from '../typeset/syntax/parts';
import { print, toJsonText } from '../typeset/syntax/print';
import { isQualifier } from '../typeset/syntax/qualifiers';
import type { Issue, QualifiedTypeset, Typeset, TypesetLike } from '../typeset/syntax/Typeset';
import { partsOrThrow } from '../typeset/tree/inspect';
import { type Blame, blame, rootCauseOf } from './blame';
import { hasBrand } from './brand';
import { Failure, failureAbout } from './Failure';

const BRAND = /*#__PURE__*/ Symbol.for('rtv-ts.RtvError');
const FAILURE = /*#__PURE__*/ Symbol();
const ORIGIN = /*#__PURE__*/ Symbol();
const DETAILS = /*#__PURE__*/ Symbol();
const INSPECT = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom');

/** Inherits from `Error` without calling it, as capturing a stack costs more than most checks. */
const StacklessError = /*#__PURE__*/ (() => {
  function StacklessError(): void {}
  StacklessError.prototype = Error.prototype;
  return StacklessError as unknown as new () => Error;
})();

/** The call that an error answers. */
export interface Origin {
  readonly value: unknown;
  readonly typeset: unknown;
  /** Words the failure. It is handed in, so that a bundle of `is` holds no wording. */
  list?(failure: Failure, limit: number): Issue[];
}

/** What an error has worked out so far. */
interface Details extends Blame {
  rootCause?: Error | undefined;
  message?: string;
  issue?: Issue;
}

/**
 * The result of a check that failed: `check` returns it and `verify` throws it.
 * @example rtv.check({ id: 'x' }, { id: rtv.INT }).path; // ['id']
 */
export class RtvError extends StacklessError {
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
  constructor(failure: Failure);
  constructor(
    first: unknown,
    second?: unknown,
    path?: string[],
    mismatch?: unknown,
    rootCause?: Error,
  ) {
    super();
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

  /** The failure as the first of `issues`. */
  get issue(): Issue {
    return (this[DETAILS].issue ??= this.#origin.list?.(this.#failure, 1)[0] ?? {
      code: 'custom',
      path: [...this.path],
      message: this.rootCause?.message ?? 'expected a valid value',
      mismatch: spellOut(partsOf(this.mismatch)),
    });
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
    const { name, message, valid, path, rootCause } = this;
    const [typeset, mismatch] = [this.typeset, this.mismatch].map((each) =>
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
  get [FAILURE](): Failure {
    return this.#failure;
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
  return `path="/${path.join('/')}", mismatch=${print(mismatch, true)}`;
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

/** @internal */
export function failureIn(error: RtvError): Failure {
  return error[FAILURE];
}

/** @internal Readies the error of a whole call for the user. */
export function withOrigin(error: RtvError, origin: Origin): RtvError {
  error[ORIGIN] = origin;
  return error;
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
