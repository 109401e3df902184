import { type Dictionary, setOwn } from './objects';

/** A new object with the keys of both. `settle` gives the member for a key that they share. */
export function mergeKeys(
  a: Dictionary,
  b: Dictionary,
  settle: (key: string) => unknown,
): Dictionary {
  const merged = { ...a };
  for (const key of Object.keys(b))
    setOwn(merged, key, Object.hasOwn(a, key) ? settle(key) : b[key]);
  return merged;
}
