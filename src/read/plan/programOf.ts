import { locate } from '../../typeset/syntax/locate';
import type { Program } from '../perform';
import { Field } from '../steps/Field';
import { KEPT_TELLER } from './KeptTeller';
import type { Planner } from './Planner';

/** The linked plan of a whole typeset. */
export function programOf(planner: Planner): Program {
  const { root } = planner.tree;
  return {
    typeset: root.source,
    root: new Field(planner.fieldOf(root)),
    teller: KEPT_TELLER,
    locate,
  };
}
