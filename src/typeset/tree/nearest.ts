import { kindOf } from '../../predicate/kindOf';
import { type Dictionary, getOwn, isAnyObject } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import type { List } from '../syntax/parts';
import { candidatesFor, type IntentFacts } from './meant';

// Where no tag says which branch of a union was meant, the keys of an object do.

export interface KeyOutline {
  readonly key: string;
  readonly mayBeAbsent: boolean;
  /** The values that it takes, if they are listed. */
  readonly literals: List | undefined;
}

export interface ShapeOutline {
  readonly keys: readonly KeyOutline[];
  /** Its keys, those that it skips included. */
  readonly named: ReadonlySet<string>;
  readonly patterns: readonly RegExp[];
  readonly exact: boolean;
}

/** As much of a typeset as says how far an object is from it. */
export interface Outline {
  /** It is as far as the nearest of these. */
  readonly any?: readonly Outline[];
  /** It is as far as all of these together. */
  readonly all?: readonly Outline[];
  /** The one kind of value that it takes. */
  readonly kind?: string | undefined;
  readonly shape?: ShapeOutline | undefined;
}

export interface NearnessFacts {
  /** By branch. A union with a message of its own speaks for itself, and has none. */
  readonly outlines: readonly Outline[];
}

/** Each key that is missing, refused or has an unlisted value counts one, and each other known key minus one. */
function distanceOfShape(object: Dictionary, shape: ShapeOutline): number {
  let distance = 0;
  for (const each of shape.keys) {
    const member = getOwn(object, each.key);
    if (member === undefined) distance += each.mayBeAbsent ? 0 : 1;
    else distance += isAnyObject(member) || (each.literals?.includes(member) ?? true) ? -1 : 1;
  }
  for (const key of shape.exact || shape.patterns.length > 0 ? Object.keys(object) : []) {
    if (shape.named.has(key)) continue;
    if (shape.patterns.some((regex) => matches(regex, key))) distance--;
    else if (shape.exact) distance++;
  }
  return distance;
}

const least = (distances: number[]): number => distances.reduce((a, b) => Math.min(a, b), Infinity);

/** The indexes of the branches that an object or a list is least far from. None, if all are of other kinds. */
export function nearestBranches(value: unknown, facts: NearnessFacts & IntentFacts): number[] {
  if (!isAnyObject(value)) return [];
  const kind = kindOf(value);
  const known = new Map<Outline, number>();

  function distanceOf(outline: Outline): number {
    const { any, all, shape } = outline;
    if (any && !known.has(outline)) known.set(outline, least(any.map(distanceOf)));
    if (any) return known.get(outline) as number;
    if (all) return all.reduce((sum, part) => sum + distanceOf(part), 0);
    if ((outline.kind ?? kind) !== kind) return Infinity;
    return shape ? distanceOfShape(value as Dictionary, shape) : 0;
  }

  // However many keys it lacks, a value is nearer to the branches whose tag it carries.
  const { indexes, isByTag } = candidatesFor(value, facts);
  const distances = facts.outlines.map((outline, i) =>
    !isByTag || indexes.length === 0 || indexes.includes(i) ? distanceOf(outline) : Infinity,
  );
  const nearest = least(distances);
  return nearest < Infinity ? [...distances.keys()].filter((i) => distances[i] === nearest) : [];
}
