import { locate } from '../../typeset/syntax/locate';
import type { Program } from '../perform';
import { Field } from '../steps/Field';
import { KEPT_TELLER } from './KeptTeller';
import type { Planner } from './Planner';
import { CALLING } from './Traits';

/** The linked plan of a whole typeset. */
export function programOf(planner: Planner): Program {
  const { root } = planner.tree;
  const field = planner.fieldOf(root);
  return {
    typeset: root.source,
    root: new Field(field),
    hasPathKeys:
      planner.work.pathGuardOf?.(root) ?? ((input) => field.nester?.hasPathKeys(input) === true),
    callsWithin: root.alternatives.some((type) => planner.traits.childHas(type, CALLING)),
    teller: KEPT_TELLER,
    locate,
  };
}
