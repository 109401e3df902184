import { shapeOf as shapeOfType } from '../helpers/behind';
import type { ShapesOf } from '../typeset/static/Behind';
import type { Shaped } from '../typeset/static/Helpers';
import { leavesBehind } from '../typeset/syntax/behind';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { BuilderCall } from './BuilderCall';

/**
 * The keys of an object's typeset, each with its own, to spread into another. The object's arguments and
 * tests are left behind.
 * @example const admin = t.object({ ...t.shapeOf(user), level: t.int() });
 */
/*#__NO_SIDE_EFFECTS__*/
export function shapeOf<const T extends Shaped>(typeset: T): ShapesOf<T, 'top'> {
  const call = new BuilderCall('t.shapeOf()');
  call.member('the typeset', typeset);
  const leaves = tolerantly(() => leavesBehind(typeset, undefined)) ?? [];
  const [only, other] = leaves.filter(({ type }) => type !== 'NULL' && type !== 'UNDEFINED');
  const shape = only && !other ? shapeOfType(only) : undefined;
  if (!shape) throw call.error('expected the typeset of one object');
  if (only.scope)
    throw call.error('the keys of a recursive object mean nothing outside it; use t.extend');
  return { ...shape } as never;
}
