import { GRAMMAR } from '../syntax/grammar';
import type { Qualifier } from '../syntax/qualifiers';
import type { Args, TypeName } from '../syntax/Typeset';
import { arrayRules } from './collections';
import { numberRules, type NumberType } from './number';
import { stringRules } from './string';

/**
 * The arguments that take effect, for putting into words. Only these three kinds have arguments
 * that override others. Going through `rulesOf` would put its whole table in every bundle.
 */
export function limitsOf(type: TypeName, args: Args, qualifier: Qualifier): Args {
  const { kind } = GRAMMAR[type];
  if (kind === 'string') return { ...stringRules(args, qualifier) };
  if (kind === 'number') return { ...numberRules(args, type as NumberType) };
  return type === 'ARRAY' ? { ...arrayRules(args) } : args;
}
