import { type Qualifier, REQUIRED } from '../syntax/qualifiers';
import type { Args } from '../syntax/Typeset';
import { type Bounds, choicesOf, maxAbove, sizeOf } from './bounds';
import { regexArg } from './regex';

export interface StringRules extends Bounds {
  readonly exp: RegExp | undefined;
  readonly oneOf: readonly unknown[] | undefined;
  /** Whether `REQUIRED`'s own rule, which any of the arguments above replaces, still holds. */
  readonly nonEmpty: boolean;
  readonly partial: string | undefined;
  readonly codePoints: boolean;
  readonly format: unknown;
  readonly version: readonly unknown[] | undefined;
  /** In lower case. */
  readonly schemes: readonly string[] | undefined;
}

const isString = (value: unknown): boolean => typeof value === 'string';

/** `exp` overrides `oneOf`, and either overrides `min`, `max` and `partial`. */
export function stringRules(args: Args, qualifier: Qualifier): StringRules {
  const { format } = args;
  const exp = args.exp === undefined ? undefined : regexArg(args, 'exp', args.expFlags);
  const oneOf = exp === undefined ? choicesOf(args.oneOf, isString) : undefined;
  const isOpen = exp === undefined && oneOf === undefined;
  const min = isOpen ? sizeOf(args.min) : undefined;
  const max = isOpen ? maxAbove(min, sizeOf(args.max)) : undefined;
  const partial = isOpen ? args.partial : undefined;
  return {
    exp,
    oneOf,
    min,
    max,
    nonEmpty: qualifier === REQUIRED && isOpen && min === undefined && max === undefined,
    partial: typeof partial === 'string' && partial !== '' ? partial : undefined,
    codePoints: isOpen && args.codePoints === true,
    format,
    version: format === 'uuid' ? choicesOf(args.version, Number.isInteger) : undefined,
    schemes:
      format === 'url'
        ? choicesOf(args.schemes, isString)?.map((one) => `${one}`.toLowerCase())
        : undefined,
  };
}
