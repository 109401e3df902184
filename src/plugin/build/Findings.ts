/** What became of one exported reader: its printed code, or why there is none. */
export type Printed = { readonly code: string } | { readonly cause: string };

/** What running a module has shown. */
export interface Findings {
  /** By the name of the export. */
  readonly readers: Readonly<Record<string, Printed>>;
  /** Whether the builders that check nothing would make another typeset. */
  readonly needsChecks: boolean;
}

/** What the child process is asked, and what it answers. */
export interface Request {
  readonly code: string;
  /** How errors are to name the module. */
  readonly label: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export type ChildReply = Findings | { readonly error: string };
