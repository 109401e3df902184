import type { Issue } from './Issue';
import type { Path } from './print';
import type { TypesetLike, Unchecked, ValidatorContext } from './Typeset';

/** What a `CUSTOM` type can do besides looking at its value. */
export interface CustomContext extends ValidatorContext {
  /** Checks a child and reports its issues, under `key` if given. Returns whether it passed. */
  check(value: unknown, typeset: TypesetLike, key?: string | number): boolean;
  /** Fails the value with an issue. `path` leads on from the value. */
  report(message: string, details?: { path?: Path; params?: Record<string, unknown> }): void;
  /** Empty when a check begins, and shared by every custom type in it. */
  state: Record<string, Unchecked>;
}

/** Passes and fails as a custom validator does, or fails through `context`. */
export type CustomType = (
  value: Unchecked,
  args: Readonly<Record<string, Unchecked>>,
  context: CustomContext,
) => unknown;

/**
 * Settings for one check, or for one compiled validator.
 * @example rtv.check(body, order, { exactShapes: true });
 */
export interface Options {
  /** Refuse keys outside any shape that has no `exact` or `$rest` of its own. */
  exactShapes?: boolean;
  /** How many objects and arrays deep a check may go. Default: 512. */
  maxDepth?: number;
  /** How many issues `issues` lists. Default: 100. */
  maxIssues?: number;
  /** String formats, by name. They take the place of built-in ones. */
  formats?: Readonly<Record<string, (text: string) => boolean>>;
  /** `CUSTOM` types, by name. */
  types?: Readonly<Record<string, CustomType>>;
  /** What `SAME_AS` compares with, by name. */
  values?: Readonly<Record<string, unknown>>;
  /** Rewords an issue that has no `message` argument; `undefined` keeps the default. */
  messages?: (issue: Issue) => string | undefined;
  /** For `compile`: `false` never generates code. Default: `true`. */
  jit?: boolean;
}

export const MAX_DEPTH = 512;
export const MAX_ISSUES = 100;

/** Reads a limit. One that is no number would switch itself off, so it is refused. */
export function limitOf(given: unknown, name: string, fallback: number): number {
  if (given === undefined) return fallback;
  if (typeof given === 'number' && given >= 0) return Math.floor(given);
  throw new Error(`Invalid option ${name}: expected a number of at least 0`);
}
