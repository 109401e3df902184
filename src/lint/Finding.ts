import type { Path } from '../typeset/syntax/print';

/** A mistake in a typeset. */
export interface Finding {
  code:
    | 'invalid_typeset'
    | 'invalid_regex'
    | 'shape_without_$'
    | 'not_a_shape'
    | 'unknown_argument'
    | 'overridden_argument'
    | 'invalid_argument'
    | 'empty_range'
    | 'skipped_property'
    | 'unreachable'
    | 'invalid_default'
    | 'inherited_key'
    | 'async_function'
    | 'schema_after_type';
  /** Keys and indexes from the root of the typeset to the mistake. */
  path: Path;
  /** What is wrong, and the likely fix. */
  message: string;
}

export type Report = (code: Finding['code'], path: Readonly<Path>, message: string) => void;
