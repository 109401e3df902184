import type { TypesetFault } from '../../typeset/syntax/TypesetFault';
import type { Node } from '../../typeset/tree/Node';
import type { Plan } from '../state/Plan';
import type { Site } from '../state/Site';
import type { FieldRules } from '../steps/Field';

/** What a plan is to do besides checking. A read does it all, and each value operation one part. */
export interface Work {
  /** Whether it converts, tidies or fills, so that a draft can differ from its value. */
  readonly prepares: boolean;
  readonly tidies: boolean;
  readonly fills: boolean;
  readonly decodes: boolean;
  /** Applies each `transform`, and takes the output of each Standard Schema. */
  readonly transforms: boolean;
  /** Has the last word on each typeset whose rules could depend on several members of its value. */
  readonly review?: ((inner: Plan, site: Site, scope: Node['scope']) => Plan) | undefined;
  /** The plan for a typeset with a fault, given that for its sound types. */
  readonly faulty?: (fault: TypesetFault, sound: Plan | undefined) => Plan;
  readonly fieldRules?: FieldRules;
  /** May stand another plan in for that of a shape or an array, as generated code does. */
  readonly replace?: ((plan: Plan) => Plan) | undefined;
}

export const READING: Work = {
  prepares: true,
  tidies: true,
  fills: true,
  decodes: true,
  transforms: true,
};
