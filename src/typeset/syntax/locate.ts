import { holdingOf } from './holding';
import { partsOf } from './parts';
import type { Path } from './print';
import { InvalidTypeset, tolerantly, type TypesetFault } from './TypesetFault';

// Bounds the total length of the paths, as a typeset made by getters can be endless.
const BUDGET = 2_000_000;

/** Turns a fault that the interpreter met somewhere in `root` into an error with its place. */
export function locate(fault: TypesetFault, root: unknown): Error {
  const { culprit } = fault.where;
  const places = new Map<unknown, Path>([[root, []]]);
  let spent = 0;
  function add(part: unknown, place: Path): void {
    spent += place.length + 10;
    if (!places.has(part)) places.set(part, place);
  }

  for (const [typeset, place] of places) {
    if (places.has(culprit) || spent > BUDGET) break;
    for (const { type, args = {}, index, isShorthand } of tolerantly(() => partsOf(typeset).uses) ??
      []) {
      const here = index === undefined ? place : [...place, isShorthand ? index : index + 1];
      if (args === culprit) add(args, here);
      for (const [key, arg] of Object.entries(args)) {
        const holding = holdingOf(type, key);
        if (!holding || !arg) continue;
        const inner = isShorthand ? here : [...here, key];
        if (holding === 'one') add(arg, inner);
        else for (const [name, part] of Object.entries(arg)) add(part, [...inner, name]);
      }
    }
  }
  // What a `CUSTOM` type checks against is no part of the root, and is its own.
  return new InvalidTypeset(fault.pathFrom(places.get(culprit) ?? []), fault.message);
}
