/**
 * Names the built-in class of an object from any realm, if it is one that `OBJECT` excludes.
 * A tag can be forged, so a member that throws on a stranger has the last word.
 */
export function builtinOf(value: object): string | undefined {
  if (value instanceof Error) return 'Error';
  if (value instanceof Promise) return 'Promise';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Object' || Object.getPrototypeOf(value) === Object.prototype) return undefined;
  if (tag === 'Error' || tag === 'DOMException') return 'Error';
  if (tag === 'Promise') return 'then' in value ? tag : undefined;
  for (const ctor of [Date, RegExp, Map, Set, WeakMap, WeakSet, String, Number, Boolean]) {
    if (tag !== ctor.name && !(value instanceof ctor)) continue;
    const { prototype } = ctor;
    try {
      if (ctor === RegExp) Reflect.get(prototype, 'source', value);
      else if (!('has' in prototype)) Reflect.apply(prototype.valueOf, value, []);
      // A proxy of a collection, such as Vue's, is a stranger to the built-in `has`, but forwards its own.
      else
        Reflect.apply(
          (value instanceof ctor ? (value as object as Set<0>) : prototype).has,
          value,
          [],
        );
      return ctor.name;
    } catch {
      return undefined;
    }
  }
  return undefined;
}
