import { builtinOf } from './builtinOf';

/** An object whose members are yet to be checked. */
export type Dictionary = Record<string, unknown>;

export function isAnyObject(value: unknown): value is Dictionary {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/**
 * An object that is no array, function, collection, date, regex, error, promise or boxed value.
 * Reading `constructor` is many times cheaper than `getPrototypeOf`, which calls into the runtime.
 */
export function isObject(value: unknown): value is Dictionary {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    (value.constructor === Object || builtinOf(value) === undefined)
  );
}

/** An object literal from any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || prototype === null || isObjectPrototype(prototype)) &&
    // `arguments` and `Math` have the right prototype, but a tag that no literal has.
    (Object.prototype.toString.call(value) === '[object Object]' ||
      Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.writable === true)
  );
}

function isObjectPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object';
}

export function isClassObject(value: unknown): value is Dictionary {
  return isObject(value) && !isPlainObject(value);
}

/** `instanceof`, but false where it would throw: an arrow function has no instances. */
export function isInstance(value: unknown, ctor: object): boolean {
  try {
    return value instanceof (ctor as new () => unknown);
  } catch (error) {
    const hasOwnRule = Object.hasOwn(ctor, 'prototype') || Object.hasOwn(ctor, Symbol.hasInstance);
    if (hasOwnRule) throw error;
    return false;
  }
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: Dictionary, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  }
}

/** Reads an own property of a table that users' text is looked up in. */
export function getOwn<T>(
  table: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Gives an object an own member, whatever setter its prototype has. */
export function putOwn(object: object, key: string, value: unknown): void {
  if (!(key in object) || Object.getOwnPropertyDescriptor(object, key)?.writable)
    (object as Dictionary)[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** Whether `Object.keys` lists it. */
export function hasKey(object: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** A copy without the members that are undefined. */
export function defined(object: Readonly<Dictionary>): Dictionary {
  return Object.fromEntries(Object.entries(object).filter(([, member]) => member !== undefined));
}

/** The member of that name, if the object has no other. */
export function soleMember(object: Readonly<Dictionary> | undefined, name: string): unknown {
  for (const key in object) if (key !== name) return undefined;
  return object?.[name];
}
