import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { settle } from './operate';

/**
 * Removes the keys outside the typeset's shapes, and keeps whole what it does not look into.
 * @example clean({ id: 1, password: 'x' }, { id: INT }); // { id: 1 }
 */
export function clean(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return settle('clean', value, typeset, options);
}
