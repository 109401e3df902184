import * as rtv from 'rtv-ts';
import * as builders from 'rtv-ts/builder';
import { codecs } from 'rtv-ts/value';

// All that a script can name. It reaches nothing else, so a link cannot run code of its own.

export type Names = Readonly<Record<string, unknown>>;

/** Stands for a function that uses a typeset, such as `verify`. A call of it gives that typeset. */
export class TypesetUser {
  constructor(readonly typesetAt: number) {}
}

function usersOf(typesetAt: number, names: readonly string[]): Names {
  return Object.fromEntries(names.map((name) => [name, new TypesetUser(typesetAt)]));
}

const { define, enumOf, keyOf, recursive, extend, deepPartial, partial, required, omit, pick } =
  rtv;
const HELPERS = {
  define,
  enumOf,
  keyOf,
  recursive,
  extend,
  deepPartial,
  partial,
  required,
  omit,
  pick,
};

/** The types and qualifiers, such as `STRING` and `OPTIONAL`. */
export const CONSTANTS: Names = Object.fromEntries(
  Object.entries(rtv).filter(([name]) => /^[A-Z_]+$/.test(name)),
);

export const BUILDERS: Names = { ...builders };

const MAIN: Names = {
  ...CONSTANTS,
  ...HELPERS,
  ...usersOf(0, ['compile']),
  ...usersOf(1, ['assert', 'check', 'is', 'issues', 'parse', 'verify']),
  types: CONSTANTS,
  qualifiers: CONSTANTS,
};

const READ: Names = {
  ...usersOf(0, ['reader', 'compileReader']),
  ...usersOf(1, ['read', 'readAsync', 'tryRead', 'tryReadAsync']),
};

const VALUE: Names = { codecs: { ...codecs } };

export const MODULES: Readonly<Record<string, Names>> = {
  'rtv-ts': MAIN,
  'rtv-ts/builder': BUILDERS,
  'rtv-ts/read': READ,
  'rtv-ts/value': VALUE,
};

/** What a script can name with no import. */
export const GLOBALS: Names = {
  ...MAIN,
  ...READ,
  ...VALUE,
  rtv: MAIN,
  t: BUILDERS,
  undefined,
  NaN,
  Infinity,
};

/** The functions that a script can call. They only make typesets. */
export const CALLABLE: ReadonlySet<unknown> = new Set([
  ...Object.values(BUILDERS),
  ...Object.values(HELPERS),
]);

/** The builders that add a function to a typeset, each with the place of that typeset among its arguments. */
export const FUNCTION_ADDERS: ReadonlyMap<unknown, number> = new Map<unknown, number>([
  [builders.refine, 0],
  [builders.superRefine, 0],
  [builders.transform, 0],
  [builders.preprocess, 1],
]);
