import { errorOf } from '../../impl/execute';
import { type Dictionary, getOwn, isObject, setOwn } from '../../predicate/objects';
import { assertCodecs } from '../../read/codecRules';
import type { Codec } from '../../read/codecRules';
import { failureAbout } from '../../result/Failure';
import { RtvError } from '../../result/RtvError';
import { causeOf } from '../../run/callback';
import type { Infer } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import { single } from '../../typeset/syntax/parts';
import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { nodesLeadingTo } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { otherEncodings } from './codecs';
import { thrownFrom } from './decode';
import type { TracedPlace } from '../walk/members';
import type { Task } from '../walk/Task';
import { Walk } from '../walk/Walk';

const codecOf = ({ args }: Alternative): Codec | undefined => args?.codec as Codec | undefined;

/** The changes that two typesets made to one value, together. Where both changed a part, the first wins. */
function overlay(value: unknown, a: unknown, b: unknown): unknown {
  if (Object.is(a, value)) return b;
  if (Object.is(b, value)) return a;
  if (Array.isArray(value) && Array.isArray(a) && Array.isArray(b))
    return a.map((item, i) => overlay(value[i], item, b[i]));
  if (!isObject(value) || !isObject(a) || !isObject(b) || a.constructor !== b.constructor) return a;
  const both: Dictionary = Object.create(Object.getPrototypeOf(a));
  for (const [key, member] of Object.entries(a)) {
    setOwn(both, key, Object.hasOwn(b, key) ? overlay(getOwn(value, key), member, b[key]) : member);
  }
  return both;
}

class Encoding extends Walk {
  private readonly coded: ReadonlySet<Node>;

  constructor(value: unknown, typeset: unknown, options: Options | undefined) {
    super(value, typeset, options);
    assertCodecs(this.tree, this.options);
    this.coded = nodesLeadingTo(this.tree.root, ({ alternatives }) => alternatives.some(codecOf));
  }

  protected override *node(node: Node, value: unknown, at: TracedPlace): Task {
    // A branch of a union is a copy of its node.
    return this.coded.has(node.alternatives[0].node) ? yield super.node(node, value, at) : value;
  }

  protected override *all(nodes: readonly Node[], value: unknown, at: TracedPlace): Task {
    let result = value;
    for (const node of nodes) result = overlay(value, result, yield this.visit(node, value, at));
    return result;
  }

  private verifySide(type: Alternative, value: unknown, at: TracedPlace): void {
    const source = codecOf(type)?.$;
    const error = source && this.errorFor({ source, scope: type.node.scope }, value, at);
    if (error) throw error;
  }

  private apply(type: Alternative, value: unknown, at: TracedPlace): unknown {
    try {
      return codecOf(type)?.encode(value);
    } catch (thrown) {
      const cause = causeOf(thrown, at.depth) ?? new Error('The codec could not encode the value');
      throw this.errorAt(
        at,
        failureAbout(value, type.node.source, { rule: 'custom', detail: cause }, type.args),
      );
    }
  }

  /** The first branch that can encode the value into one that it takes. */
  protected override *union(branches: readonly Node[], value: unknown, at: TracedPlace): Task {
    const errors: unknown[] = [];
    for (const [i, branch] of branches.entries()) {
      try {
        const encoded = yield this.visit(branch, value, at);
        if (this.matches(branch, encoded, at)) return encoded;
      } catch (error) {
        if (!(error instanceof RtvError) || error.issue.code === 'too_deep') throw error;
        errors[i] = error;
      }
    }
    const error =
      errors[this.meant(branches, value)] ??
      errors.find((each) => (each as RtvError)?.issue.code === 'custom');
    if (error) throw error;
    return value;
  }

  override *fitsOnceChanged(item: Node, value: unknown, at: TracedPlace): Task<boolean> {
    try {
      return yield* super.fitsOnceChanged(item, value, at);
    } catch (error) {
      if (error instanceof RtvError && error.issue.code !== 'too_deep') return false;
      throw error;
    }
  }

  protected override *type(type: Alternative, value: unknown, at: TracedPlace): Task {
    const codec = codecOf(type);
    if (codec === undefined) return yield super.type(type, value, at);
    this.verifySide(type, value, at);
    const encoded = this.apply(type, value, at);
    const others = otherEncodings(codec, value);
    if (others.length === 0) return yield super.type(type, encoded, at);
    const part = {
      source: single(type.node.qualifier, type.type, type.args),
      scope: type.node.scope,
    };
    return [encoded, ...others].find((each) => this.matches(part, each, at)) ?? encoded;
  }
}

/**
 * The inverse of `decode`. It verifies what it returns.
 * @example encode({ id: 1n }, { id: [STRING, { codec: codecs.bigint }] }); // { id: '1' }
 */
export function encode<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Infer<T>;
export function encode(value: unknown, typeset: unknown, options?: Options): unknown {
  return thrownFrom(encode, () => {
    const encoded = new Encoding(value, typeset, options).over(value);
    const error = errorOf(encoded, typeset, options ?? {});
    if (error) throw error;
    return encoded;
  });
}
