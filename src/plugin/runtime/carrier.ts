import { type Dictionary, isPlainObject, setOwn } from '../../predicate/objects';
import type { ReadOptions } from '../../read/ReadOptions';

/** A typeset, as what carries the functions and classes that cannot be printed. */
export interface Carrier {
  /** A deep copy. */
  readonly typeset: unknown;
  /** Every object and function of the copy, depth first. A printed plan takes them by their index. */
  readonly pieces: unknown[];
  /** Of all that a plan depends on. */
  readonly digest: number;
}

export function carrierOf(original: unknown, options: ReadOptions): Carrier {
  const pieces: unknown[] = [];
  const indexes = new Map<unknown, number>();
  let digest = 0;

  function note(token: unknown): void {
    for (const char of `${typeof token}${String(token)}`)
      digest = (Math.imul(digest, 31) + (char.codePointAt(0) as number)) | 0;
  }

  function copyOf(part: unknown): unknown {
    const known = indexes.get(part);
    if (known !== undefined) return (note(known), pieces[known]);
    if (Object(part) !== part) return (note(part), part);
    const isList = Array.isArray(part);
    if (!isList && !isPlainObject(part)) {
      const isDate = part instanceof Date;
      note(isDate ? +part : part instanceof RegExp && `${part}`);
      return pieces[pieces.push(isDate ? new Date(part) : part) - 1];
    }
    const copy: Dictionary = isList ? [] : Object.create(Object.getPrototypeOf(part));
    indexes.set(part, pieces.push(copy) - 1);
    for (const [key, member] of Object.entries(part)) {
      note(key);
      setOwn(copy, key, copyOf(member));
    }
    note(isList);
    return copy;
  }

  const { exactShapes, unknownKeys, timeZone, concurrency, formats } = options;
  note([exactShapes, unknownKeys, !timeZone, !concurrency, Object.keys(formats ?? {})]);
  return { typeset: copyOf(original), pieces, digest };
}
