import { isStackOverflow } from '../../predicate/builtins';
import { entryOf } from '../../predicate/entryOf';
import { rulesOf } from '../rules';
import type { ShapeRules } from '../rules/shape';
import { schemaIn } from '../syntax/foreign';
import { limitOf, MAX_DEPTH } from '../syntax/limits';
import { customTypeOf, formatOf } from '../syntax/named';
import { type List, partsOf, single, type TypeUse } from '../syntax/parts';
import type { Path } from '../syntax/print';
import { REQUIRED } from '../syntax/qualifiers';
import { enterScope, type Scope, scopeOf } from '../syntax/scope';
import type { Args, Options } from '../syntax/Typeset';
import { endlessLoop, InvalidTypeset, TypesetFault } from '../syntax/TypesetFault';
import { FreeNames } from './freeNames';
import { type Alternative, childrenOf, isWrapper, type Node, type Tree } from './Node';

export interface ResolveSettings {
  /** Takes each fault in place of a throw. The faulty part is left out of the tree. */
  readonly report?: (path: Path, fault: TypesetFault, node: Node) => void;
  /** Accept any `CUSTOM` name when the options name no types. */
  readonly trustsCustom?: boolean;
  /** Resolve each `pipe` too. */
  readonly reads?: boolean;
}

/** Most types hold no typeset, and a large tree would otherwise be mostly empty lists. */
const NONE: readonly never[] = [];

type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

/** Spreading takes several times as long, and a typeset that is written inline is resolved for each read. */
function extended(path: Readonly<Path>, key: string | number): Path {
  const longer: Path = new Array(path.length + 1);
  for (let i = 0; i < path.length; i++) longer[i] = path[i];
  longer[path.length] = key;
  return longer;
}

function raise(path: Path, { message }: TypesetFault): never {
  throw new InvalidTypeset(path, message);
}

/** Builds the normalized tree of a typeset, and throws `Invalid typeset` for any part of it. */
export function resolve(typeset: unknown, options: Options, settings: ResolveSettings = {}): Tree {
  const { report = raise } = settings;
  // Lowering `maxDepth` limits values, and must not make a typeset invalid.
  const maxNesting = Math.max(limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH), MAX_DEPTH);
  const nodes: Node[] = [];
  const known = new Map<Scope | undefined, Map<unknown, Node>>();
  const definitions = new Map<Scope, Map<string, Node>>();

  const reused = new Set<Node>();
  const deepMaps = new Set<Node>();
  const freeNames = new FreeNames();
  const scopes = new Map<Args, Map<Scope | undefined, Scope>>();

  /** A `SCOPE` is resolved once for all the places where it means the same. */
  function scopeFor(args: Args, around: Scope | undefined): Scope {
    const outer = freeNames.narrow(args, around);
    return entryOf(
      entryOf(scopes, args, () => new Map()),
      outer,
      () => enterScope(args, outer),
    );
  }

  function create(
    source: unknown,
    path: Readonly<Path>,
    scope: Scope | undefined,
    name?: string,
  ): Node {
    const qualifier = REQUIRED;
    const node = { source, path, scope, qualifier, alternatives: [], validator: undefined, name };
    nodes.push(node);
    return node;
  }

  function nodeOf(
    source: unknown,
    path: Readonly<Path>,
    scope: Scope | undefined,
    depth: number,
  ): Node {
    if (typeof source !== 'object') return fill(create(source, path, scope), depth);
    const inScope = entryOf(known, scope, () => new Map<unknown, Node>());
    const met = inScope.get(source);
    if (met) {
      reused.add(met);
      return met;
    }
    const node = create(source, path, scope);
    inScope.set(source, node);
    return fill(node, depth);
  }

  function reportFault(error: unknown, path: Readonly<Path>, node: Node): void {
    if (!(error instanceof TypesetFault)) throw error;
    report(error.pathFrom(path), error, node);
  }

  function fill(node: Unfinished<Node>, depth: number): Node {
    if (depth > maxNesting) {
      // Nothing goes on past this: a typeset made by getters can be endless down every key.
      const fault = new TypesetFault('endless', `it nests more than ${maxNesting} levels`);
      report([...node.path], fault, node);
      raise([...node.path], fault);
    }
    try {
      const { qualifier, uses, validator } = partsOf(node.source);
      node.qualifier = qualifier;
      node.validator = validator;
      const alternatives: Alternative[] = [];
      for (const use of uses) {
        const path = use.index === undefined ? node.path : extended(node.path, use.index);
        const isNamed = use.index !== undefined && !use.isShorthand;
        const argsPath = isNamed ? extended(node.path, (use.index as number) + 1) : path;
        try {
          alternatives.push(alternativeOf(use, node, path, argsPath, depth + 1));
        } catch (error) {
          reportFault(error, argsPath, node);
        }
      }
      node.alternatives = alternatives;
    } catch (error) {
      reportFault(error, node.path, node);
    }
    return node;
  }

  /** Every definition has its node before any is filled, so a chain of `REF`s is no nesting. */
  function define(scope: Scope, argsPath: Readonly<Path>, depth: number): void {
    if (definitions.has(scope)) return;
    const defined = new Map<string, Node>();
    definitions.set(scope, defined);
    for (const [name, source] of Object.entries(scope.defs)) {
      defined.set(name, create(source, [...argsPath, '$defs', name], scope, name));
    }
    for (const node of defined.values()) fill(node, depth);
  }

  function mapItself(node: Node, args: Args | undefined, depth: number): Node {
    if (deepMaps.has(node)) return node;
    const map = create(single(node.qualifier, 'HASH_MAP', args), [...node.path], node.scope);
    deepMaps.add(map);
    return fill(map, depth - 1);
  }

  function alternativeOf(
    { type, args, isShorthand }: TypeUse,
    node: Node,
    path: Readonly<Path>,
    argsPath: Readonly<Path>,
    depth: number,
  ): Alternative {
    const rules = rulesOf(args, {
      type,
      qualifier: node.qualifier,
      exactShapes: options.exactShapes,
    });
    const scope = type === 'SCOPE' ? scopeFor(args as Args, node.scope) : node.scope;
    const inner = isShorthand || args?.$ === undefined ? argsPath : extended(argsPath, '$');
    const { $, $keys, $names, $values, $rest } = rules;
    const child = (key: string): Node =>
      nodeOf(rules[key], key === '$' ? inner : extended(argsPath, key), scope, depth);

    let target: Node | undefined;
    const name = rules.name as string;
    if (type === 'SCOPE') define(scope as Scope, argsPath, depth);
    else if (type === 'REF') target = definitions.get(scopeOf(args as Args, scope))?.get(name);
    else if (type === 'CUSTOM' && !schemaIn(args) && (options.types || !settings.trustsCustom))
      customTypeOf(args as Args, options);

    const { shape, patterns } = rules as Partial<ShapeRules>;
    const props: [string, Node][] = [];
    for (const key of shape ? Object.keys(shape) : NONE) {
      const source = shape?.[key];
      if (source) props.push([key, nodeOf(source, extended(inner, key), scope, depth)]);
    }
    const list: Node[] = [];
    for (const source of (rules.list ?? NONE) as List) {
      list.push(nodeOf(source, extended(inner, list.length), scope, depth));
    }
    return {
      type,
      args,
      rules,
      node,
      path,
      argsPath,
      isShorthand,
      format: rules.format === undefined ? undefined : formatOf(args as Args, options),
      props: props.length > 0 ? props : NONE,
      list: list.length > 0 ? list : NONE,
      patterns:
        patterns?.map(([regex, source, key]) => [
          regex,
          nodeOf(source, [...argsPath, '$patterns', key], scope, depth),
        ]) ?? NONE,
      keys: $keys ? child('$keys') : $names && child('$names'),
      item: target ?? ($ === undefined ? $values && child('$values') : child('$')),
      pipe:
        settings.reads && args?.pipe !== undefined
          ? nodeOf(args.pipe, extended(argsPath, 'pipe'), node.scope, depth)
          : undefined,
      rest:
        type === 'HASH_MAP' && rules.deep ? mapItself(node, args, depth) : $rest && child('$rest'),
    } as Alternative;
  }

  try {
    const root = nodeOf(typeset, [], undefined, 0);
    const loop = findLoop(nodes);
    if (loop) report([...loop.path], endlessLoop(), loop);
    return { root, nodes, reused };
  } catch (error) {
    throw isStackOverflow(error) ? new InvalidTypeset([], 'it nests too deeply') : error;
  }
}

/** A node from which one value can pass through more than `MAX_DEPTH` wrappers, or never out. */
function findLoop(nodes: readonly Node[]): Node | undefined {
  const heights = new Map<Node, number>();
  let again: Node | undefined;
  function heightOf(node: Node, above: number): number {
    let height = heights.get(node);
    if (height === Infinity) again ??= node;
    if (height !== undefined || above > MAX_DEPTH) return height ?? Infinity;
    heights.set(node, Infinity);
    height = 0;
    for (const alternative of node.alternatives) {
      for (const child of isWrapper(alternative) ? childrenOf(alternative) : []) {
        height = Math.max(height, 1 + heightOf(child, above + 1));
      }
    }
    heights.set(node, height);
    return height;
  }
  const first = nodes.find(
    (node) => node.alternatives.some(isWrapper) && heightOf(node, 0) > MAX_DEPTH,
  );
  return again ?? first;
}
