import type { Rule } from '../../result/Failure';
import type { IssueCode } from '../../typeset/syntax/Issue';
import type { List } from '../../typeset/syntax/parts';
import type { Path } from '../../typeset/syntax/print';
import type { QualifiedTypeset, TypeName } from '../../typeset/syntax/Typeset';

/** The type that a printed step stands for. `messages` are its own and its wrappers', nearest first. */
export type PrintedSite = readonly [
  mismatch: QualifiedTypeset,
  type: TypeName,
  noun?: string,
  messages?: List,
];

/** What an issue says of a broken rule. `tail` leads on from the value that broke it. */
export type Words = readonly [
  rule: Rule,
  code: IssueCode,
  message: string,
  params?: Record<string, unknown>,
  tail?: Readonly<Path>,
];

/** An issue on its way up. Each container puts its key before the paths. */
export interface Flaw {
  readonly site: PrintedSite;
  readonly value: unknown;
  readonly rule: Rule;
  words: Words;
  path: Path;
  /** The `path`, `mismatch` and `rootCause` of an error, should this be its first issue. */
  trail: string[];
  blamed: QualifiedTypeset;
  grounds: Error | string | undefined;
}
