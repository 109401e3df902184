import { builtinOf } from '../../predicate/builtinOf';
import { binaryKindOf } from '../../predicate/builtins';
import { type Dictionary, isAnyObject } from '../../predicate/objects';
import { limitsOf } from '../rules/limits';
import { GRAMMAR, isShapeType } from '../syntax/grammar';
import { isDictionary, type List, partsOf } from '../syntax/parts';
import { enterScope, type Scope, scopeOf } from '../syntax/scope';
import type { Args, TypeName } from '../syntax/Typeset';
import { tolerantly } from '../syntax/TypesetFault';

export function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return builtinOf(value) ?? (binaryKindOf(value) ? 'binary' : 'object');
}

/** The few values that a typeset lists, if it is nothing but such a list. */
export function literalsOf(typeset: unknown): List | undefined {
  if (!Array.isArray(typeset) || !typeset.some((part) => part?.oneOf !== undefined))
    return undefined;
  return tolerantly(() => {
    const { qualifier, uses } = partsOf(typeset);
    const [{ type, args = {} }, ...others] = uses;
    const { oneOf } = limitsOf(type, args, qualifier);
    return Array.isArray(oneOf) && others.every((use) => use.type === 'UNDEFINED')
      ? oneOf
      : undefined;
  });
}

interface Candidate {
  readonly index: number;
  isOfKind: boolean;
  /** The values that its shapes and tuples list for each key. */
  readonly tags: Map<string, List>;
}

function takesKindOf(value: unknown, type: TypeName, args: Args | undefined): boolean {
  if (type === 'ANY_OBJECT') return isAnyObject(value);
  const kind = kindOf(value);
  if (type === 'LITERAL') return (args?.oneOf as List).some((one) => kindOf(one) === kind);
  return GRAMMAR[type].kind === kind;
}

function survey(
  value: unknown,
  branch: unknown,
  scope: Scope | undefined,
  index: number,
): Candidate {
  const candidate: Candidate = { index, isOfKind: false, tags: new Map() };
  const todo = new Map([[branch, scope]]);
  // Iterating a `Map` reaches what is added on the way, and meets nothing twice.
  for (const [typeset, around] of todo) {
    for (const { type, args = {} } of partsOf(typeset).uses) {
      const { $, name } = args as { $: unknown; name: string };
      if (type === 'ANY_OF' || type === 'ALL_OF')
        for (const one of $ as List) todo.set(one, around);
      else if (type === 'SCOPE') todo.set($, enterScope(args, around));
      else if (type === 'REF') todo.set(scopeOf(args, around).defs[name], scopeOf(args, around));
      else if (takesKindOf(value, type, args)) {
        candidate.isOfKind = true;
        if (type !== 'TUPLE' && !(isShapeType(type) && isDictionary($))) continue;
        for (const [key, member] of Object.entries($ as Args)) {
          const literals = literalsOf(member);
          if (literals) candidate.tags.set(key, (candidate.tags.get(key) ?? []).concat(literals));
        }
      }
    }
  }
  return candidate;
}

/**
 * The index of the branch that a value was evidently meant for: the only one of its kind, or the
 * only one whose tag it carries. -1 if there is none.
 */
export function findMeant(
  value: unknown,
  { branches, scope }: { branches: List; scope: Scope | undefined },
): number {
  if (branches.length === 1) return 0;
  let candidates = branches
    .map((branch, index) => tolerantly(() => survey(value, branch, scope, index)))
    .filter((candidate): candidate is Candidate => candidate?.isOfKind === true);

  // The key that tells the most branches apart is the tag, wherever it stands.
  const variants = new Map<string, Set<unknown>>();
  for (const { tags } of candidates) {
    for (const [key, literals] of tags) {
      variants.set(key, (variants.get(key) ?? new Set()).add(literals[0]));
    }
  }
  for (const [key] of [...variants].sort((a, b) => b[1].size - a[1].size)) {
    if (candidates.length < 2) break;
    if (!candidates.some(({ tags }) => tags.has(key))) continue;
    const tag = (value as Dictionary)[key];
    candidates = candidates.filter(({ tags }) => tags.get(key)?.includes(tag));
  }
  return candidates.length === 1 ? candidates[0].index : -1;
}
