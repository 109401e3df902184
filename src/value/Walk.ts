import { check } from '../impl/check';
import { execute } from '../impl/execute';
import { type Failure, failureOf, type Step } from '../result/Failure';
import { reject, type RtvError } from '../result/RtvError';
import { sharedNodes } from '../typeset/graph';
import { findMeant } from '../typeset/meant';
import type { Alternative, Node, Tree } from '../typeset/Node';
import { limitOf, MAX_DEPTH, type Options } from '../typeset/Options';
import { admits } from '../typeset/qualifiers';
import { resolve } from '../typeset/resolve';
import { single } from '../typeset/syntax';
import { isAnyObject } from '../validation/objects';
import { FAIL, Run } from '../validator/Run';
import { type At, mapMembers, TOP, type Visitor } from './members';
import { finish, type Work } from './Work';

type Results = Map<unknown, { readonly at: At; readonly result: unknown }>;

/** A typeset, or a part of one, and the scope that it is read in. */
export type Part = Pick<Node, 'source' | 'scope'>;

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
    return finish(this.visit(node, value, TOP));
  }

  visit(node: Node, value: unknown, at: At): Work {
    if (this.memo === undefined || !this.shared.has(node)) return this.node(node, value, at);
    const results = this.memo.get(node) ?? new Map();
    this.memo.set(node, results);
    return this.once(results, node, value, at);
  }

  private *once(results: Results, node: Node, value: unknown, at: At): Work {
    const known = results.get(value);
    // An equal primitive in another place is another value, and needs its own copy of a default.
    if (known && (known.at === at || isAnyObject(value))) return known.result;
    const result = yield this.node(node, value, at);
    results.set(value, { at, result });
    return result;
  }

  protected *node(node: Node, value: unknown, at: At): Work {
    if (admits(node.qualifier, value)) return value;
    if (node.alternatives.length === 1) return yield this.type(node.alternatives[0], value, at);
    return yield this.forking(this.union(this.branchesOf(node), value, at));
  }

  protected type(type: Alternative, value: unknown, at: At): Work {
    if (type.type === 'SCOPE' || type.type === 'REF')
      return this.visit(type.item as Node, value, at);
    if (type.type === 'ANY_OF') return this.forking(this.union(type.list, value, at));
    if (type.type === 'ALL_OF') return this.visitAll(type.list, value, at);
    return this.members(type, value, at);
  }

  protected members(type: Alternative, value: unknown, at: At): Work {
    return mapMembers(type, value, at, this);
  }

  /** The branch that the value matches; else the first that its result does; else the one meant. */
  protected *union(branches: readonly Node[], value: unknown, at: At): Work {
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

  visitAll(nodes: readonly Node[], value: unknown, at: At): Work {
    return nodes.length === 1
      ? this.visit(nodes[0], value, at)
      : this.forking(this.all(nodes, value, at));
  }

  /** For a value that must match several typesets. */
  protected *all(nodes: readonly Node[], value: unknown, at: At): Work {
    let result = value;
    for (const node of nodes) result = yield this.visit(node, result, at);
    return result;
  }

  private *forking(work: Work): Work {
    const outer = this.memo;
    this.memo ??= new Map();
    try {
      return yield work;
    } finally {
      this.memo = outer;
    }
  }

  /** Each type of a node as a node of its own. */
  private branchesOf(node: Node): Node[] {
    if (!this.branches.has(node)) {
      const alone = (type: Alternative): Node => ({
        ...node,
        source: single(node.qualifier, type.type, type.args),
        alternatives: [type],
        validator: undefined,
      });
      this.branches.set(node, node.alternatives.map(alone));
    }
    return this.branches.get(node) as Node[];
  }

  protected meant(branches: readonly Node[], value: unknown): number {
    return findMeant(
      value,
      branches.map(({ source }) => source),
      branches[0]?.scope,
    );
  }

  matches(part: Part, value: unknown, at: At): boolean {
    const run = new Run(check, this.input, this.options, 'is');
    if (this.passes(part, value, at, run)) return true;
    if (run.deepAt >= 0) throw this.errorFor(part, value, at) ?? this.tooDeep(value, at);
    return false;
  }

  *fitsOnceChanged(node: Node, value: unknown, at: At): Work<boolean> {
    return this.matches(node, yield this.visit(node, value, at), at);
  }

  fills(_type: Alternative<'TUPLE'>, _index: number): boolean {
    return false;
  }

  private passes(
    { source, scope }: Part,
    value: unknown,
    { parent, key, depth }: At,
    run: Run,
  ): boolean {
    const place = { parent, key, depth, hops: 0, scope };
    return execute(() => check(value, source, run, place), this.typeset, run) !== FAIL;
  }

  /** The error for a value that does not match. */
  errorFor(part: Part, value: unknown, at: At): RtvError | undefined {
    const run = new Run(check, this.input, this.options, 'issues');
    return this.passes(part, value, at, run) ? undefined : this.errorAt(at, run.failure as Failure);
  }

  tooDeep(value: unknown, at: At): RtvError {
    return this.errorAt(at, failureOf(value, 'ANY', 'maxDepth', this.maxDepth));
  }

  errorAt(place: At, innermost: Failure): RtvError {
    let failure = innermost;
    for (let at = place; at.up; at = at.up) {
      const first = {
        rule: at.step as Step,
        detail: at.key,
        index: at.index,
        inner: failure,
        next: undefined,
      };
      failure = { ...failure, value: at.parent, typeset: 'ANY', args: undefined, first };
    }
    return reject(this.input, this.typeset, failure, this.options);
  }
}
