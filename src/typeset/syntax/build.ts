import { defined } from '../../predicate/objects';
import { isDictionary, type List } from './parts';
import type { Args, TypeName, Typeset } from './Typeset';

// For the entries that translate into typesets: each writes the shortest form, as a person would.

/** A type with those of its arguments that are defined. */
export function typed(type: TypeName, args: Args = {}): Typeset {
  const given = defined(args);
  const count = Object.keys(given).length;
  if (count === 0) return type;
  const isBareShape = type === 'OBJECT' && count === 1 && isDictionary(args.$);
  return (isBareShape ? args.$ : [type, given]) as Typeset;
}

export function allOf(typesets: List): Typeset {
  return typesets.length === 1 ? (typesets[0] as Typeset) : typed('ALL_OF', { $: typesets });
}

/** Bounds that hold even when they cross, where a type by itself would ignore its `max`. */
export function bounded(type: TypeName, args: Args): Typeset {
  const { min, max } = args as { min?: number; max?: number };
  if (min === undefined || max === undefined || min <= max) return typed(type, args);
  return allOf([typed(type, { ...args, max: undefined }), typed(type, { max })]);
}

/** The `own` argument for a shape: needed only if every object inherits one of its keys. */
export function ownIfNeeded(shape: Args): true | undefined {
  return Object.keys(shape).some((key) => key in Object.prototype) || undefined;
}
