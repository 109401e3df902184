/**
 * `instanceof` that also holds for an instance from another loaded copy of the library, which
 * carries the same registered symbol. Subclasses keep the ordinary meaning.
 */
export function hasBrand(ctor: object, base: object, brand: symbol, value: unknown): boolean {
  if (ctor !== base) return Function.prototype[Symbol.hasInstance].call(ctor, value);
  return typeof value === 'object' && value !== null && brand in value;
}
