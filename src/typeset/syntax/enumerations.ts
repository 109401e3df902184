import { Enumeration } from './Enumeration';
import { GRAMMAR } from './grammar';
import { EXPECTED, OPTIONAL, REQUIRED, TRUTHY } from './qualifiers';
import type { TypeName } from './Typeset';

function enumerate<const Members extends Record<string, string>>(
  members: Members,
  name: string,
): Enumeration<Members[keyof Members]> & Readonly<Members> {
  return new Enumeration(members, name) as Enumeration<Members[keyof Members]> & Members;
}

function typeNames(): { [Name in TypeName]: Name } {
  const pairs = Object.keys(GRAMMAR).map((name) => [name, name]);
  return Object.fromEntries(pairs);
}

/**
 * Every type, by name.
 * @example rtv.types.verify(name); // throws unless `name` is a type
 */
export const types = /*#__PURE__*/ enumerate(/*#__PURE__*/ typeNames(), 'types');

/**
 * Every qualifier, by name.
 * @example rtv.qualifiers.OPTIONAL; // '?'
 */
export const qualifiers = /*#__PURE__*/ enumerate(
  { EXPECTED, OPTIONAL, REQUIRED, TRUTHY },
  'qualifiers',
);
