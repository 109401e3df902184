import { errorOf } from '../impl/execute';
import { type Dictionary, getOwn, isObject, setOwn } from '../predicate/objects';
import { failureAbout } from '../result/Failure';
import { RtvError, toThrow } from '../result/RtvError';
import { causeOf } from '../run/callback';
import type { Decoded, Infer } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import { isDictionary, single } from '../typeset/syntax/parts';
import type { Scope } from '../typeset/syntax/scope';
import type { Options, TypesetLike } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import { nodesLeadingTo } from '../typeset/tree/graph';
import type { Alternative, Node } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { otherEncodings } from './codecs';
import { TOP, type TracedPlace } from './members';
import type { Task } from './Task';
import { type Part, Walk } from './Walk';

interface Codec {
  readonly $?: unknown;
  decode(value: unknown): unknown;
  encode(value: unknown): unknown;
}

const codecOf = ({ args }: Alternative): Codec | undefined => args?.codec as Codec | undefined;

function assertCodec(type: Alternative, options: Options): void {
  const codec = codecOf(type);
  const path = [...type.argsPath, 'codec'];
  if (codec === undefined) return;
  if (
    !isDictionary(codec) ||
    typeof codec.decode !== 'function' ||
    typeof codec.encode !== 'function'
  ) {
    throw new InvalidTypeset(path, 'a codec needs the functions decode and encode');
  }
  let side: unknown = codec.$ ?? 'ANY';
  for (let scope: Scope | undefined = type.node.scope; scope; scope = scope.outer) {
    side = ['SCOPE', { $defs: scope.defs, $: side }];
  }
  resolve(side, options, {
    report(_path, { message: reason }) {
      throw new InvalidTypeset([...path, '$'], reason);
    },
  });
}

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

class Coding extends Walk {
  private readonly coded: ReadonlySet<Node>;

  constructor(value: unknown, typeset: unknown, options: Options | undefined) {
    super(value, typeset, options);
    for (const { alternatives } of this.tree.nodes)
      for (const type of alternatives) assertCodec(type, this.options);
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

  verify(part: Part, value: unknown, at: TracedPlace): void {
    const error = this.errorFor(part, value, at);
    if (error) throw error;
  }

  protected verifySide(type: Alternative, value: unknown, at: TracedPlace): void {
    const source = codecOf(type)?.$;
    if (source) this.verify({ source, scope: type.node.scope }, value, at);
  }

  protected apply(
    type: Alternative,
    direction: 'decode' | 'encode',
    value: unknown,
    at: TracedPlace,
  ): unknown {
    try {
      return codecOf(type)?.[direction](value);
    } catch (thrown) {
      const cause =
        causeOf(thrown, at.depth) ?? new Error(`The codec could not ${direction} the value`);
      throw this.errorAt(
        at,
        failureAbout(value, type.node.source, { rule: 'custom', detail: cause }, type.args),
      );
    }
  }
}

class Decoding extends Coding {
  protected override *union(branches: readonly Node[], value: unknown, at: TracedPlace): Task {
    const matching = branches.find((branch) => this.matches(branch, value, at));
    return matching ? yield this.visit(matching, value, at) : value;
  }

  override *fitsOnceChanged(): Task<boolean> {
    return false;
  }

  protected override *type(type: Alternative, value: unknown, at: TracedPlace): Task {
    const inner = yield super.type(type, value, at);
    if (codecOf(type) === undefined) return inner;
    const decoded = this.apply(type, 'decode', inner, at);
    this.verifySide(type, decoded, at);
    return decoded;
  }
}

class Encoding extends Coding {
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
    const encoded = this.apply(type, 'encode', value, at);
    const others = otherEncodings(codec, value);
    if (others.length === 0) return yield super.type(type, encoded, at);
    const part = {
      source: single(type.node.qualifier, type.type, type.args),
      scope: type.node.scope,
    };
    return [encoded, ...others].find((each) => this.matches(part, each, at)) ?? encoded;
  }
}

function thrownFrom(entry: (...args: never[]) => unknown, action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    throw error instanceof RtvError ? toThrow(error, entry) : error;
  }
}

/**
 * Verifies a value, then applies each `codec` from the inside out. Throws an `RtvError`.
 * @example decode({ id: '1' }, { id: [STRING, { codec: codecs.bigint }] }); // { id: 1n }
 */
export function decode<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Decoded<T>;
export function decode(value: unknown, typeset: unknown, options?: Options): unknown {
  return thrownFrom(decode, () => {
    const decoding = new Decoding(value, typeset, options);
    decoding.verify(decoding.tree.root, value, TOP);
    return decoding.over(value);
  });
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
