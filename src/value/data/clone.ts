import { binaryKindOf, isDate, isRegExp } from '../../predicate/builtins';
import { type Content, contentOf } from '../../predicate/fingerprint';
import { type Dictionary, hasKey, putOwn } from '../../predicate/objects';
import { copyBinary } from '../../typeset/syntax/copy';
import type { List } from '../../typeset/syntax/parts';

/** Whether an object that equals only itself is copied, if it can be. */
type Buffers = 'copied' | 'shared';

type Copies = Map<object, [copy: object, content: Content]>;

/** An empty object like `value`, or a whole copy if it has no members. */
function startOf(value: object, content: Content, buffers: Buffers): object {
  if (content === 'items') return new Array((value as List).length);
  if (content === 'keys') return Object.create(Object.getPrototypeOf(value));
  if (content === 'members') return new Set();
  if (content === 'entries') return new Map();
  if (content === 'identity')
    return buffers === 'copied' && binaryKindOf(value) ? copyBinary(value) : value;
  if (isDate(value)) return new Date(value.getTime());
  return isRegExp(value) ? new RegExp(value) : copyBinary(value);
}

/** It works through a list, and not by recursion, so no depth is too great. */
function deepCopy(root: unknown, buffers: Buffers, copies: Copies = new Map()): unknown {
  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!copies.has(value)) {
      const content = contentOf(value);
      copies.set(value, [startOf(value, content, buffers), content]);
    }
    return copies.get(value)?.[0];
  }
  const whole = copyOf(root);
  // Iterating a `Map` reaches what is added on the way.
  for (const [value, [copy, content]] of copies) {
    if (content === 'items')
      (value as List).forEach((item, i) => ((copy as unknown[])[i] = copyOf(item)));
    else if (content === 'members')
      for (const member of value as Set<unknown>) (copy as Set<unknown>).add(copyOf(member));
    else if (content === 'entries') {
      for (const [key, member] of value as Map<unknown, unknown>)
        (copy as Map<unknown, unknown>).set(copyOf(key), copyOf(member));
    } else if (content === 'keys') {
      for (const key of Reflect.ownKeys(value) as string[])
        if (hasKey(value, key)) putOwn(copy, key, copyOf((value as Dictionary)[key]));
    }
  }
  return whole;
}

/** Every object in a value, itself included. */
export function objectsIn(value: unknown): Pick<Copies, 'has'> {
  const copies: Copies = new Map();
  deepCopy(value, 'shared', copies);
  return copies;
}

/** A deep copy that is `equal` to the value. */
export function equalCopy<T>(value: T): T {
  return typeof value === 'object' ? (deepCopy(value, 'shared') as T) : value;
}

/**
 * A deep copy, with its cycles and shared parts. Functions, errors and other built-ins are not copied.
 * @example const draft = clone(settings);
 */
export function clone<T>(value: T): T {
  return deepCopy(value, 'copied') as T;
}
