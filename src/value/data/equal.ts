import { classOf, contentOf, fingerprint, type Identities } from '../../predicate/fingerprint';
import { type Dictionary, hasKey } from '../../predicate/objects';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { List } from '../../typeset/syntax/parts';
import { tooDeepFor } from './depth';

function areListsEqual(a: List, b: List, room: number): boolean | undefined {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const isSame = a[i] === b[i] || areEqual(a[i], b[i], room);
    if (!isSame) return isSame;
  }
  return true;
}

function areKeysEqual(a: Dictionary, b: Dictionary, room: number): boolean | undefined {
  const others = Object.keys(b);
  let count = 0;
  // V8 reads a member far faster inside `for...in` than by a key from a list.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== others[count++] && !hasKey(b, key)) return false;
    const isSame = a[key] === b[key] || areEqual(a[key], b[key], room);
    if (!isSame) return isSame;
  }
  return count === others.length;
}

/** A quick way to know the commonest object that is compared by its keys. */
function isLiteralObject(value: object): value is Dictionary {
  return (
    value.constructor === Object &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !(Symbol.toStringTag in value) &&
    !Array.isArray(value)
  );
}

/**
 * The engine's equality. Lists and objects, which are most of any value, are compared in place, so that
 * a difference ends the work. Undefined if `room` levels are not enough to tell.
 */
export function areEqual(a: unknown, b: unknown, room: number): boolean | undefined {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
    return Object.is(a, b);
  if (room > 0 && Array.isArray(a)) return Array.isArray(b) && areListsEqual(a, b, room - 1);
  if (room > 0 && isLiteralObject(a) && isLiteralObject(b)) return areKeysEqual(a, b, room - 1);
  const content = contentOf(a);
  if (content !== contentOf(b)) return false;
  if (content === 'items' || content === 'keys') {
    if (room <= 0) return undefined;

    const isOfOneClass =
      Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || classOf(a) === classOf(b);
    return isOfOneClass && areKeysEqual(a as Dictionary, b as Dictionary, room - 1);
  }
  const identities: Identities = new Map();
  const [one, other] = [a, b].map((value) => fingerprint(value, room, identities));
  return one === undefined && other === undefined ? undefined : one === other;
}

/**
 * The deep equality of `LITERAL` and `unique`.
 * @example equal({ at: new Date(0), ids: new Set([1, 2]) }, { ids: new Set([2, 1]), at: new Date(0) }); // true
 */
export function equal(a: unknown, b: unknown): boolean {
  const isSame = areEqual(a, b, MAX_DEPTH);
  if (isSame === undefined) throw tooDeepFor('compare');
  return isSame;
}
