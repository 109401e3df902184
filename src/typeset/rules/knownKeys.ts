import { isAnyObject } from '../../predicate/objects';
import { isJson } from '../../predicate/primitives';
import type { KeySource } from '../../predicate/unknownKeys';
import { handedTo } from '../syntax/behind';
import { GRAMMAR, isShapeType } from '../syntax/grammar';
import { type List, partsOf, type TypeUse } from '../syntax/parts';
import { REQUIRED } from '../syntax/qualifiers';
import type { Scope } from '../syntax/scope';
import type { Args } from '../syntax/Typeset';
import { numberRules, type NumberType } from './number';
import { shapeRules } from './shape';
import { stringRules } from './string';

/**
 * The values that a tag takes. Verdicts rest on this, so unlike `literalsOf` it may miss none of
 * them, and takes only one required type that lists primitives.
 */
export function valuesOfTag(typeset: unknown): List | undefined {
  const { qualifier, uses } = partsOf(typeset);
  const [{ type, args = {} }] = uses;
  const { oneOf }: { oneOf?: unknown } =
    type === 'STRING'
      ? stringRules(args, qualifier)
      : GRAMMAR[type].kind === 'number'
        ? numberRules(args, type as NumberType)
        : type === 'LITERAL'
          ? args
          : {};
  const values = qualifier === REQUIRED && !uses[1] ? (oneOf as List | undefined) : undefined;
  return values?.every((one) => isJson(one) && !isAnyObject(one)) ? values : undefined;
}

/** What the branches of an `ALL_OF` know of keys. Each source comes after its parts. */
export function keySourcesOf(allOf: Args, rootScope: Scope | undefined): KeySource[] {
  const sources: KeySource[] = [];
  const met = new Map<unknown, Map<unknown, number>>();
  const add = (source: Partial<KeySource>): number =>
    sources.push({ keys: new Set(), patterns: [], tags: [], parts: [], ...source }) - 1;

  function ofTypeset(typeset: unknown, scope: Scope | undefined): number {
    const inScope = met.get(scope?.args) ?? new Map<unknown, number>();
    met.set(scope?.args, inScope);
    if (!inScope.has(typeset)) {
      // A typeset that loops finds the first source, which is empty. The check itself refuses it.
      inScope.set(typeset, 0);
      const parts = partsOf(typeset).uses.map((use) => add(ofType(use, scope)));
      inScope.set(typeset, add({ parts, isUnion: true }));
    }
    return inScope.get(typeset) as number;
  }

  function ofType(
    { type, args = {} }: Pick<TypeUse, 'type' | 'args'>,
    scope: Scope | undefined,
  ): Partial<KeySource> {
    const parts = handedTo({ type, args }, scope)?.map((inner) => ofTypeset(...inner));
    if (parts) return { parts, isUnion: type === 'ANY_OF' };
    if (!isShapeType(type)) {
      const isMap = type === 'HASH_MAP' && (args.$values || args.keyExp);
      return isMap || type === 'CUSTOM' ? { patterns: [/^/] } : {};
    }
    const { shape = {}, patterns = [], $rest } = shapeRules(args);
    return {
      keys: new Set(Object.keys(shape)),
      patterns: $rest ? [/^/] : patterns.map(([regex]) => regex),
      tags: Object.entries(shape).flatMap(([key, typeset]) => {
        const values = typeset ? valuesOfTag(typeset) : undefined;
        return values ? [[key, values] as const] : [];
      }),
    };
  }

  add({});
  add(ofType({ type: 'ALL_OF', args: allOf }, rootScope));
  return sources;
}
