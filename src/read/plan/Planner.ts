import { entryOf } from '../../predicate/entryOf';
import { isShapeType } from '../../typeset/syntax/grammar';
import { branchesOf } from '../../typeset/syntax/parts';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { withinScope } from '../../typeset/syntax/scope';
import type { Args, Options } from '../../typeset/syntax/Typeset';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';
import {
  type Alternative,
  childrenOf,
  isWrapper,
  type Node,
  type Tree,
} from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import { isCodec, NOT_A_CODEC } from '../codecRules';
import { lazy, type Plan, planOf } from '../state/Plan';
import type { Site } from '../state/Site';
import { converted, preprocessed, withFallback } from '../steps/additions';
import { type Change, coded, type CodedFacts } from '../steps/coded';
import { Field, type FieldFacts } from '../steps/Field';
import { draftedFirst, intersection } from '../steps/intersection';
import { refined } from '../steps/refined';
import { admitting, holdingBack, inOrder, shared } from '../steps/wrappers';
import { PlannedField } from './PlannedField';
import type { Planning } from './Planning';
import { planIntersection, planType } from './planType';
import { planUnion } from './planUnion';
import {
  CODING,
  COUNTING,
  ONLOOKING,
  PREPARING,
  RECALLING,
  SAME_AS,
  STRIPPING,
  Traits,
} from './Traits';
import type { Work } from './Work';

/** Whether a type's rules depend on several of its value's members, or it hands one value to several typesets. */
function spansMembers({ type, args, rules, props }: Alternative): boolean {
  if (args === undefined) return false;
  if (type === 'ALL_OF' || type === 'SET' || type === 'MAP') return true;
  if (type === 'ARRAY') return rules.unique;
  if (type === 'ANY_OF') return rules.exclusive;
  if (type === 'HASH_MAP') return (rules.min ?? rules.max) !== undefined;
  return isShapeType(type) && (args.$patterns !== undefined || (!!args.$names && props.length > 0));
}

function siteOf({ type, args, node }: Alternative, typeset = node.source): Site {
  return { typeset, qualifier: node.qualifier, type, args };
}

/** Stands for a `codec` that is none, as when it has lost its functions to JSON. */
function brokenCodec(args: Args): CodedFacts['codec'] {
  return {
    decode() {
      throw new TypesetFault('malformed', NOT_A_CODEC, { culprit: args, path: ['codec'] });
    },
  };
}

/** Turns a resolved typeset into a plan. It works out all that does not depend on a value. */
export class Planner implements Planning {
  readonly traits: Traits;
  private readonly sharedPlans = new Map<Node, Plan>();

  constructor(
    readonly tree: Tree,
    readonly options: Options,
    readonly work: Work,
    private readonly faults?: ReadonlyMap<Node, TypesetFault>,
  ) {
    this.traits = new Traits(tree, options, work);
  }

  /** With `work.faulty`, the faults of a typeset are thrown only once a value leads to them, as in a check. */
  static tolerant(typeset: unknown, options: Options, work: Work): Planner {
    let faults: Map<Node, TypesetFault> | undefined;
    const tree = resolve(typeset, options, {
      reads: true,
      report(path, { code, message }, node) {
        // Its path is whole, so it needs no culprit.
        const fault = new TypesetFault(code, message, { path });
        if (!work.faulty) throw fault;
        (faults ??= new Map()).set(node, fault);
      },
    });
    return new Planner(tree, options, work, faults);
  }

  isFaulty(node: Node): boolean {
    return this.faults?.has(node) === true;
  }

  fieldOf(node: Node, purpose?: 'of patterns'): FieldFacts {
    const inner = purpose ? this.planOfPatterns(node) : this.planOf(node);
    const plan = this.traits.nodeHas(node, SAME_AS) ? planOf(inOrder, { inner }) : inner;
    return new PlannedField(plan, node, this);
  }

  private planOfPatterns({ alternatives: [type] }: Node): Plan {
    return planIntersection(type as Alternative<'ALL_OF'>, siteOf(type), this, 'patterns');
  }

  fieldOfPart({ source, scope }: Pick<Node, 'source' | 'scope'>): FieldFacts {
    const planner = Planner.tolerant(withinScope(source, scope), this.options, this.work);
    return planner.fieldOf(planner.tree.root);
  }

  planOf(node: Node): Plan {
    const isShared =
      node.name !== undefined || this.tree.reused.has(node) || node.alternatives[0]?.rest === node;
    if (!isShared || node.alternatives.every((type) => !type.pipe && childrenOf(type).length === 0))
      return this.planOfTypeset(node);
    // It may hold itself, so it is planned only when a value first comes to it.
    const target = lazy(() => this.planOfTypeset(node));
    return entryOf(this.sharedPlans, node, () =>
      planOf(shared, { target, recalls: this.traits.nodeHas(node, RECALLING) }),
    );
  }

  private planOfTypeset(node: Node): Plan {
    const [first, second] = node.alternatives;
    const sound = second ? this.planOfList(node) : first && this.planOfSoleType(first);
    const fault = this.faults?.get(node);
    return fault ? this.withQualifier(this.work.faulty?.(fault, sound) as Plan, node) : sound;
  }

  /** In order: the type and its members, the validator, and then the codec and the transform. */
  private planOfSoleType(type: Alternative): Plan {
    const { node } = type;
    const site = siteOf(type);
    // A `REF` with only a name means just its target.
    const isAlias = type.type === 'REF' && Object.keys(type.args as Args).length === 1;
    let plan = isAlias ? this.planOf(type.item as Node) : planType(type, site, this);
    const isSpanning = spansMembers(type);
    const isMerged = type.type === 'ALL_OF' && plan.make !== intersection;
    plan = this.work.replace?.(plan) ?? plan;
    if (isSpanning && !isMerged && this.work.prepares) {
      const has = (trait: number): boolean => this.traits.typeHas(type, trait);
      const judgesOutput = has(COUNTING) && has(STRIPPING) && !has(CODING | RECALLING | ONLOOKING);
      plan = planOf(draftedFirst, { inner: plan, recalls: has(RECALLING), judgesOutput });
    }
    plan = this.withValidator(this.withQualifier(plan, node), node, () => [site]);
    if (isSpanning || node.validator) plan = this.work.review?.(plan, site, node.scope) ?? plan;
    const mayLose = type.type === 'ANY_OF' || isSpanning;
    if (mayLose && this.traits.childHas(type, CODING)) plan = planOf(holdingBack, { inner: plan });
    plan = this.withCoding(plan, type, site);
    return this.traits.all & PREPARING ? this.withAdditions(plan, type, site) : plan;
  }

  private withAdditions(inner: Plan, type: Alternative, site: Site): Plan {
    const { args = {} } = type;
    const { preprocess, convert, fallback } = args;
    let plan = inner;
    if (typeof preprocess === 'function') {
      const field = new PlannedField(plan, type.node, this, type);
      plan = planOf(preprocessed, { site, change: preprocess as Change, field });
    }
    if (typeof convert === 'boolean') plan = planOf(converted, { inner: plan, convert });
    const hasFallback =
      fallback !== undefined ||
      ('fallback' in args && type.list.some(({ source }) => source === 'UNDEFINED'));
    return hasFallback ? planOf(withFallback, { inner: plan, fallback }) : plan;
  }

  /** A list of several types is a union of typesets that have one each. */
  private planOfList(node: Node): Plan {
    const { scope, qualifier } = node;
    const sources = branchesOf({ typeset: node.source });
    const nodes = node.alternatives.map((type, i): Node => {
      const own: Alternative[] = [];
      const branch = { ...node, source: sources[i], alternatives: own, validator: undefined };
      own.push({ ...type, node: branch });
      return branch;
    });
    const plans = nodes.map((branch) => this.planOfSoleType(branch.alternatives[0]));
    const site: Site = { typeset: node.source, qualifier, type: 'ANY_OF', args: undefined };
    let plan = planUnion(
      { site, scope, nodes, plans, tellsBranch: node.validator !== undefined },
      this,
    );
    plan = this.withQualifier(plan, node);
    plan = this.withValidator(plan, node, () => node.alternatives.map((type) => siteOf(type)));
    if (node.validator) plan = this.work.review?.(plan, site, scope) ?? plan;
    return this.traits.nodeHas(node, CODING) ? planOf(holdingBack, { inner: plan }) : plan;
  }

  private withQualifier(inner: Plan, { qualifier }: Node): Plan {
    return qualifier === REQUIRED ? inner : planOf(admitting, { inner, qualifier });
  }

  private withValidator(inner: Plan, { validator }: Node, sites: () => Site[]): Plan {
    return validator ? planOf(refined, { inner, validator, sites: sites() }) : inner;
  }

  private withCoding(inner: Plan, type: Alternative, site: Site): Plan {
    const { args, pipe } = type;
    const stated = this.work.decodes ? args?.codec : undefined;
    const transform = this.work.transforms ? args?.transform : undefined;
    if (args === undefined || (stated === undefined && typeof transform !== 'function' && !pipe))
      return inner;
    const decoded = isCodec(stated) && stated.$;
    return planOf(coded, {
      inner,
      site,
      isWrapper: isWrapper(type),
      codec: stated === undefined || isCodec(stated) ? stated : brokenCodec(args),
      decoded: decoded
        ? lazy(() => this.fieldOfPart({ source: decoded, scope: type.node.scope }).plan)
        : undefined,
      transform: typeof transform === 'function' ? (transform as Change) : undefined,
      pipe: pipe && new Field(this.fieldOf(pipe)),
    });
  }
}
