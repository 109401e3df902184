import { isAnyObject } from './objects';

function hasMethod(value: unknown, key: PropertyKey): boolean {
  return value != null && typeof (value as Record<PropertyKey, unknown>)[key] === 'function';
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  hasMethod(value, Symbol.iterator);

export const isAsyncIterable = (value: unknown): boolean => hasMethod(value, Symbol.asyncIterator);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isAnyObject(value) && hasMethod(value, 'then');

/** Whether looping over it would use it up. Finding out advances nothing. */
export function isOneShot(value: Iterable<unknown>): boolean {
  return value[Symbol.iterator]() === value[Symbol.iterator]();
}
