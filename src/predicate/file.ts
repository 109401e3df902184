/** A `File` or a `Blob`, from any realm or polyfill. */
export function isFile(value: unknown): value is Blob {
  const tag = Object.prototype.toString.call(value);
  return (tag === '[object File]' || tag === '[object Blob]') && hasSize(value as Blob);
}

function hasSize(blob: Blob): boolean {
  try {
    return typeof blob.size === 'number' && typeof blob.slice === 'function';
  } catch {
    // It only inherits from the class.
    return false;
  }
}

/** Whether a file's media type, less its parameters, is among lower-case ones such as `image/*`. */
export function hasMime({ type }: Blob, mimes: readonly string[]): boolean {
  const essence = type.split(';')[0].trim().toLowerCase();
  return [essence, essence.replace(/\/.*/, '/*'), '*/*'].some((mime) => mimes.includes(mime));
}
