import type { Path } from '../../typeset/syntax/print';
import { InvalidTypeset } from '../../typeset/syntax/TypesetFault';
import type { Tree } from '../../typeset/tree/Node';
import type { Program } from '../perform';
import { Field } from '../steps/Field';
import { KEPT_TELLER } from './KeptTeller';
import type { Planner } from './Planner';
import { CALLING } from './Traits';

/** Where a typeset or its arguments stand. What a `CUSTOM` type checks against is no part of the tree. */
export function placeIn({ nodes }: Tree, part: unknown): Readonly<Path> {
  const type = nodes
    .flatMap(({ alternatives }) => alternatives)
    .find(({ args }) => args && args === part);
  return nodes.find(({ source }) => source === part)?.path ?? type?.argsPath ?? [];
}

/** The linked plan of a whole typeset. */
export function programOf(planner: Planner): Program {
  const { root } = planner.tree;
  return {
    typeset: root.source,
    root: new Field(planner.fieldOf(root)),
    callsWithin: root.alternatives.some((type) => planner.traits.childHas(type, CALLING)),
    teller: KEPT_TELLER,
    locate: (fault) =>
      new InvalidTypeset(fault.pathFrom(placeIn(planner.tree, fault.where.culprit)), fault.message),
  };
}
