import { check, CHECKING } from '../../impl/check';
import { mvvOf, PASSED, type Result } from '../../result/Result';
import type { RtvSuccess } from '../../result/RtvSuccess';
import type { Visit } from '../../run/Visit';
import { isDictionary } from '../../typeset/syntax/parts';
import type { Args } from '../../typeset/syntax/Typeset';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { changedTo, draftOf, finish, isChanged, Reading } from './Reading';
import { placeWith, runOf } from './ReadRun';

export interface Codec {
  /** The typeset of the decoded side. */
  readonly $?: unknown;
  decode(value: unknown): unknown;
  encode(value: unknown): unknown;
}

type Transform = (value: unknown) => unknown;

export function isCodec(codec: unknown): codec is Codec {
  return (
    isDictionary(codec) && typeof codec.decode === 'function' && typeof codec.encode === 'function'
  );
}

export const NOT_A_CODEC = 'a codec needs the functions decode and encode';

/** A value whose type has a `codec`, a `transform` or both. */
export class Coded extends Reading {
  /** The calls that have been started, in order. */
  private readonly calls: (() => Result)[] = [];

  constructor(
    readonly visit: Visit,
    readonly inner: RtvSuccess,
    readonly codec: Codec | undefined,
    readonly transform: Transform | undefined,
  ) {
    super(isChanged(inner));
  }

  draft(): unknown {
    return draftOf(this.inner, this.visit.value);
  }

  protected makeOutput(): Result {
    const { codec, transform } = this;
    let result = finish(this.inner);
    if (result.valid && codec) {
      result = this.call(
        0,
        (value) => codec.decode(value),
        result,
        (decoded) => this.checkDecoded(decoded),
      );
    }
    return result.valid && transform ? this.call(1, transform, result, changedTo) : result;
  }

  private call(
    index: number,
    change: Transform,
    input: RtvSuccess,
    judge: (output: unknown) => Result,
  ): Result {
    const { visit } = this;
    this.calls[index] ??= runOf(visit.at).setup.caller.start(visit, {
      call: () => change(mvvOf(input, visit.value)),
      returned: judge,
      threw: (cause) =>
        visit.refuse('custom', cause ?? new Error('The value could not be decoded')),
    });
    return this.calls[index]();
  }

  private checkDecoded(decoded: unknown): Result {
    const side = this.codec?.$;
    const result = side ? check(decoded, side, placeWith(this.visit.at, CHECKING)) : PASSED;
    return result.valid ? changedTo(decoded) : result;
  }
}

/** A type's success, with the type's own `codec` and `transform` still to come. */
export function withCoding(visit: Visit, success: RtvSuccess): RtvSuccess {
  const args = visit.args as Args;
  if (args.codec === undefined && args.transform === undefined) return success;
  const { decodes, transforms } = runOf(visit.at).does;
  const codec = decodes ? args.codec : undefined;
  if (codec !== undefined && !isCodec(codec)) {
    throw new TypesetFault('malformed', NOT_A_CODEC, { culprit: args, path: ['codec'] });
  }
  const transform =
    transforms && typeof args.transform === 'function' ? (args.transform as Transform) : undefined;
  return codec || transform ? new Coded(visit, success, codec, transform) : success;
}
