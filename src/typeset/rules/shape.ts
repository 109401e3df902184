import { isStandardSchema } from '../../predicate/standardSchema';
import { isDictionary } from '../syntax/parts';
import type { Args } from '../syntax/Typeset';
import { TypesetFault } from '../syntax/TypesetFault';
import { regexOf } from './regex';

export interface ShapeRules {
  /** Undefined if `$` is absent or is no shape. */
  readonly shape: Args | undefined;
  readonly exact: boolean;
  readonly own: boolean;
  readonly $rest: unknown;
  readonly $names: unknown;
  readonly patterns: readonly (readonly [RegExp, unknown, source: string])[] | undefined;
}

/** An own `exact` overrides `$rest`, and either overrides `exactShapes`. */
export function shapeRules(args: Args, exactShapes?: unknown): ShapeRules {
  const { $, $patterns } = args;
  if (isStandardSchema($)) {
    throw new TypesetFault('malformed', 'a Standard Schema is no shape; use it by itself', {
      culprit: args,
      path: ['$'],
    });
  }
  const shape = isDictionary($) ? $ : undefined;
  const $rest = args.$rest || undefined;
  const isStated = 'exact' in args && Object.hasOwn(args, 'exact');
  const exact = shape !== undefined && Boolean(isStated ? args.exact : exactShapes && !$rest);
  return {
    shape,
    exact,
    own: args.own === true,
    $rest: exact ? undefined : $rest,
    $names: args.$names || undefined,
    patterns: isDictionary($patterns) ? patternsOf($patterns, args) : undefined,
  };
}

/** `shapeRules` for a shape that was written bare, and so has no other arguments to read. */
export function bareShapeRules(shape: Args, exactShapes: unknown): ShapeRules {
  const exact = Boolean(exactShapes);
  return { shape, exact, own: false, $rest: undefined, $names: undefined, patterns: undefined };
}

function patternsOf(patterns: Args, args: Args): ShapeRules['patterns'] {
  return Object.entries(patterns).map(([source, typeset]) => [
    regexOf(source, 'u', args, '$patterns', source),
    typeset,
    source,
  ]);
}

/** `ctor` applies to `CLASS_OBJECT` alone among the shape types. */
export function ctorOf(args: Args): object | undefined {
  return typeof args.ctor === 'function' ? args.ctor : undefined;
}
