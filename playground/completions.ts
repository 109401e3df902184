import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { qualifiers, types } from 'rtv-ts';
import { BUILDERS, CONSTANTS } from './script/library';

const QUALIFIERS = ['EXPECTED', 'OPTIONAL', 'TRUTHY'] as const;

const IN_QUOTES: readonly Completion[] = [
  ...types.$values.map((label) => ({ label })),
  ...QUALIFIERS.map((label) => ({ label, apply: qualifiers[label], detail: qualifiers[label] })),
];
const BARE: readonly Completion[] = Object.keys(CONSTANTS).map((label) => ({ label }));
const AFTER_T: readonly Completion[] = Object.keys(BUILDERS).map((label) => ({ label }));

/** Offers the builders after `t.`, and the types and qualifiers for a word in capitals, or when asked. */
export function completeName(context: CompletionContext): CompletionResult | null {
  const { explicit, state, pos } = context;
  const { name: kind } = syntaxTree(state).resolveInner(pos, -1);
  if (kind === 'String') {
    const quoted = context.matchBefore(explicit ? /["']\w*/ : /["'][A-Z][A-Z_]*/);
    return quoted && { from: quoted.from + 1, options: IN_QUOTES };
  }
  if (/Comment|RegExp|Template|Definition/.test(kind)) return null;
  const builder = context.matchBefore(/\bt\.\w*/);
  if (builder) return { from: builder.from + 2, options: AFTER_T };
  const word = context.matchBefore(explicit ? /\w*/ : /\b[A-Z][A-Z_]*/);
  return word && { from: word.from, options: BARE };
}
