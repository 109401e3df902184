import type { Infer } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { Creator } from './Creator';
import { Walk } from '../walk/Walk';

/**
 * A valid value, from the typeset's defaults, bounds and formats. Where that is not enough, it
 * throws and names the place that needs a `default`.
 * @example create({ id: [INT, { min: 1 }], tags: [[STRING]] }); // { id: 1, tags: [] }
 */
export function create<const T extends TypesetLike>(typeset: Spelt<T>, options?: Options): Infer<T>;
export function create(typeset: unknown, options?: Options): unknown {
  const fill = new Walk(undefined, typeset, options);
  return new Creator(fill).one(fill.tree.root);
}
