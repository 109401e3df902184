/** The options, short of the two types that mention typesets. `Typeset.ts` supplies those. */
export interface OptionsOf<Issue, CustomType> {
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
