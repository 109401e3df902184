import { kindOf } from '../../predicate/kindOf';
import { soleMember } from '../../predicate/objects';
import { anyOfRules } from '../rules/builtins';
import { shapeRules } from '../rules/shape';
import { handedTo, leavesBehind, type UseBehind, usesBehind } from '../syntax/behind';
import { schemaIn } from '../syntax/foreign';
import { GRAMMAR, isShapeType } from '../syntax/grammar';
import { isDictionary, type List, partsOf, type TypeUse } from '../syntax/parts';
import { admits } from '../syntax/qualifiers';
import type { Scope } from '../syntax/scope';
import type { Args } from '../syntax/Typeset';
import { tolerantly } from '../syntax/TypesetFault';
import { literalsOf } from './literals';
import { EVERY_KIND, EVERY_OBJECT, type IntentFacts, type Leaf, type Tag } from './meant';
import type { KeyOutline, NearnessFacts, Outline, ShapeOutline } from './nearest';

// Whom a union blames is decided from these facts alone. A check works them out when a union fails, and
// a plan keeps them. Each is worked out only once it is asked for.

const KINDS_FROM_TEXT: List = ['number', 'bigint', 'boolean', 'Date', 'array', 'Set'];

function kindsOf({ type, args }: UseBehind): List {
  if (schemaIn(args)) return [EVERY_KIND];
  if (type === 'ANY_OBJECT') return [EVERY_OBJECT];
  return type === 'LITERAL' ? (args?.oneOf as List).map(kindOf) : [GRAMMAR[type].kind];
}

function tagsOf({ type, args, scope }: UseBehind): Tag[] {
  const isTuple = type === 'TUPLE';
  if (!isTuple && !(isShapeType(type) && isDictionary(args?.$))) return [];
  return Object.entries(args?.$ as Args).flatMap(([name, typeset]) => {
    const literals = literalsOf(typeset, scope);
    return literals ? { key: isTuple ? Number(name) : name, literals, typeset, scope } : [];
  });
}

function leafOf(use: UseBehind): Leaf {
  let tags: Tag[] | undefined;
  return {
    kinds: kindsOf(use),
    convertsText: KINDS_FROM_TEXT.includes(GRAMMAR[use.type].kind),
    get tags() {
      return (tags ??= tagsOf(use));
    },
  };
}

function outlineOfKey([key, typeset]: [string, unknown], scope: Scope | undefined): KeyOutline {
  const mayBeAbsent = usesBehind(typeset, scope, 'ALL_OF').some(
    ({ type, qualifier }) => type === 'UNDEFINED' || type === 'ANY' || admits(qualifier, undefined),
  );
  return { key, mayBeAbsent, literals: literalsOf(typeset, scope) };
}

function outlineOfShape(args: Args, scope: Scope | undefined): ShapeOutline {
  const { shape = {}, patterns = [], exact } = shapeRules(args);
  const entries = Object.entries(shape);
  return {
    keys: entries.filter(([, typeset]) => typeset).map((entry) => outlineOfKey(entry, scope)),
    named: new Set(Object.keys(shape).filter((key) => shape[key] !== undefined)),
    patterns: patterns.map(([regex]) => regex),
    exact,
  };
}

/** The outline of what no object is near to. */
const NOWHERE: Outline = { any: [] };

function outlinesOf(branches: List, outermost: Scope | undefined): Outline[] {
  const known = new Map<unknown, Outline>();

  function ofTypeset(typeset: unknown, scope: Scope | undefined): Outline {
    if (!known.has(typeset)) {
      known.set(typeset, NOWHERE);
      known.set(typeset, { any: partsOf(typeset).uses.map((use) => ofType(use, scope)) });
    }
    return known.get(typeset) as Outline;
  }

  function ofType({ type, args = {} }: TypeUse, scope: Scope | undefined): Outline {
    const parts = handedTo({ type, args }, scope)?.map((inner) => ofTypeset(...inner));
    if (parts) return type === 'ALL_OF' ? { all: parts } : { any: parts };
    if (type === 'LITERAL') return NOWHERE;
    const shape = isShapeType(type) ? outlineOfShape(args, scope) : undefined;
    return { kind: GRAMMAR[type].kind, shape };
  }

  return branches.map((branch) => tolerantly(() => ofTypeset(branch, outermost)) ?? NOWHERE);
}

/** The typesets that a union chooses from, and what tells them apart. */
export class UnionFacts implements IntentFacts, NearnessFacts {
  declare readonly branches: List;
  declare readonly scope: Scope | undefined;
  declare readonly blame: number | undefined;
  /** Whether the other branches are reported too, after the first. */
  declare readonly blamesAll: boolean;
  declare readonly solePresent: number;
  declare private readonly hasMessage: boolean;
  declare private knownLeaves: Leaf[][] | undefined;
  declare private knownOutlines: Outline[] | undefined;

  /** `args` are those of its `ANY_OF`, if it has one. */
  constructor(branches: List, scope: Scope | undefined, args: Args | undefined) {
    const present = branches.filter((branch) => branch !== 'UNDEFINED');
    this.branches = branches;
    this.scope = scope;
    const blame = args && anyOfRules(args).blame;
    this.blamesAll = blame === 'all';
    this.blame = blame === 'all' ? 0 : blame;
    this.solePresent = present.length === 1 ? branches.indexOf(present[0]) : -1;
    this.hasMessage = args?.message !== undefined && !soleMember(args.message as Args, 'exclusive');
    this.knownLeaves = this.knownOutlines = undefined;
  }

  get leaves(): Leaf[][] {
    return (this.knownLeaves ??= this.branches.map((branch) =>
      (tolerantly(() => leavesBehind(branch, this.scope)) ?? []).map(leafOf),
    ));
  }

  get outlines(): Outline[] {
    return (this.knownOutlines ??= this.hasMessage ? [] : outlinesOf(this.branches, this.scope));
  }

  /** The first `message` that a branch has. */
  get message(): unknown {
    return this.branches
      .map((branch) => tolerantly(() => partsOf(branch).uses[0].args?.message))
      .find(Boolean);
  }

  /** The first `message` that one of some tags has. */
  messageOf(tags: readonly Tag[]): unknown {
    return tags
      .flatMap(({ typeset, scope }) => tolerantly(() => usesBehind(typeset, scope)) ?? [])
      .find(({ args }) => args?.message)?.args?.message;
  }
}
