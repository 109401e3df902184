import type { Dictionary } from '../../predicate/objects';
import type { Args } from '../../typeset/syntax/Typeset';

/** What stands for the shape in a branch: the branch itself, or the `$` of `[OBJECT, args]`. */
export function shapeOfBranch(part: unknown): unknown {
  const isObjectPair = Array.isArray(part) && part.length === 2 && part[0] === 'OBJECT';
  return isObjectPair ? part[1]?.$ : part;
}

/**
 * Whether a shape starts with a `STRING` or `LITERAL` of one tag, and the object has another tag. Such a
 * branch would fail at once, so a union need not try it. It is a shortcut: where it says false, the branch is tried.
 */
export function hasOtherTag(object: Dictionary, part: unknown): boolean {
  const shape = part as Args | undefined;
  if (typeof shape !== 'object' || Array.isArray(shape)) return false;
  for (const key in shape) {
    const typeset = shape[key];
    if (!Array.isArray(typeset) || typeset.length !== 2) return false;
    if (typeset[0] !== 'STRING' && typeset[0] !== 'LITERAL') return false;
    const args = typeset[1] as Args | undefined;
    const oneOf = args?.oneOf;
    const tag = Array.isArray(oneOf) && oneOf.length === 1 ? oneOf[0] : oneOf;
    if (typeof tag !== 'string' || args?.exp !== undefined || args?.format !== undefined)
      return false;
    return Object.prototype.hasOwnProperty.call(shape, key) && object[key] !== tag;
  }
  return false;
}
