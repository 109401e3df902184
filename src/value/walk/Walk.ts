import { check } from '../../impl/check';
import { Call, execute, REASONS, VERDICT } from '../../impl/execute';
import { isStackOverflow } from '../../predicate/builtins';
import { isAnyObject } from '../../predicate/objects';
import { type Failure, failureAbout, type Access } from '../../result/Failure';
import { failureIn, type Result, UNDECIDED } from '../../result/Result';
import { RtvError, withOrigin } from '../../result/RtvError';
import { rootPlace } from '../../run/Place';
import { type Goal, Run } from '../../run/Run';
import { limitOf, MAX_DEPTH } from '../../typeset/syntax/limits';
import { branchesOf } from '../../typeset/syntax/parts';
import { admits } from '../../typeset/syntax/qualifiers';
import type { Options } from '../../typeset/syntax/Typeset';
import { sharedNodes } from '../../typeset/tree/graph';
import { UnionFacts } from '../../typeset/tree/UnionFacts';
import { findIntent, meantBy } from '../../typeset/tree/meant';
import type { Alternative, Node, Tree } from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import { mapMembers, TOP, type TracedPlace, type Visitor } from './members';
import { runTask, type Task } from './Task';

type Results = Map<unknown, { readonly at: TracedPlace; readonly result: unknown }>;

/** A typeset, or a part of one, and the scope that it is read in. */
export type TypesetInScope = Pick<Node, 'source' | 'scope'>;

/**
 * One pass of an operation over a value. By itself it changes nothing: an operation overrides the
 * steps that it cares about. Every step returns its value itself unless something in it changed.
 */
export class Walk implements Visitor {
  readonly tree: Tree;
  readonly options: Options;
  readonly maxDepth: number;
  private readonly shared: ReadonlySet<Node>;
  private readonly branches = new Map<Node, Node[]>();
  /** Results kept while several branches go over one value, which would otherwise be exponential. */
  private memo: Map<Node, Results> | undefined;

  constructor(
    readonly input: unknown,
    readonly typeset: unknown,
    options: Options | undefined,
  ) {
    this.options = options ?? {};
    this.tree = resolve(typeset, this.options);
    this.maxDepth = limitOf(this.options.maxDepth, 'maxDepth', MAX_DEPTH);
    this.shared = sharedNodes(this.tree);
  }

  /** The operation's result for a whole value. */
  over(value: unknown, node = this.tree.root): unknown {
    try {
      return runTask(this.visit(node, value, TOP));
    } catch (error) {
      // Only comparing items recurses, and with `maxDepth` raised the stack may run out first.
      throw isStackOverflow(error) ? this.tooDeep(value, TOP) : error;
    }
  }

  visit(node: Node, value: unknown, at: TracedPlace): Task {
    if (this.memo === undefined || !this.shared.has(node)) return this.node(node, value, at);
    const results = this.memo.get(node) ?? new Map();
    this.memo.set(node, results);
    return this.once(results, node, value, at);
  }

  private *once(results: Results, node: Node, value: unknown, at: TracedPlace): Task {
    const known = results.get(value);
    // An equal primitive in another place is another value, and needs its own copy of a default.
    if (known && (known.at === at || isAnyObject(value))) return known.result;
    const result = yield this.node(node, value, at);
    results.set(value, { at, result });
    return result;
  }

  protected *node(node: Node, value: unknown, at: TracedPlace): Task {
    if (admits(node.qualifier, value)) return value;
    if (node.alternatives.length === 1) return yield this.type(node.alternatives[0], value, at);
    return yield this.forking(this.union(this.branchesOf(node), value, at));
  }

  protected type(type: Alternative, value: unknown, at: TracedPlace): Task {
    if (type.type === 'SCOPE' || type.type === 'REF')
      return this.visit(type.item as Node, value, at);
    if (type.type === 'ANY_OF') return this.forking(this.union(type.list, value, at));
    if (type.type === 'ALL_OF') return this.visitAll(type.list, value, at);
    return this.members(type, value, at);
  }

  protected members(type: Alternative, value: unknown, at: TracedPlace): Task {
    return mapMembers(type, value, at, this);
  }

  /** The branch that the value matches; else the first that its result does; else the one meant. */
  protected *union(branches: readonly Node[], value: unknown, at: TracedPlace): Task {
    const matching = branches.find((branch) => this.matches(branch, value, at));
    if (matching) return yield this.visit(matching, value, at);
    const results: unknown[] = [];
    for (const branch of branches) {
      const result = yield this.visit(branch, value, at);
      if (!Object.is(result, value) && this.matches(branch, result, at)) return result;
      results.push(result);
    }
    const meant = this.meant(branches, value);
    return meant < 0 ? value : results[meant];
  }

  visitAll(nodes: readonly Node[], value: unknown, at: TracedPlace): Task {
    return nodes.length === 1
      ? this.visit(nodes[0], value, at)
      : this.forking(this.all(nodes, value, at));
  }

  /** For a value that must match several typesets. */
  protected *all(nodes: readonly Node[], value: unknown, at: TracedPlace): Task {
    let result = value;
    for (const node of nodes) result = yield this.visit(node, result, at);
    return result;
  }

  private *forking(task: Task): Task {
    const outer = this.memo;
    this.memo ??= new Map();
    try {
      return yield task;
    } finally {
      this.memo = outer;
    }
  }

  /** Each type of a node as a node of its own. */
  private branchesOf(node: Node): Node[] {
    if (!this.branches.has(node)) {
      const sources = branchesOf({ typeset: node.source });
      const alone = (type: Alternative, index: number): Node => ({
        ...node,
        source: sources[index],
        alternatives: [type],
        validator: undefined,
      });
      this.branches.set(node, node.alternatives.map(alone));
    }
    return this.branches.get(node) as Node[];
  }

  protected meant(branches: readonly Node[], value: unknown): number {
    const sources = branches.map(({ source }) => source);
    return meantBy(findIntent(value, new UnionFacts(sources, branches[0]?.scope, undefined)));
  }

  matches(part: TypesetInScope, value: unknown, at: TracedPlace): boolean {
    const result = this.checkPart(part, value, at, VERDICT);
    if (result.valid) return true;
    if (result === UNDECIDED) throw this.errorFor(part, value, at) ?? this.tooDeep(value, at);
    return false;
  }

  *fitsOnceChanged(node: Node, value: unknown, at: TracedPlace): Task<boolean> {
    return this.matches(node, yield this.visit(node, value, at), at);
  }

  fills(_type: Alternative<'TUPLE'>, _index: number): boolean {
    return false;
  }

  private checkPart(
    { source, scope }: TypesetInScope,
    value: unknown,
    at: TracedPlace,
    goal: Goal,
  ): Result {
    const { parent, key, depth } = at;
    const place = {
      ...rootPlace(new Run(this.input, this.options, goal), check),
      parent,
      key,
      depth,
      scope,
    };
    return execute(() => check(value, source, place), this.typeset, place);
  }

  /** The error for a value that does not match. */
  errorFor(part: TypesetInScope, value: unknown, at: TracedPlace): RtvError | undefined {
    const result = this.checkPart(part, value, at, REASONS);
    return result.valid ? undefined : this.errorAt(at, failureIn(result));
  }

  tooDeep(value: unknown, at: TracedPlace): RtvError {
    return this.errorAt(
      at,
      failureAbout(value, 'ANY', { rule: 'maxDepth', detail: this.maxDepth }),
    );
  }

  errorAt(place: TracedPlace, innermost: Failure): RtvError {
    let inner = innermost;
    for (let at = place; at.up; at = at.up) {
      inner = failureAbout(at.parent, 'ANY', {
        step: at.step as Access,
        key: at.key,
        position: at.index,
        inner,
      });
    }
    return withOrigin(new RtvError(inner), new Call(this.input, this.typeset, this.options));
  }
}
