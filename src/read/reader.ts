import { snapshotOf } from '../impl/snapshot';
import type { Input, Output } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import { copyOfPart } from '../typeset/syntax/copy';
import type { TypesetLike } from '../typeset/syntax/Typeset';
import { resolve } from '../typeset/tree/resolve';
import { assertRules } from './assertRules';
import { assertCodecs } from './codecRules';
import type { Program } from './perform';
import { Planner } from './plan/Planner';
import { programOf } from './plan/programOf';
import { READING } from './plan/Work';
import { type Reader, readerOf } from './readerOf';
import { type ReadOptions, type ReadSetup, setupOf } from './ReadOptions';

/** Plans a snapshot of a typeset. It throws if that is invalid, or ignores a rule it states. */
export function plannedReader(
  typeset: unknown,
  given: ReadOptions | undefined,
  work = READING,
  link: (planner: Planner, setup: ReadSetup) => Program = programOf,
): Reader {
  const options = snapshotOf(given);
  const setup = setupOf(options);
  const tree = resolve(copyOfPart(typeset, []), options, { reads: true });
  assertCodecs(tree, options);
  if (options.lint !== false) assertRules(tree);
  return readerOf(link(new Planner(tree, options, work), setup), setup);
}

/**
 * A reader for a typeset as it is now. It throws if the typeset is invalid, or ignores a rule it states.
 * @example app.get('/', sValidator('query', reader(search, { convert: true })), handler);
 */
/*#__NO_SIDE_EFFECTS__*/
export function reader<const T extends TypesetLike>(
  typeset: Spelt<T>,
  options?: ReadOptions,
): Reader<Input<T>, Output<T>> {
  return plannedReader(typeset, options) as Reader<Input<T>, Output<T>>;
}
