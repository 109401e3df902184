import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { settle } from './operate';

/**
 * Converts text from a form, a query string or the environment, where there is one obvious
 * reading, and leaves the rest for verification to refuse.
 * @example convert(new URLSearchParams('page=2'), { page: INT }); // { page: 2 }
 */
export function convert(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return settle('convert', value, typeset, options);
}
