import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { settle } from './operate';

/**
 * Fills what is `undefined` with a fresh copy of its `default`. It does not verify.
 * @example withDefaults({}, { port: [INT, { default: 8080 }] }); // { port: 8080 }
 */
export function withDefaults(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return settle('fill', value, typeset, options);
}
