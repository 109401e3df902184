import { type Dictionary, getOwn, isAnyObject } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { shapeRules } from '../rules/shape';
import { usesBehind } from '../syntax/behind';
import { GRAMMAR, isShapeType } from '../syntax/grammar';
import { type List, partsOf, type TypeUse } from '../syntax/parts';
import { admits } from '../syntax/qualifiers';
import { enterScope, type Scope, scopeOf } from '../syntax/scope';
import type { Args } from '../syntax/Typeset';
import { tolerantly } from '../syntax/TypesetFault';
import { kindOf, literalsOf, type UnionOf } from './meant';

// Where no tag says which branch of a union was meant, the keys of an object do.

function mayBeAbsent(typeset: unknown, scope: Scope | undefined): boolean {
  return usesBehind(typeset, scope, false).some(
    ({ type, qualifier }) => type === 'UNDEFINED' || type === 'ANY' || admits(qualifier, undefined),
  );
}

/** Each key that is missing, refused or has an unlisted value counts one, and each other known key minus one. */
function distanceOfShape(object: Dictionary, args: Args, scope: Scope | undefined): number {
  const rules = shapeRules(args, false);
  let distance = 0;
  for (const [key, typeset] of Object.entries(rules.shape ?? {})) {
    const member = getOwn(object, key);
    if (!typeset) continue;
    if (member === undefined) distance += mayBeAbsent(typeset, scope) ? 0 : 1;
    else
      distance +=
        isAnyObject(member) || (literalsOf(typeset, scope)?.includes(member) ?? true) ? -1 : 1;
  }
  for (const key of Object.keys(object)) {
    if (getOwn(rules.shape, key) !== undefined) continue;
    if (rules.patterns?.some(([regex]) => matches(regex, key))) distance--;
    else if (rules.exact) distance++;
  }
  return distance;
}

/** The indexes of the branches that an object or a list is least far from. None, if all are of other kinds. */
export function nearestBranches(value: unknown, { branches, scope, args }: UnionOf): number[] {
  // A union with a message of its own speaks for itself.
  if (!isAnyObject(value) || args?.message !== undefined) return [];
  const known = new Map<unknown, number>();
  const least = (distances: number[]): number =>
    distances.reduce((a, b) => Math.min(a, b), Infinity);

  function ofTypeset(typeset: unknown, scope: Scope | undefined): number {
    if (!known.has(typeset)) {
      known.set(typeset, Infinity);
      known.set(typeset, least(partsOf(typeset).uses.map((use) => ofType(use, scope))));
    }
    return known.get(typeset) as number;
  }

  function ofType({ type, args = {} }: TypeUse, scope: Scope | undefined): number {
    const inner = (): number[] => (args.$ as List).map((branch) => ofTypeset(branch, scope));
    if (type === 'ANY_OF') return least(inner());
    if (type === 'ALL_OF') return inner().reduce((a, b) => a + b, 0);
    if (type === 'SCOPE') return ofTypeset(args.$, enterScope(args, scope));
    if (type === 'REF') {
      const home = scopeOf(args, scope);
      return ofTypeset(home.defs[args.name as string], home);
    }
    const { kind } = GRAMMAR[type];
    if (kind ? kind !== kindOf(value) : type === 'LITERAL') return Infinity;
    return isShapeType(type) ? distanceOfShape(value as Dictionary, args, scope) : 0;
  }

  const distances = branches.map(
    (branch) => tolerantly(() => ofTypeset(branch, scope)) ?? Infinity,
  );
  const nearest = least(distances);
  return nearest < Infinity ? [...branches.keys()].filter((i) => distances[i] === nearest) : [];
}
