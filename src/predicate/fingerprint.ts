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

  let kind = Array.isArray(value) ? 'Array' : (builtinOf(value) ?? binaryKindOf(value));
  let members: Iterable<unknown>;
  let keys: string[] | undefined;
  if (kind === 'Array' || kind === 'Set' || kind === 'Map') members = value as Iterable<unknown>;
  else if (kind === 'Date') return `Date(${Number(value)})`;
  else if (kind === 'RegExp') return `RegExp(${JSON.stringify(String(value))})`;
  else if (kind?.endsWith('Array')) return `${kind}(${(value as Uint8Array).join()})`;
  else {
    if (isPlainObject(value)) kind = '';
    else if (kind === undefined && !(Symbol.toStringTag in value)) {
      kind = identify(Object.getPrototypeOf(value), identities);
    } else return identify(value, identities);
    keys = Object.keys(value).sort();
    members = keys.map((key) => (value as Dictionary)[key]);
  }

  if (room <= 0) return undefined;
  const parts: string[] = [];
  for (const member of members) {
    // A map's entry is a pair, which is no level of the user's value.
    const part = fingerprint(member, kind === 'Map' ? room : room - 1, identities);
    if (part === undefined) return undefined;
    parts.push(keys ? JSON.stringify(keys[parts.length]) + part : part);
  }
  if (kind === 'Set' || kind === 'Map') parts.sort();
  return `${kind}(${parts.join()})`;
}
