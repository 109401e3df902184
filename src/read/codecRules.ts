import { withinScope } from '../typeset/syntax/scope';
import type { Options } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import type { Alternative, Tree } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { isDictionary } from '../typeset/syntax/parts';

export interface Codec {
  /** The typeset of the decoded side. */
  readonly $?: unknown;
  decode(value: unknown): unknown;
  encode(value: unknown): unknown;
}

export function isCodec(codec: unknown): codec is Codec {
  return (
    isDictionary(codec) && typeof codec.decode === 'function' && typeof codec.encode === 'function'
  );
}

export const NOT_A_CODEC = 'a codec needs the functions decode and encode';

function assertCodec({ args, argsPath, node }: Alternative, options: Options): void {
  const codec = args?.codec;
  const path = [...argsPath, 'codec'];
  if (codec === undefined) return;
  if (!isCodec(codec)) throw new InvalidTypeset(path, NOT_A_CODEC);
  resolve(withinScope(codec.$ ?? 'ANY', node.scope), options, {
    report(_path, { message }) {
      throw new InvalidTypeset([...path, '$'], message);
    },
  });
}

/** Throws for a `codec` that is none, as when it has lost its functions to JSON. */
export function assertCodecs({ nodes }: Tree, options: Options): void {
  for (const { alternatives } of nodes) for (const type of alternatives) assertCodec(type, options);
}
