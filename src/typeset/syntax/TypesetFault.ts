import { glimpse, type Path, printPlace } from './print';
import type { Args } from './Typeset';

export type TypesetFaultCode =
  | 'malformed'
  | 'unknown_type'
  | 'unknown_argument'
  | 'unknown_format'
  | 'unknown_name'
  | 'invalid_regex'
  | 'asynchronous'
  | 'endless';

interface Whereabouts {
  /** The typeset or the arguments at fault. */
  readonly culprit?: unknown;
  /** Leads from the culprit to the faulty part. */
  readonly path?: Path;
  /** The name that is not known. */
  readonly word?: unknown;
  /** The type that was given an unknown argument. */
  readonly type?: string;
}

/**
 * Thrown on meeting an invalid typeset. The interpreter keeps no track of where in the typeset it
 * is, so whoever holds the root catches this and throws an `InvalidTypeset`, which has the place.
 */
export class TypesetFault extends Error {
  constructor(
    readonly code: TypesetFaultCode,
    reason: string,
    readonly where: Whereabouts = {},
  ) {
    super(reason);
  }

  /** The path to the faulty part, given the path to the culprit. */
  pathFrom(culpritPath: Readonly<Path>): Path {
    return [...culpritPath, ...(this.where.path ?? [])];
  }
}

/** What users are thrown for an invalid typeset. */
export class InvalidTypeset extends Error {
  constructor(path: Readonly<Path>, reason: string) {
    super(`Invalid typeset at ${printPlace(path)}: ${reason}`);
  }
}

export function endlessLoop(culprit?: unknown): TypesetFault {
  const reason = 'it loops or nests too deeply without descending into the value';
  return new TypesetFault('endless', reason, { culprit });
}

export function unknownName(args: Args, key: 'name' | 'format', where: string): TypesetFault {
  const word = args[key];
  return new TypesetFault(`unknown_${key}`, `${glimpse(word)} is not ${where}`, {
    culprit: args,
    path: [key],
    word,
  });
}

/** Runs `read` on parts of a typeset that a check may never reach, valid or not. */
export function tolerantly<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TypesetFault) return undefined;
    throw error;
  }
}
