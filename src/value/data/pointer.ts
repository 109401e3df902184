import { hasKey } from '../../predicate/objects';
import { Pointing, removeFrom } from './path';

/**
 * Reads and writes by a JSON Pointer (RFC 6901), through the own members of objects and lists.
 * @example pointer.get({ users: [{ name: 'Ada' }] }, '/users/0/name'); // 'Ada'
 */
export const pointer = {
  /** What the path points to, or undefined. */
  get(value: unknown, path: string): unknown {
    return new Pointing('get', path).find(value)[0];
  },

  /** Whether the path points to something, even to `undefined`. */
  has(value: unknown, path: string): boolean {
    return new Pointing('look', path).find(value).length > 0;
  },

  /** Changes `value`: sets a member of an object or list that is there. The index `-` appends. */
  set(value: unknown, path: string, member: unknown): void {
    const at = new Pointing('set', path);
    const holder = at.holder(value);
    const key = Array.isArray(holder) ? `${at.indexIn(holder)}` : at.last;
    const fresh = { value: member, writable: true, enumerable: true, configurable: true };
    const isSet = hasKey(holder, key)
      ? Reflect.set(holder, key, member)
      : Reflect.defineProperty(holder, key, fresh);
    if (!isSet) throw at.error('it is read-only');
  },

  /** Changes `value`: removes a key, or takes an item out of its list. Returns whether it was there. */
  delete(value: unknown, path: string): boolean {
    const at = new Pointing('delete', path);
    if (at.find(value).length === 0) return false;
    const holder = at.holder(value);
    if (Object.getOwnPropertyDescriptor(holder, at.last)?.configurable === false)
      throw at.error('it is read-only');
    removeFrom(holder, at.last);
    return true;
  },
};
