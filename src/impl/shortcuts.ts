import type { Args } from '../typeset/Typeset';
import { type Dictionary, isAnyObject } from '../validation/objects';

// Ways past the routing, for what most of any real payload is. None decides a failure that
// anyone sees: when in doubt, the type's own module runs.

/** True if the value passes the bare type, for the commonest ones. False means nothing. */
export function passesAtOnce(value: unknown, type: string): boolean {
  if (typeof value === 'string') return type === 'STRING' && value.length > 0;
  if (typeof value === 'boolean') return type === 'BOOLEAN';
  return type === 'INT'
    ? Number.isInteger(value)
    : (type === 'FINITE' || type === 'NUMBER') && Number.isFinite(value);
}

/** Whether it is `[REF, { name }]` with no message of its own, and so means just its target. */
export function isBareRef(typeset: unknown): typeset is ['REF', Args] {
  if (!Array.isArray(typeset) || typeset.length !== 2 || typeset[0] !== 'REF') return false;
  return typeof typeset[1]?.name === 'string' && Object.keys(typeset[1]).length === 1;
}

/** Whether a shape starts with `[STRING, { oneOf: tag }]`, and the value has another tag. */
export function hasOtherTag(value: unknown, shape: unknown): boolean {
  if ((shape as Args | undefined)?.constructor !== Object || !isAnyObject(value)) return false;
  for (const key in shape as Args) {
    const typeset = (shape as Dictionary)[key];
    if (!Array.isArray(typeset) || typeset.length !== 2 || typeset[0] !== 'STRING') return false;
    const { oneOf, exp, format } = (typeset[1] ?? {}) as Args;
    const isOwn = Object.prototype.hasOwnProperty.call(shape, key);
    return (
      isOwn &&
      typeof oneOf === 'string' &&
      exp === undefined &&
      format === undefined &&
      value[key] !== oneOf
    );
  }
  return false;
}
