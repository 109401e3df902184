import type { QualifiedTypeset } from './Typeset';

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

/**
 * One thing wrong with a value. It holds keys of the value, never the value.
 * @example const [{ code, path, message }] = rtv.issues({ age: 9 }, { age: [INT, { min: 18 }] });
 */
export interface Issue {
  code: IssueCode;
  /** Strings for keys, numbers for indexes. */
  path: (string | number)[];
  message: string;
  /** The typeset that refused the value at `path`. */
  mismatch: QualifiedTypeset;
  /** The broken rule's argument, such as `{ min: 18 }`. */
  params?: Record<string, unknown>;
}
