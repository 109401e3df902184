import { withinScope } from '../typeset/syntax/scope';
import type { Options } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import type { Alternative, Tree } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { isCodec, NOT_A_CODEC } from './engine/Coded';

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
