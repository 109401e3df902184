import { isAnyObject } from '../predicate/objects';
import type { Literals, ShapeIn } from '../typeset/static/Helpers';
import { glimpse } from '../typeset/syntax/print';
import { shapeIn } from './shapes';

function entriesOf(object: unknown, helper: string): [string, unknown][] {
  if (isAnyObject(object)) return Object.entries(object);
  throw new Error(`Invalid argument for ${helper}: expected an object, got ${glimpse(object)}`);
}

/**
 * Takes the keys of a shape, or of any other object.
 * @example const colorName = keyOf({ red: '#f00', blue: '#00f' });
 */
/*#__NO_SIDE_EFFECTS__*/
export function keyOf<const T extends object>(
  object: T,
): Literals<`${keyof ShapeIn<T> & (string | number)}`> {
  const entries = entriesOf(Array.isArray(object) ? shapeIn(object, 'keyOf') : object, 'keyOf');
  return ['LITERAL', { oneOf: entries.map(([key]) => key as never) }];
}

/**
 * Takes the values of a TypeScript enum, or of an object of constants.
 * @example const status = enumOf(Status);
 */
/*#__NO_SIDE_EFFECTS__*/
export function enumOf<const T extends Readonly<Record<string, string | number>>>(
  members: T,
): Literals<
  T[Exclude<keyof T, number extends keyof T ? (string extends keyof T ? never : number) : never>]
> {
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key;
  const entries = entriesOf(members, 'enumOf').filter((entry) => !isReverse(entry));
  return ['LITERAL', { oneOf: [...new Set(entries.map(([, value]) => value as never))] }];
}
