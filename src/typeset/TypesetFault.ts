import { type Path, print, printPlace } from './print';
import type { Args } from './Typeset';

/**
 * Thrown on meeting an invalid typeset. The interpreter keeps no track of where in the typeset it
 * is, so whoever holds the root catches this and adds the place.
 */
export class TypesetFault extends Error {
  /** The typeset or the arguments at fault. */
  declare readonly culprit: unknown;
  /** Leads from the culprit to the faulty part. */
  declare readonly path: Path;

  constructor(reason: string, culprit: unknown, ...path: Path) {
    super(reason);
    this.culprit = culprit;
    this.path = path;
  }
}

export const LOOP = 'it loops or nests too deeply without descending into the value';

export function unknownName(args: Args, key: string, where: string): TypesetFault {
  return new TypesetFault(`${glimpse(args[key])} is not ${where}`, args, key);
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

export function invalidTypeset(path: Readonly<Path>, reason: string): Error {
  return new Error(`Invalid typeset at ${printPlace(path)}: ${reason}`);
}

export function isInvalidTypeset(error: unknown): error is Error {
  return error instanceof Error && error.message.startsWith('Invalid typeset');
}

/** A short sight of a part, for a reason's text. */
export function glimpse(part: unknown): string {
  const text = print(part, true);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
