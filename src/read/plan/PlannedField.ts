import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args } from '../../typeset/syntax/Typeset';
import { leavesOf, typesBehind } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { defaultArgsIn } from '../input/defaults';
import { readsFields } from '../input/forms';
import { Nester } from '../input/Nester';
import { isIndex } from '../input/routes';
import type { Plan } from '../state/Plan';
import type { Site } from '../state/Site';
import type { FieldFacts, FieldRules, Unsent } from '../steps/Field';
import type { Planning } from './Planning';
import { PREPARING } from './Traits';
import { TypeGuide } from './TypeGuide';

function unsentOf(node: Node): Unsent | undefined {
  const leaves = leavesOf(node).filter(({ type }) => type !== 'NULL');
  const [only, ...others] = leaves;
  if (!only || others.some(({ type }) => type !== only.type)) return undefined;
  const choices = leaves.flatMap(({ type, args }) => (type === 'LITERAL' ? args?.oneOf : []));
  const isBox = choices.includes(false) && choices.every((one) => typeof one === 'boolean');
  if (only.type === 'BOOLEAN' || isBox) return 'unticked';
  if (only.type === 'ARRAY' || only.type === 'SET') return 'unselected';
  // A group may hold nothing but unticked boxes.
  const isGroup = others.length === 0 && readsFields(only) && only.type !== 'CUSTOM';
  return isGroup ? 'empty group' : undefined;
}

/** Most fields never get an absent value or a form, so each fact is worked out when it is first asked for. */
export class PlannedField implements FieldFacts {
  declare readonly plan: Plan;
  declare readonly node: Node;
  declare readonly convert: boolean | undefined;
  declare readonly preprocess: FieldFacts['preprocess'];
  declare private readonly planning: Planning;
  // Each is `null` until it has been worked out.
  declare private knownDefault: Args | undefined | null;
  declare private knownUnsent: Unsent | undefined | null;
  declare private knownNester: Nester | undefined | null;

  /** `done` is a type whose `preprocess` has had the value already. */
  constructor(plan: Plan, node: Node, planning: Planning, done?: Alternative) {
    const types = planning.traits.nodeHas(node, PREPARING) ? typesBehind(node) : [];
    const first = types.find((type) => type !== done && type.args?.preprocess);
    this.convert = types.find(({ args }) => typeof args?.convert === 'boolean')?.args
      ?.convert as boolean;
    this.preprocess = first && (first.node === node && !node.alternatives[1] ? 'own' : 'behind');
    this.plan = plan;
    this.node = node;
    this.planning = planning;
    this.knownDefault = this.knownUnsent = this.knownNester = null;
  }

  get site(): Site {
    return { typeset: this.node.source, qualifier: REQUIRED, type: 'ANY', args: undefined };
  }

  get fills(): boolean {
    return this.planning.work.fills;
  }

  get defaultArgs(): Args | undefined {
    if (this.knownDefault !== null) return this.knownDefault;
    return (this.knownDefault = this.planning.work.prepares
      ? defaultArgsIn(this.node.source, this.node.scope)
      : undefined);
  }

  get unsent(): Unsent | undefined {
    return this.knownUnsent === null ? (this.knownUnsent = unsentOf(this.node)) : this.knownUnsent;
  }

  get operationRules(): FieldRules | undefined {
    return this.planning.work.fieldRules;
  }

  get takesIndexes(): boolean {
    return leavesOf(this.node).some(
      ({ type, rest, props }) => type === 'HASH_MAP' || rest || props.some(([key]) => isIndex(key)),
    );
  }

  get nester(): Nester | undefined {
    if (this.knownNester !== null) return this.knownNester;
    const leaves = leavesOf(this.node);
    return (this.knownNester = leaves.some(readsFields)
      ? new Nester(new TypeGuide(leaves))
      : undefined);
  }
}
