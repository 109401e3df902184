import {
  binaryKindOf,
  isDate,
  isMap,
  isRegExp,
  isSet,
  isStackOverflow,
} from '../../predicate/builtins';
import { type Dictionary, isObject, isPlainObject, setOwn } from '../../predicate/objects';
import { isStandardSchema } from '../../predicate/standardSchema';
import { SCHEMA } from './foreign';
import type { Path } from './print';
import { InvalidTypeset } from './TypesetFault';

/** Arrays, collections, dates, regexes, binary data and objects, each copied once. */
function copyDeeply(part: unknown, copies: Map<unknown, unknown>, as?: 'data'): unknown {
  if (typeof part !== 'object' || part === null || isStandardSchema(part)) return part;
  // The arguments that stand for a Standard Schema hold nothing else.
  if (SCHEMA in part) return part;
  if (copies.has(part)) return copies.get(part);
  if (isDate(part)) return new Date(part.getTime());
  if (isRegExp(part)) return new RegExp(part);
  if (binaryKindOf(part)) return copyBinary(part);

  const copyOf = (member: unknown): unknown => copyDeeply(member, copies, as);
  const start = <Copy>(copy: Copy): Copy => (copies.set(part, copy), copy);
  if (Array.isArray(part)) {
    const list = start<unknown[]>([]);
    for (const item of part) list.push(copyOf(item));
    return list;
  }
  if (isMap(part)) {
    const map = start(new Map());
    for (const [key, member] of part) map.set(key, copyOf(member));
    return map;
  }
  if (isSet(part)) {
    const set = start(new Set());
    for (const member of part) set.add(copyOf(member));
    return set;
  }
  // An instance may have private fields, and one with a tag, such as a URL, surely has.
  if (!isObject(part) || (!isPlainObject(part) && (as || Symbol.toStringTag in part))) return part;
  const object = start<Dictionary>({});
  for (const key of Object.keys(part))
    setOwn(
      object,
      key,
      copyDeeply(part[key], copies, key === 'default' || key === 'fallback' ? 'data' : as),
    );
  return Object.setPrototypeOf(object, Object.getPrototypeOf(part));
}

export function copyBinary(data: object): object {
  if (!ArrayBuffer.isView(data)) return (data as ArrayBuffer).slice(0);
  const { buffer, byteOffset, byteLength } = data;
  if (binaryKindOf(data) === 'DataView')
    return new DataView(buffer.slice(0), byteOffset, byteLength);
  // A Node `Buffer` has a `slice` of its own, which shares its bytes.
  return Uint8Array.prototype.slice.call(data);
}

/** A deep copy of a typeset, or of the data at `path` in one. Functions and Standard Schemas are shared. */
export function copyOfPart(part: unknown, path: Readonly<Path>): unknown {
  try {
    return copyDeeply(part, new Map());
  } catch (error) {
    throw isStackOverflow(error) ? new InvalidTypeset(path, 'it nests too deeply') : error;
  }
}

/** A deep copy of a default, which shares the instances in it. */
export function copyOfData(data: unknown): unknown {
  return typeof data === 'object' ? copyDeeply(data, new Map(), 'data') : data;
}
