import { entryOf } from '../../predicate/entryOf';
import { LAST_RESORT } from '../../run/Branches';
import { valuesOfTag } from '../../typeset/rules/knownKeys';
import { schemaIn } from '../../typeset/syntax/foreign';
import { roleOf } from '../../typeset/syntax/roles';
import { GRAMMAR, isShapeType } from '../../typeset/syntax/grammar';
import { branchesOf, type List } from '../../typeset/syntax/parts';
import { admits, REQUIRED, TRUTHY } from '../../typeset/syntax/qualifiers';
import { typesBehind } from '../../typeset/tree/graph';
import type { Tag } from '../../typeset/tree/meant';
import { type Alternative, isWrapper, type Node } from '../../typeset/tree/Node';
import { rankedTags } from '../../typeset/tree/tags';
import { UnionFacts } from '../../typeset/tree/UnionFacts';
import { tidies } from '../input/scalars';
import { lazy, type Plan, planOf } from '../state/Plan';
import type { Site } from '../state/Site';
import { sortOf, SORTS, type TagFacts } from '../steps/candidates';
import { Field } from '../steps/Field';
import { union } from '../steps/union';
import type { Planning } from './Planning';
import { CODING, JUDGING_FUNCTION, PREPARING, RECALLING } from './Traits';

const EVERY_SORT = -1;
const bitOf = (sort: keyof typeof SORTS): number => 1 << SORTS[sort];

/** The sorts of value that a type may take as they are. */
function sortsOf(type: Alternative): number {
  const { kind } = GRAMMAR[type.type];
  if (type.type === 'LITERAL') {
    // Any object is compared with a listed one, and may prove too deep.
    const sortsOfOne = (one: unknown): number => {
      if (typeof one === 'object' && one !== null) return bitOf('array') | bitOf('object');
      return typeof one === 'string' ? bitOf('string') | bitOf('nullText') : 1 << sortOf(one);
    };
    return type.rules.oneOf.reduce((sorts: number, one) => sorts | sortsOfOne(one), 0);
  }
  if (kind === undefined) {
    const handsOn = isWrapper(type) && type.type !== 'NOT' && (type.item ?? type.list[0]);
    return handsOn ? 0 : EVERY_SORT;
  }
  if (kind === 'string') return bitOf('string') | bitOf('nullText');
  return kind in SORTS ? bitOf(kind as 'object') : bitOf('object') | bitOf('other');
}

/** Those that it may take besides, once they are converted. */
function convertedSortsOf({ type }: Alternative, takesAnyText: boolean): number {
  const absent = bitOf('undefined') | bitOf('null');
  // Where text is allowed, `'null'` is text.
  const nullText = takesAnyText ? 0 : bitOf('nullText');
  if (type === 'NULL') return nullText;
  if (type === 'TUPLE') return bitOf('object');
  if (type === 'ARRAY' || type === 'SET') return ~absent;
  const converts =
    type === 'LITERAL' || /^(?:string|number|bigint|boolean|Date)$/.test(GRAMMAR[type].kind ?? '');
  return converts ? ~(absent | bitOf('object') | bitOf('other') | bitOf('nullText')) | nullText : 0;
}

/** The sorts that `optional`, `nullable` and the like let in, past the typeset that they hold. */
function sortsLetIn({ site: { args }, nodes }: UnionParts): number {
  const others = nodes
    .slice(1)
    .map(({ source, validator }) => (roleOf(validator) === 'absence' ? 'UNDEFINED' : source));
  const isWidening =
    args && !args.exclusive && others.every((one) => one === 'NULL' || one === 'UNDEFINED');
  if (!isWidening) return 0;
  return (
    (others.includes('NULL') ? bitOf('null') : 0) |
    (others.includes('UNDEFINED') ? bitOf('undefined') : 0)
  );
}

function admittedSorts({ node: { qualifier } }: Alternative): number {
  if (qualifier === TRUTHY) return EVERY_SORT;
  return (
    (admits(qualifier, null) ? bitOf('null') : 0) |
    (admits(qualifier, undefined) ? bitOf('undefined') : 0)
  );
}

/** The shape that is all there is to a branch, behind its names. */
function soleShapeOf(node: Node): Alternative | undefined {
  const [only, other] = node.alternatives;
  if (
    only === undefined ||
    other !== undefined ||
    only.args?.preprocess ||
    'fallback' in (only.args ?? {})
  )
    return undefined;
  if (isShapeType(only.type)) return only.patterns.length > 0 || only.args?.own ? undefined : only;
  if (only.type === 'ANY_OF' && only.list.length === 1) return soleShapeOf(only.list[0]);
  return only.type === 'REF' || only.type === 'SCOPE' ? soleShapeOf(only.item as Node) : undefined;
}

function tagsOf(branch: Node, planning: Planning): Map<string, [Node, List]> {
  const tags = new Map<string, [Node, List]>();
  for (const [key, node] of soleShapeOf(branch)?.props ?? []) {
    const isSound = !(key in Object.prototype) && !planning.isFaulty(node);
    const values = isSound ? valuesOfTag(node.source) : undefined;
    if (values) tags.set(key, [node, values]);
  }
  return tags;
}

/** The key that tells the most branches apart. */
function tagOf(branches: readonly Node[], planning: Planning): TagFacts | undefined {
  const byBranch = branches.map((branch) => tagsOf(branch, planning));
  const offers = byBranch.flatMap((tags) => [...tags].map(([key, tag]) => [key, tag[1]] as const));
  const [key] = rankedTags(offers)[0] ?? [];
  if (key === undefined) return undefined;
  const tags = byBranch.map((each) => each.get(key));
  const isPlainText = ([node, values]: [Node, List]): boolean =>
    !tidies(node.alternatives[0].args) && values.every((value) => typeof value === 'string');
  return {
    key,
    values: tags.map((tag) => tag?.[1]),
    fields: tags.map((tag) => tag && planning.fieldOf(tag[0])),
    isPlainText: tags.every((tag) => !tag || isPlainText(tag)),
  };
}

interface UnionParts {
  readonly site: Site;
  readonly scope: Node['scope'];
  readonly nodes: readonly Node[];
  readonly plans: readonly Plan[];
  readonly tellsBranch: boolean;
}

/** An `ANY_OF`, or a list of several types. */
export function planUnion(branching: UnionParts, planning: Planning): Plan {
  const { site, nodes, tellsBranch } = branching;
  const { traits } = planning;
  const takes: number[] = [];
  const takesConverted: number[] = [];
  const behind = nodes.map((node) =>
    node.alternatives.some(isWrapper) ? typesBehind(node) : node.alternatives,
  );
  const takesAnyText = behind.some((types) =>
    types.some((each) => each.type === 'STRING' && !each.rules.oneOf),
  );
  behind.forEach((types, i) => {
    let sorts = planning.isFaulty(nodes[i]) ? EVERY_SORT : 0;
    let converted = 0;
    for (const type of types) {
      sorts |= sortsOf(type) | (type.node.qualifier === REQUIRED ? 0 : admittedSorts(type));
      converted |= convertedSortsOf(type, takesAnyText);
      if (traits.isPrepared(type)) sorts = EVERY_SORT;
    }
    // What is let in skips the transforms within. A Standard Schema may have a default for it.
    const skips =
      i === 0 && planning.work.transforms && traits.nodeHas(nodes[0], CODING | PREPARING);
    if (skips && !types.some(({ args }) => schemaIn(args))) sorts &= ~sortsLetIn(branching);
    takes.push(sorts);
    takesConverted.push(sorts | converted);
  });
  let tagFields: Map<Tag, Field> | undefined;

  return planOf(union, {
    site,
    branches: branching.plans,
    takes,
    takesConverted,
    tag: () => tagOf(nodes, planning),
    blame: lazy(() => new UnionFacts(branchesOf(site), branching.scope, site.args)),
    fieldOfTag: (tag) =>
      entryOf(
        (tagFields ??= new Map()),
        tag,
        () => new Field(planning.fieldOfPart({ source: tag.typeset, scope: tag.scope })),
      ),
    exclusive: site.args?.exclusive === true,
    hasLastResort: site.args !== undefined && LAST_RESORT in site.args,
    recalls: nodes.some((node) => traits.nodeHas(node, RECALLING)),
    callsUser: nodes.some((node) => traits.nodeHas(node, JUDGING_FUNCTION)),
    tellsBranch,
  });
}
