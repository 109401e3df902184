export type IssueCode =
  | 'invalid_type'
  | 'missing'
  | 'too_small'
  | 'too_big'
  | 'not_one_of'
  | 'not_multiple_of'
  | 'not_unique'
  | 'not_same'
  | 'invalid_format'
  | 'invalid_key'
  | 'unexpected_key'
  | 'no_match'
  | 'ambiguous'
  | 'forbidden'
  | 'custom'
  | 'too_deep'
  | 'too_many_issues';

/** An issue, short of the type of a typeset. `Typeset.ts` supplies that. */
export interface IssueOf<Mismatch> {
  code: IssueCode;
  /** Strings for keys, numbers for indexes. */
  path: (string | number)[];
  message: string;
  /** The typeset that refused the value at `path`. */
  mismatch: Mismatch;
  /** The broken rule's argument, such as `{ min: 18 }`. */
  params?: Record<string, unknown>;
}
