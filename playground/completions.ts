import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { qualifiers, types } from 'rtv-ts';

const QUALIFIERS = ['EXPECTED', 'OPTIONAL', 'TRUTHY'] as const;

const NAMES: readonly Completion[] = [
  ...types.$values.map((label) => ({ label })),
  ...QUALIFIERS.map((label) => ({ label, apply: qualifiers[label], detail: qualifiers[label] })),
];

/** Offers the types and qualifiers in a string that starts with a capital, or when asked. */
export function completeName(context: CompletionContext): CompletionResult | null {
  const start = context.matchBefore(context.explicit ? /"\w*/ : /"[A-Z][A-Z_]*/);
  return start && { from: start.from + 1, options: NAMES };
}
