import type { Dictionary } from '../predicate/objects';
import type { Args } from '../typeset/syntax/Typeset';

/**
 * Whether a shape starts with `[STRING, { oneOf: tag }]`, and the object has another tag. Such a
 * branch would fail at once, so a union need not try it. False means nothing.
 */
export function hasOtherTag(object: Dictionary, part: unknown): boolean {
  const shape = part as Args | undefined;
  if (typeof shape !== 'object' || Array.isArray(shape)) return false;
  for (const key in shape) {
    const typeset = shape[key];
    if (!Array.isArray(typeset) || typeset.length !== 2 || typeset[0] !== 'STRING') return false;
    const args = typeset[1] as Args | undefined;
    const tag = args?.oneOf;
    if (typeof tag !== 'string' || args?.exp !== undefined || args?.format !== undefined)
      return false;
    return Object.prototype.hasOwnProperty.call(shape, key) && object[key] !== tag;
  }
  return false;
}
