import { type Dictionary, isAnyObject, isPlainObject } from '../../predicate/objects';
import type { Path } from '../../typeset/syntax/print';
import { isIndex } from './routes';

// A list with gaps comes as an object with indexes for keys. So does a long one from Express.

/** Those of a plain object's keys that are indexes, in order. */
export function indexesOf(value: unknown): string[] {
  const indexes = isPlainObject(value) ? Object.keys(value).filter(isIndex) : [];
  return indexes.sort((a, b) => +a - +b);
}

/** The index that each item was sent with. Gaps close up, except among a tuple's own positions. */
export function sentIndexes(indexes: readonly string[], positions: number): (string | number)[] {
  const sent: (string | number)[] = [];
  for (const index of indexes) {
    while (sent.length < Math.min(+index, positions)) sent.push(sent.length);
    sent.push(Number.isSafeInteger(+index) ? +index : index);
  }
  return sent;
}

/** For a form, its data. For an object that stood for a list, its `sentIndexes`. */
export type Reshapings = Map<unknown, Dictionary | (string | number)[]>;

/** Puts the indexes that were sent in a path through the input, so that it names a field of the form. */
export function restoreIndexes(path: Path, input: unknown, reshapings: Reshapings): Path {
  let value = input;
  return path.map((step) => {
    if (!Array.isArray(reshapings.get(value))) value = reshapings.get(value) ?? value;
    const key = (reshapings.get(value) as Path | undefined)?.[step as number] ?? step;
    // A lone value is its own first item.
    if (isAnyObject(value) && (key !== 0 || key in value)) value = value[key];
    return key;
  });
}
