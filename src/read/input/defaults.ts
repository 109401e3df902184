import { isStackOverflow } from '../../predicate/builtins';
import { usesBehind } from '../../typeset/syntax/behind';
import { copyOfData } from '../../typeset/syntax/copy';
import { isWrapperType } from '../../typeset/syntax/grammar';
import { argsAt } from '../../typeset/syntax/parts';
import { isQualifier } from '../../typeset/syntax/qualifiers';
import type { Scope } from '../../typeset/syntax/scope';
import type { Args, TypeName } from '../../typeset/syntax/Typeset';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';

export function statesDefault(args: Args | undefined): boolean {
  return (
    args !== undefined && (args.default !== undefined || typeof args.defaultFrom === 'function')
  );
}

/** The arguments of the nearest type that states a default for a typeset's value. */
export function defaultArgsIn(typeset: unknown, scope: Scope | undefined): Args | undefined {
  if (!Array.isArray(typeset)) return undefined;
  // Every absent key asks this, so a list with no wrapper is read in place.
  let hasWrapper = false;
  for (let i = 0; i < typeset.length - 1; i++) {
    const part = typeset[i];
    if (typeof part !== 'string' || isQualifier(part)) continue;
    const args = argsAt(typeset, i);
    if (statesDefault(args)) return args;
    hasWrapper ||= isWrapperType(part as TypeName);
  }
  return hasWrapper
    ? usesBehind(typeset, scope).find(({ args }) => statesDefault(args))?.args
    : undefined;
}

export function freshDefault(args: Args): unknown {
  const { default: stated, defaultFrom } = args;
  if (typeof defaultFrom === 'function') return defaultFrom();
  try {
    return copyOfData(stated);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new TypesetFault('endless', 'it nests too deeply', { culprit: args, path: ['default'] });
  }
}
