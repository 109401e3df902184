import { builtinOf } from './builtinOf';
import { binaryKindOf } from './builtins';
import { type Dictionary, isPlainObject } from './objects';

/** Numbers the things that equal only themselves. Fingerprints compare under one such table. */
export type Identities = Map<unknown, number>;

export function identify(value: unknown, identities: Identities): string {
  if (!identities.has(value)) identities.set(value, identities.size);
  return `#${identities.get(value)}`;
}

/** An equally unique but shorter text. V8 hashes a long string by its length alone. */
export function condense(text: string, identities: Identities): string {
  return text.length < 9000
    ? text
    : text.replace(/.{1,9000}/gs, (piece) => `${identify(piece, identities)};`);
}

/**
 * What deep equality compares of an object: the `'items'` of a list, the `'members'` of a set or the
 * `'entries'` of a map, its own `'keys'`, a `'text'` that stands for it, or its `'identity'`.
 */
export type Content = 'items' | 'members' | 'entries' | 'keys' | 'text' | 'identity';

export function contentOf(value: object): Content {
  if (Array.isArray(value)) return 'items';
  if (isPlainObject(value)) return 'keys';
  const kind = builtinOf(value) ?? binaryKindOf(value);
  if (kind === undefined) return Symbol.toStringTag in value ? 'identity' : 'keys';
  if (kind === 'Set' || kind === 'Map') return kind === 'Set' ? 'members' : 'entries';
  return kind === 'Date' || kind === 'RegExp' || kind.endsWith('Array') ? 'text' : 'identity';
}

/** The text of a date, a regex or a typed array. */
export function textOfContent(value: object): string {
  const kind = builtinOf(value);
  if (kind === undefined) return `${binaryKindOf(value)}(${(value as Uint8Array).join()})`;
  return `${kind}(${kind === 'Date' ? Number(value) : JSON.stringify(String(value))})`;
}

/** What two objects that are compared by their keys must share. Plain ones all do. */
export function classOf(value: object): unknown {
  return isPlainObject(value) ? null : Object.getPrototypeOf(value);
}

/**
 * Text that two values share exactly when they are deeply equal, which lets a `Set` find
 * duplicates in linear time. Undefined if the value nests more than `room` levels.
 */
export function fingerprint(
  value: unknown,
  room: number,
  identities: Identities,
): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' || typeof value === 'function') return identify(value, identities);
  if (typeof value !== 'object' || value === null) return String(value);

  const content = contentOf(value);
  if (content === 'text') return textOfContent(value);
  if (content === 'identity') return identify(value, identities);
  if (room <= 0) return undefined;
  const keys = content === 'keys' ? Object.keys(value).sort() : undefined;
  const parts: string[] = [];
  for (const member of keys?.map((key) => (value as Dictionary)[key]) ?? (value as unknown[])) {
    // A map's entry is a pair, which is no level of the user's value.
    const part = fingerprint(member, content === 'entries' ? room : room - 1, identities);
    if (part === undefined) return undefined;
    parts.push(keys ? JSON.stringify(keys[parts.length]) + part : part);
  }
  if (!keys && content !== 'items') parts.sort();
  return `${keys ? identify(classOf(value), identities) : content[0]}(${parts.join()})`;
}
