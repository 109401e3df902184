import type { Input, Output } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import type { TypesetLike } from '../../typeset/syntax/Typeset';
import { READING } from '../plan/Work';
import { plannedReader } from '../reader';
import type { Reader } from '../readerOf';
import type { ReadOptions } from '../ReadOptions';
import { Generation } from './generated';

/**
 * The same reader as `reader` makes, with generated code where that is allowed.
 * @example const order = compileReader({ quantity: INT, placed: DATE }, { convert: true });
 */
/*#__NO_SIDE_EFFECTS__*/
export function compileReader<const T extends TypesetLike>(
  typeset: Spelt<T>,
  options?: ReadOptions,
): Reader<Input<T>, Output<T>> {
  if (options?.jit === false) return plannedReader(typeset, options) as Reader<Input<T>, Output<T>>;
  const generation = new Generation();
  const work = { ...READING, replace: generation.replace };
  const made = plannedReader(typeset, options, work, (planner, setup) =>
    generation.programOf(planner, setup),
  );
  return made as Reader<Input<T>, Output<T>>;
}
