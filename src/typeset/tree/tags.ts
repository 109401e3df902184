import type { List } from '../syntax/parts';

/**
 * A *tag* is a key at which the branches of a union take only listed values. Of the keys that they offer, each with
 * one branch's values, this gives first the one that tells the most branches apart, with how many that is.
 */
export function rankedTags<Key>(
  offers: readonly (readonly [key: Key, values: List])[],
): [key: Key, variants: Set<unknown>][] {
  const variants = new Map<Key, Set<unknown>>();
  for (const [key, values] of offers)
    variants.set(key, (variants.get(key) ?? new Set()).add(values[0]));
  return [...variants].sort((a, b) => b[1].size - a[1].size);
}
