import type { Unvalidated } from '../typeset/static/Behind';
import type { Shaped, ShapeIn } from '../typeset/static/Helpers';
import type { Change, Reshaped, ValidatorChoice } from '../typeset/static/Reshaped';
import type { Spelt } from '../typeset/static/Spelling';
import { glimpse } from '../typeset/syntax/print';
import { partsOrThrow } from '../typeset/tree/inspect';
import { invalid, shapeOf } from './behind';
import { type Entries, reshape } from './Reshaper';

function entriesToAdd(more: unknown): Entries {
  const { uses, validator } = partsOrThrow(more);
  const shape = shapeOf(uses[0]);
  if (shape && uses.length === 1 && !validator) return Object.entries(shape);
  throw invalid('extend', `expected one shape and no validator, got ${glimpse(more)}`);
}

/**
 * Adds the keys of a second shape to the first, given a choice for the validators on shapes.
 * @example const admin = extend(user, { level: INT }, { validator: 'drop' });
 */
export function extend<
  const T extends Shaped,
  const More extends Shaped,
  Choice extends ValidatorChoice,
>(
  typeset: Spelt<T>,
  more: Spelt<More> & Unvalidated<More>,
  options: { readonly validator: Choice },
): Reshaped<T, Change<'extend', ShapeIn<More>, Choice>>;
/**
 * Adds the keys of a second shape to the first. It replaces those that both have.
 * @example const admin = extend(user, { level: INT });
 */
export function extend<const T extends Shaped, const More extends Shaped>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
  more: Spelt<More> & Unvalidated<More>,
): Reshaped<T, Change<'extend', ShapeIn<More>, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function extend(typeset: unknown, more: unknown, options?: unknown): unknown {
  const added = entriesToAdd(more);
  return reshape(typeset, {
    helper: 'extend',
    options,
    change: (entries) => [...entries, ...added],
  });
}
