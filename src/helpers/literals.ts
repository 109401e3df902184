import { isAnyObject } from '../predicate/objects';
import type { CommonKeys } from '../typeset/static/Behind';
import type { Literals } from '../typeset/static/Helpers';
import { glimpse } from '../typeset/syntax/print';
import { commonKeys } from './keys';

function entriesOf(object: unknown, helper: string): [string, unknown][] {
  if (isAnyObject(object)) return Object.entries(object);
  throw new Error(`Invalid argument for ${helper}: expected an object, got ${glimpse(object)}`);
}

/**
 * Takes the keys of a shape, or of any other object. A union has those common to its shapes.
 * @example const colorName = keyOf({ red: '#f00', blue: '#00f' });
 */
/*#__NO_SIDE_EFFECTS__*/
export function keyOf<const T extends object>(
  object: T,
): Literals<`${keyof CommonKeys<T> & (string | number)}`> {
  const keys = Array.isArray(object)
    ? commonKeys(object, 'keyOf')
    : entriesOf(object, 'keyOf').map(([key]) => key);
  return ['LITERAL', { oneOf: keys as never[] }];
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
