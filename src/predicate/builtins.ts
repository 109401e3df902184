import { builtinOf } from './builtinOf';

function isBuiltin(value: unknown, name: string): boolean {
  return typeof value === 'object' && value !== null && builtinOf(value) === name;
}

export const isDate = (value: unknown): value is Date => isBuiltin(value, 'Date');
export const isRegExp = (value: unknown): value is RegExp => isBuiltin(value, 'RegExp');
export const isError = (value: unknown): value is Error => isBuiltin(value, 'Error');
export const isPromise = (value: unknown): value is Promise<unknown> => isBuiltin(value, 'Promise');
export const isMap = (value: unknown): value is Map<unknown, unknown> => isBuiltin(value, 'Map');
export const isSet = (value: unknown): value is Set<unknown> => isBuiltin(value, 'Set');
export const isWeakMap = (value: unknown): boolean => isBuiltin(value, 'WeakMap');
export const isWeakSet = (value: unknown): boolean => isBuiltin(value, 'WeakSet');

/** The class name of binary data from any realm; a Node `Buffer` is a `Uint8Array`. */
export function binaryKindOf(value: unknown): string | undefined {
  if (ArrayBuffer.isView(value)) {
    return Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) ?? 'DataView';
  }
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') return undefined;
  try {
    Reflect.get(globalThis[tag].prototype, 'byteLength', value);
    return tag;
  } catch {
    return undefined;
  }
}

/** Whether `binaryKindOf` can return this name. */
export function isBinaryName(name: unknown): boolean {
  const names =
    /^(?:(?:Shared)?ArrayBuffer|DataView|(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:16|32|64)|Big(?:Int|Uint)64)Array)$/;
  return typeof name === 'string' && names.test(name);
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

/** `'async'`, `'generator'` or `'asyncGenerator'`; undefined for an ordinary function. */
export function functionKindOf(value: unknown): string | undefined {
  if (isAsyncFunction(value)) return 'async';
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object GeneratorFunction]') return 'generator';
  return tag === '[object AsyncGeneratorFunction]' ? 'asyncGenerator' : undefined;
}

/** V8 and JavaScriptCore throw a `RangeError` when the stack runs out; Firefox, an `InternalError`. */
export function isStackOverflow(error: unknown): boolean {
  return (
    isError(error) &&
    (error.name === 'InternalError' ||
      (error.name === 'RangeError' && error.message.includes('call stack')))
  );
}
