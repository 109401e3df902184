import { limitOf, MAX_DEPTH, MAX_ISSUES } from '../typeset/syntax/limits';
import { glimpse } from '../typeset/syntax/print';
import type { Options } from '../typeset/syntax/Typeset';
import { formKindOf } from './input/forms';
import { zoneNamed } from './input/timeZone';
import { CONVERT, FALLING_BACK, FROM_BROWSER, PREPARE, STRIP } from './state/modes';
import type { Setup } from './state/ReadRun';

/**
 * Settings for one read, or for one reader.
 * @example read(process.env, settings, { convert: true });
 */
export interface ReadOptions extends Options {
  /** Read numbers, dates and the like from text. Default: true for `FormData`, `URLSearchParams` and `Headers`. */
  convert?: boolean;
  /** What becomes of the keys that no shape names. Default: `'strip'`. */
  unknownKeys?: 'strip' | 'keep';
  /** An IANA name, such as `'Europe/Berlin'`, for times that are written without a zone. */
  timeZone?: string;
  /** The most calls of your functions that one read has waiting at a time. Default: no limit. */
  concurrency?: number;
  /** Is told what your functions throw or reject with. What it throws itself ends the read. An async read waits for it. */
  onError?: (error: unknown, context: { readonly path: (string | number)[] }) => void;
  /** For a reader: `false` accepts a typeset that ignores a rule it states. Default: `true`. */
  lint?: boolean;
}

export interface ReadSetup extends Setup {
  readonly options: ReadOptions;
  /** The modes for an input that is no form. */
  readonly mode: number;
}

function invalid(name: string, reason: string): Error {
  return new Error(`Invalid option ${name}: ${reason}`);
}

/** Throws for an option that is not valid. */
export function setupOf(options: ReadOptions): ReadSetup {
  const {
    convert = false,
    unknownKeys = 'strip',
    timeZone,
    concurrency = Infinity,
    onError,
  } = options;
  if (typeof convert !== 'boolean') throw invalid('convert', 'expected true or false');
  if (unknownKeys !== 'strip' && unknownKeys !== 'keep')
    throw invalid('unknownKeys', `${glimpse(unknownKeys)} is not "strip" or "keep"`);
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency >= 1))
    throw invalid('concurrency', 'expected a whole number of at least 1');
  if (onError !== undefined && typeof onError !== 'function')
    throw invalid('onError', 'expected a function');
  return {
    options,
    onError,
    maxDepth: limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH),
    maxIssues: limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES),
    concurrency,
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
    mode: PREPARE | FALLING_BACK | (convert ? CONVERT : 0) | (unknownKeys === 'strip' ? STRIP : 0),
  };
}

/** The modes that an input is read in. A form holds only text. */
export function modeFor(
  input: unknown,
  { mode, options }: Pick<ReadSetup, 'mode' | 'options'>,
): number {
  // A shortcut for plain objects, which are the commonest input.
  if ((input as object | undefined)?.constructor === Object || options.convert === false)
    return mode;
  const form = formKindOf(input);
  return form === undefined ? mode : mode | CONVERT | (form === 'FormData' ? FROM_BROWSER : 0);
}
