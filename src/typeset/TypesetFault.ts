import { type Path, print, printPlace } from './print';

/**
 * Thrown on meeting an invalid typeset. The interpreter keeps no track of where in the typeset it
 * is, so whoever holds the root catches this and adds the place.
 */
export class TypesetFault extends Error {
  constructor(
    reason: string,
    /** Leads from the typeset, or from the arguments, to the faulty part. */
    readonly path: Path = [],
    /** A typeset that is valid to look at and shows its fault only in use. */
    readonly culprit?: unknown,
  ) {
    super(reason);
  }
}

export function invalidTypeset(path: Readonly<Path>, reason: string): Error {
  return new Error(`Invalid typeset at ${printPlace(path)}: ${reason}`);
}

/** A short sight of a part, for a reason's text. */
export function glimpse(part: unknown): string {
  const text = print(part, true);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function isInvalidTypeset(error: unknown): error is Error {
  return error instanceof Error && error.message.startsWith('Invalid typeset');
}
