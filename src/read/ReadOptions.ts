import { limitOf, MAX_ISSUES } from '../typeset/syntax/limits';
import { glimpse } from '../typeset/syntax/print';
import type { Options } from '../typeset/syntax/Typeset';
import { READ_GOAL } from './engine/engine';
import type { Caller, ReadSetup } from './engine/ReadRun';
import { formKindOf } from './input/forms';
import { zoneNamed } from './input/timeZone';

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
  /** For a reader: `false` accepts a typeset that ignores a rule it states. Default: `true`. */
  lint?: boolean;
}

/** What an input is, as far as that changes how it is read. */
export type Source = 'data' | 'text' | 'browser';

export function sourceOf(input: unknown, { convert }: ReadOptions): Source {
  if (convert === false) return 'data';
  // A shortcut for plain objects, which are the commonest input.
  const form =
    (input as object | undefined)?.constructor === Object ? undefined : formKindOf(input);
  if (form === 'FormData') return 'browser';
  return convert || form ? 'text' : 'data';
}

/** Throws for an option that is not valid. */
export function setupOf(options: ReadOptions, source: Source, caller: Caller): ReadSetup {
  const { convert = false, unknownKeys = 'strip', timeZone } = options;
  if (typeof convert !== 'boolean')
    throw new Error('Invalid option convert: expected true or false');
  if (unknownKeys !== 'strip' && unknownKeys !== 'keep') {
    throw new Error(`Invalid option unknownKeys: ${glimpse(unknownKeys)} is not "strip" or "keep"`);
  }
  return {
    steps: {
      converts: source === 'data' ? undefined : 'input',
      tidies: true,
      fills: true,
      strips: unknownKeys === 'strip' ? 'unknown' : undefined,
      decodes: true,
      transforms: true,
    },
    goal: READ_GOAL,
    caller,
    maxIssues: limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES),
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
    isFromBrowser: source === 'browser',
    generated: undefined,
  };
}
