import { isError, isPromise, isRegExp, isWeakMap, isWeakSet } from '../../predicate/builtins';
import { entryOf } from '../../predicate/entryOf';
import { isInstance } from '../../predicate/objects';
import { isAsyncIterable, isThenable } from '../../predicate/protocols';
import { unknownKeys } from '../../predicate/unknownKeys';
import { keySourcesOf } from '../../typeset/rules/knownKeys';
import { schemaIn } from '../../typeset/syntax/foreign';
import { customTypeOf } from '../../typeset/syntax/named';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args } from '../../typeset/syntax/Typeset';
import { type Alternative, childrenOf, type Node } from '../../typeset/tree/Node';
import { tidies } from '../input/scalars';
import { lazy, link, type Plan, planOf, type Step } from '../state/Plan';
import type { ReadRun } from '../state/ReadRun';
import type { Site } from '../state/Site';
import { custom, type CustomFacts } from '../steps/custom';
import { standardSchema } from '../steps/foreign';
import { intersection, type IntersectionFacts } from '../steps/intersection';
import { array, iterable, type ListFacts, map, refuseRepeat, set, tuple } from '../steps/lists';
import { contains, type JudgeFacts, listedObject, not, sameAs } from '../steps/logic';
import { opaque } from '../steps/objects';
import { binary, callable, json, symbol } from '../steps/rare';
import * as scalars from '../steps/scalars';
import { allStrings, askFormat, string } from '../steps/string';
import { through } from '../steps/wrappers';
import type { Planning } from './Planning';
import { planMergedShapes, planRecord, planShape } from './planObjects';
import { planUnion } from './planUnion';
import {
  CALLING,
  hasUserFormat,
  JUDGING_FUNCTION,
  PREPARING,
  RECALLING,
  SAME_AS,
  seesParent,
} from './Traits';

function factsOfList<Rules>(
  type: Alternative & { readonly rules: Rules },
  site: Site,
  planning: Planning,
): ListFacts<Rules> {
  const item = type.item ?? type.rest;
  return {
    site,
    rules: type.rules,
    showsDraft: childrenOf(type).some(seesParent),
    item: item && planning.fieldOf(item),
  };
}

function factsOfJudge(type: Alternative, site: Site, planning: Planning): JudgeFacts {
  return {
    site,
    inner: planning.planOf(type.item as Node),
    callsUser: planning.traits.childHas(type, JUDGING_FUNCTION),
    recalls: planning.traits.childHas(type, RECALLING),
  };
}

function factsOfCustom(
  { args, node: { scope } }: Alternative,
  site: Site,
  planning: Planning,
): CustomFacts {
  // The function may change its typesets between two reads.
  const stepsByRun = new WeakMap<ReadRun, Map<unknown, Step>>();
  return {
    site,
    type: customTypeOf(args as Args, planning.options),
    stepOf(source, run) {
      const steps = entryOf(stepsByRun, run, () => new Map<unknown, Step>());
      return entryOf(steps, source, () => link(planning.fieldOfPart({ source, scope }).plan));
    },
  };
}

/** Whether a branch is a `STRING` that calls no function. Only the first may change its text. */
function isPlainString(node: Node, index: number, planning: Planning): boolean {
  const [{ type, args } = {}, other] = node.alternatives;
  return (
    type === 'STRING' &&
    !(other || planning.isFaulty(node) || planning.traits.nodeHas(node, CALLING | PREPARING)) &&
    node.qualifier === REQUIRED &&
    (index === 0 || !(tidies(args) || args?.oneOf))
  );
}

/** The types that have no rule but their test. */
const TESTS = {
  ERROR: isError,
  PROMISE: isPromise,
  REGEXP: isRegExp,
  WEAK_MAP: isWeakMap,
  WEAK_SET: isWeakSet,
  THENABLE: isThenable,
  ASYNC_ITERABLE: isAsyncIterable,
};

export function planIntersection(
  type: Alternative<'ALL_OF'>,
  site: Site,
  planning: Planning,
  joins: IntersectionFacts['joins'],
): Plan {
  const sources = lazy(() => keySourcesOf(type.args as Args, type.node.scope));
  return planOf(intersection, {
    site,
    branches: type.list.map((node) => planning.planOf(node)),
    joins,
    threads: planning.work.prepares,
    recalls: planning.traits.childHas(type, SAME_AS),
    unknownKeysOf: type.rules.exact ? (value) => unknownKeys(value, sources()) : undefined,
  });
}

/** The plan for one type's own rules and members. */
export function planType(type: Alternative, site: Site, planning: Planning): Plan {
  const { work } = planning;
  const { scope } = type.node;
  switch (type.type) {
    case 'STRING':
      return planOf(string, {
        site,
        rules: type.rules,
        tidying: work.tidies && tidies(type.args) ? type.args : undefined,
        format: type.format,
        askFormat: hasUserFormat(type, planning.options) ? askFormat : undefined,
      });
    case 'INT':
    case 'SAFE_INT':
    case 'FINITE':
    case 'FLOAT':
    case 'NUMBER':
      return planOf(scalars.number, { site, rules: type.rules });
    case 'BOOLEAN':
      return planOf(scalars.boolean, { site, rules: type.rules });
    case 'BIGINT':
      return planOf(scalars.bigint, { site, rules: type.rules });
    case 'DATE':
      return planOf(scalars.date, { site, rules: type.rules });
    case 'FILE':
      return planOf(scalars.file, { site, rules: type.rules });
    case 'NULL':
      return planOf(scalars.nullValue, { site, rules: type.rules });
    case 'UNDEFINED':
      return planOf(scalars.nothing, { site, rules: type.rules });
    case 'ANY':
      return planOf(scalars.anything, undefined);
    case 'SYMBOL':
      return planOf(symbol, { site, rules: type.rules });
    case 'BINARY':
      return planOf(binary, { site, rules: type.rules });
    case 'FUNCTION':
      return planOf(callable, { site, rules: type.rules });
    case 'JSON':
      return planOf(json, { site, rules: type.rules });
    case 'INSTANCE':
      return planOf(opaque, { site, isOfType: (value) => isInstance(value, type.rules.ctor) });
    case 'LITERAL': {
      const { oneOf } = type.rules;
      const listsObjects = oneOf.some((one) => typeof one === 'object' && one !== null);
      const forObjects = listsObjects ? planOf(listedObject, { site, oneOf }) : undefined;
      return planOf(scalars.literal, { site, rules: type.rules, forObjects });
    }

    case 'OBJECT':
    case 'PLAIN_OBJECT':
    case 'CLASS_OBJECT':
    case 'ANY_OBJECT':
      return planShape(type, site, planning);
    case 'HASH_MAP':
      return planRecord(type, site, planning);
    case 'ARRAY':
      return planOf(array, {
        list: factsOfList(type, site, planning),
        refuseRepeat: type.rules.unique ? refuseRepeat : undefined,
      });
    case 'TUPLE':
      return planOf(tuple, {
        ...factsOfList(type, site, planning),
        positions: type.list.map((node) => planning.fieldOf(node)),
      });
    case 'SET':
      return planOf(set, factsOfList(type, site, planning));
    case 'ITERABLE':
      return planOf(iterable, factsOfList(type, site, planning));
    case 'MAP':
      return planOf(map, {
        ...factsOfList(type, site, planning),
        keys: type.keys && planning.fieldOf(type.keys),
        refusesClash: work.decodes,
      });

    case 'ANY_OF': {
      const plans = type.list.map((node) => planning.planOf(node));
      return planUnion({ site, scope, nodes: type.list, plans, tellsBranch: false }, planning);
    }
    case 'ALL_OF': {
      if (type.list.length > 0 && type.list.every((node, i) => isPlainString(node, i, planning)))
        return planOf(allStrings, {
          site,
          branches: type.list.map((node) => planning.planOf(node)),
        });
      const merged = type.rules.exact ? undefined : planMergedShapes(type.list, planning);
      return merged
        ? planOf(through, { site, inner: merged })
        : planIntersection(type, site, planning, 'branches');
    }
    case 'SCOPE':
    case 'REF':
      return planOf(through, { site, inner: planning.planOf(type.item as Node) });
    case 'NOT':
      return planOf(not, factsOfJudge(type, site, planning));
    case 'CONTAINS':
      return planOf(contains, { ...factsOfJudge(type, site, planning), rules: type.rules });
    case 'SAME_AS':
      return planOf(sameAs, { site, name: type.rules.name });
    case 'CUSTOM': {
      const schema = schemaIn(type.args);
      return schema
        ? planOf(standardSchema, { site, schema })
        : planOf(custom, factsOfCustom(type, site, planning));
    }
    default:
      return planOf(opaque, { site, isOfType: TESTS[type.type] });
  }
}
