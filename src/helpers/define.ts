import type { Spelt } from '../typeset/static/Spelling';
import type { TypesetLike } from '../typeset/syntax/Typeset';

/**
 * Returns its argument with its literal types kept, so that it needs no `as const`.
 * @example const todo = define({ title: STRING, due: [EXPECTED, DATE] });
 */
/*#__NO_SIDE_EFFECTS__*/
export function define<const T extends TypesetLike>(typeset: Spelt<T>): T {
  return typeset;
}
