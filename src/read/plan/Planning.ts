import type { Options } from '../../typeset/syntax/Typeset';
import type { Node } from '../../typeset/tree/Node';
import type { Plan } from '../state/Plan';
import type { FieldFacts } from '../steps/Field';
import type { Traits } from './Traits';
import type { Work } from './Work';

/** What the plan of a type needs of the planner, in order to recurse. */
export interface Planning {
  readonly options: Options;
  readonly work: Work;
  readonly traits: Traits;
  /** Whether a node has a fault, and so lacks some of its types. */
  isFaulty(node: Node): boolean;
  planOf(node: Node): Plan;
  /** For a member of a container, or the whole input; or for the `ALL_OF` that several patterns imply. */
  fieldOf(node: Node, purpose?: 'of patterns'): FieldFacts;
  /** The same for a part of the typeset that is known by its source alone. */
  fieldOfPart(part: Pick<Node, 'source' | 'scope'>): FieldFacts;
}
