import { isObject } from './objects';
import { matches } from './primitives';

/** Something that knows keys, by itself or through its parts. It is data, so that a module can hold it. */
export interface KeySource {
  readonly keys: ReadonlySet<string>;
  /** `/^/` stands for every key. */
  readonly patterns: readonly RegExp[];
  /** An object that has none of the values at one of these keys rules the source out. */
  readonly tags: readonly (readonly [key: string, values: readonly unknown[]])[];
  /** The indexes of earlier sources. */
  readonly parts: readonly number[];
  /** Whether a value need match only one of the parts. */
  readonly isUnion?: boolean;
}

export function knowsKey({ keys, patterns }: KeySource, key: string): boolean {
  return keys.has(key) || patterns.some((regex) => matches(regex, key));
}

/** The own keys of an object that the last source does not know. Any other value has none. */
export function unknownKeys(value: unknown, sources: readonly KeySource[]): string[] {
  if (!isObject(value)) return [];
  const ruledOut: boolean[] = [];
  for (const { tags, parts, isUnion } of sources) {
    ruledOut.push(
      tags.some(([key, values]) => !values.includes(value[key])) ||
        parts[isUnion ? 'every' : 'some']((part) => ruledOut[part]),
    );
  }
  let unknown = Object.keys(value);
  const counted = new Set([sources.length - 1]);
  for (const index of counted) {
    const source = sources[index];
    unknown = unknown.filter((key) => !knowsKey(source, key));
    // If no part is left, the fault is in the tag, and the keys are not blamed as well.
    for (const part of source.parts) if (ruledOut[index] || !ruledOut[part]) counted.add(part);
  }
  return unknown;
}
