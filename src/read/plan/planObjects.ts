import { entryOf } from '../../predicate/entryOf';
import {
  isAnyObject,
  isClassObject,
  isInstance,
  isObject,
  isPlainObject,
} from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { withLastResort } from '../../run/Branches';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args } from '../../typeset/syntax/Typeset';
import type { Alternative, Node, ShapeType } from '../../typeset/tree/Node';
import { namesKey } from '../../validator/shape';
import { type Plan, planOf } from '../state/Plan';
import type { Site } from '../state/Site';
import { Field, type FieldFacts } from '../steps/Field';
import { intersection } from '../steps/intersection';
import { opaque, record, shape, type ShapeFacts } from '../steps/objects';
import type { Planning } from './Planning';
import { CODING, SAME_AS, seesParent } from './Traits';

type ShapeAlternative = Alternative<ShapeType>;

/** A node that the typeset only implies: one type, with the typesets that it holds. */
function impliedNode(like: Node, source: [type: string, args: Args], list: readonly Node[]): Node {
  const [type, args] = source;
  const alternatives: Alternative[] = [];
  const node = {
    ...like,
    source,
    alternatives,
    qualifier: REQUIRED,
    validator: undefined,
    name: undefined,
  };
  const rules = { list: args.$ };
  alternatives.push({
    type,
    args,
    rules,
    node,
    list,
    props: [],
    patterns: [],
  } as unknown as Alternative);
  return node;
}

function testOf({ type, rules: { ctor } }: ShapeAlternative): (value: unknown) => boolean {
  if (type === 'OBJECT') return isObject;
  if (type === 'PLAIN_OBJECT') return isPlainObject;
  if (type === 'ANY_OBJECT') return isAnyObject;
  return (value) => isClassObject(value) && (!ctor || isInstance(value, ctor));
}

/** What the step needs for the keys that a shape names. */
function factsOfShape(type: ShapeAlternative, site: Site, planning: Planning): ShapeFacts {
  const { rules, props } = type;
  const keys = props.map(([key]) => key);
  const stated = rules.shape === undefined ? keys : Object.keys(rules.shape);
  return {
    site,
    showsDraft: props.some(([, node]) => seesParent(node)),
    namesAllKeys: rules.shape !== undefined && rules.$rest === undefined,
    hasCoding: type.type !== 'OBJECT' && planning.traits.childHas(type, CODING),
    copiedAs: site,
    isOfType: testOf(type),
    keys,
    fields: props.map(([, node]) => planning.fieldOf(node)),
    skipped: stated.length === keys.length ? [] : stated.filter((key) => !rules.shape?.[key]),
    own: rules.own,
    expects: rules.exact ? (key) => namesKey(rules, key) : undefined,
    names: undefined,
    fieldPastShape: undefined,
  };
}

/** The field for a key under `$patterns` or `$rest`. Several patterns read one member as an intersection. */
function fieldsPastShape(type: ShapeAlternative, planning: Planning): ShapeFacts['fieldPastShape'] {
  const { patterns } = type;
  const rest = type.rest && new Field(planning.fieldOf(type.rest));
  const byMatches = new Map<string, Field>();

  function fieldOfAll(nodes: readonly Node[]): FieldFacts {
    if (nodes.length === 1) return planning.fieldOf(nodes[0]);
    const source: [string, Args] = ['ALL_OF', { $: nodes.map((node) => node.source) }];
    return planning.fieldOf(impliedNode(type.node, source, nodes), 'of patterns');
  }

  return (key) => {
    const matching = [...patterns.keys()].filter((i) => matches(patterns[i][0], key));
    if (matching.length === 0) return rest && !namesKey(type.rules, key) ? rest : undefined;
    // Keys come from strangers, and there are many ways to match many patterns.
    if (byMatches.size > 1000) byMatches.clear();
    return entryOf(
      byMatches,
      matching.join(),
      () => new Field(fieldOfAll(matching.map((i) => patterns[i][1]))),
    );
  };
}

export function planShape(type: ShapeAlternative, site: Site, planning: Planning): Plan {
  const { keys: names } = type;
  const looksPastShape = (type.rest ?? names ?? type.rules.patterns) !== undefined;
  if (!type.rules.shape && !looksPastShape) return planOf(opaque, { site, isOfType: testOf(type) });
  const named = factsOfShape(type, site, planning);
  if (!looksPastShape) return planOf(shape, named);

  const others = [type.rest, names, ...type.patterns.map(([, node]) => node)].flatMap(
    (node) => node ?? [],
  );
  const pastShape = {
    names: names && planning.planOf(names),
    fieldPastShape: fieldsPastShape(type, planning),
    showsDraft: named.showsDraft || others.some(seesParent),
  };
  if (type.patterns.length === 0) return planOf(shape, { ...named, ...pastShape });
  // The shape and a pattern may read one key, so they are the two branches of an intersection.
  const unnamed = { ...named, ...pastShape, keys: [], fields: [], expects: undefined };
  return planOf(intersection, {
    site,
    branches: [planOf(shape, named), planOf(shape, unnamed)],
    joins: 'shape and patterns',
    threads: planning.work.prepares,
    recalls: planning.traits.childHas(type, SAME_AS),
    unknownKeysOf: undefined,
  });
}

/** The shape that a branch is, if it states nothing but its keys. */
function bareShapeOf(node: Node, planning: Planning): ShapeAlternative | undefined {
  const [only, other] = node.alternatives;
  if (only?.type !== 'OBJECT' || other || node.validator || planning.isFaulty(node))
    return undefined;
  const { shape, exact, own, $rest, $names, patterns } = only.rules;
  const isBare =
    shape !== undefined &&
    !(
      exact ||
      own ||
      $rest ||
      $names ||
      patterns ||
      only.args?.codec ||
      only.args?.transform ||
      only.pipe
    ) &&
    !planning.traits.isPrepared(only);
  // A validator in an intersection sees the later keys of its parent drafted too.
  return isBare && !only.props.some(([, member]) => seesParent(member)) ? only : undefined;
}

/** One shape for an intersection of bare shapes that have no key in common; else undefined. */
export function planMergedShapes(branches: readonly Node[], planning: Planning): Plan | undefined {
  const types = branches.map((node) => bareShapeOf(node, planning));
  if (types.length === 0 || !types.every((type) => type?.node.qualifier === REQUIRED))
    return undefined;
  const shapes = types as ShapeAlternative[];
  const entries = shapes.flatMap(({ rules }) => Object.entries(rules.shape as Args));
  if (new Map(entries).size < entries.length) return undefined;

  const [first] = shapes;
  const $ = Object.fromEntries(entries);
  const merged = {
    ...first,
    rules: { ...first.rules, shape: $ },
    props: shapes.flatMap(({ props }) => props),
  };
  const site = {
    typeset: first.node.source,
    qualifier: REQUIRED,
    type: first.type,
    args: first.args,
  };
  const copiedAs = { type: first.type, args: { $ } };
  const plan = planOf(shape, {
    ...factsOfShape(merged as ShapeAlternative, site, planning),
    copiedAs,
  });
  return planning.work.replace?.(plan) ?? plan;
}

export function planRecord(type: Alternative<'HASH_MAP'>, site: Site, planning: Planning): Plan {
  const { rules, item, rest: map } = type;
  const source = map && (withLastResort(item?.source, map.source) as [string, Args]);
  return planOf(record, {
    site,
    rules,
    showsDraft: item !== undefined && seesParent(item),
    namesAllKeys: false,
    hasCoding: false,
    copiedAs: site,
    values: item && planning.fieldOf(item),
    valuesOrMaps: source && planning.fieldOf(impliedNode(type.node, source, [item as Node, map])),
  });
}
