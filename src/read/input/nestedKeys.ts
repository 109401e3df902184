import { type Dictionary, getOwn, setOwn } from '../../predicate/objects';
import { leavesBehind, type UseBehind } from '../../typeset/syntax/behind';
import { GRAMMAR, isShapeType } from '../../typeset/syntax/grammar';
import { isDictionary, type List } from '../../typeset/syntax/parts';
import type { Args } from '../../typeset/syntax/Typeset';
import { type Form, isUntouchedFile } from './forms';

// Keys such as `a.b`, `a[b]`, `a[0].b` and `a[]`, and the nested data that they stand for.

const INDEX = /^(?:0|[1-9]\d*)$/;

export function isPathKey(key: string): boolean {
  return key.includes('.') || key.includes('[');
}

export function hasPathKeys(object: Dictionary): boolean {
  for (const key in object) if (isPathKey(key)) return true;
  return false;
}

interface Segment {
  /** Empty for `[]`. */
  readonly name: string;
  /** Where in the key the name starts, unless it is in brackets. */
  readonly start: number | undefined;
  readonly end: number;
}

const asOneSegment = (key: string): Segment[] => [{ name: key, start: 0, end: key.length }];

/** A key that is no path is its own one segment. Undefined if there are more than `limit`. */
function segmentsOf(key: string, limit: number): Segment[] | undefined {
  const segments: Segment[] = [];
  const next = /(?:^|(?!^)\.)([^.[\]]+)|(?!^)\[([^[\]]*)\]/y;
  while (next.lastIndex < key.length || segments.length === 0) {
    const match = next.exec(key);
    if (match === null) return asOneSegment(key);
    if (segments.length >= limit) return undefined;
    const [, bare, bracketed] = match;
    segments.push({
      name: bare ?? bracketed,
      start: bare === undefined ? bare : next.lastIndex - bare.length,
      end: next.lastIndex,
    });
  }
  return segments;
}

/** What a type's `$` names, if it is a shape. */
function shapeOf({ type, args }: UseBehind): Args | undefined {
  return isShapeType(type) && isDictionary(args?.$) ? args.$ : undefined;
}

/** The typeset that a type has for a member. It only guides the parsing, so it need not be exact. */
function typesetUnder(use: UseBehind, name: string): unknown {
  const { $, $values, $rest } = use.args ?? {};
  if (use.type === 'ARRAY') return $;
  if (use.type === 'TUPLE') return (INDEX.test(name) && ($ as List)[Number(name)]) || $rest;
  return getOwn(shapeOf(use), name) ?? $values ?? $rest;
}

/** One place in the data, and all that the entries put there. */
class Field {
  declare readonly values: unknown[];
  declare private members: Map<string, Field> | undefined;
  /** Those of `[]`, each of which is a new item. */
  declare private pushed: Field[] | undefined;
  /** The shapes' keys that look like paths, longest first. */
  declare private spelt: string[] | undefined;
  declare private knownUses: readonly UseBehind[] | undefined;
  declare private readonly findUses: () => readonly UseBehind[];

  constructor(findUses: () => readonly UseBehind[]) {
    this.values = [];
    this.members = this.pushed = this.spelt = this.knownUses = undefined;
    this.findUses = findUses;
  }

  /** The types that the typeset has here. Most fields never need to know. */
  private get uses(): readonly UseBehind[] {
    return (this.knownUses ??= this.findUses());
  }

  /** The name, dots and all, that a shape here spells out for this part of a key. */
  speltAt(key: string, start: number): string | undefined {
    if (this.spelt === undefined) {
      this.spelt = [];
      for (const use of this.uses)
        for (const name in shapeOf(use)) if (isPathKey(name)) this.spelt.push(name);
      this.spelt.sort((a, b) => b.length - a.length);
    }
    return this.spelt.find(
      (name) => key.startsWith(name, start) && '.['.includes(key.charAt(start + name.length)),
    );
  }

  /** Whether any name is a key here, and its value is a scalar, as in a map of host names. */
  takesAnyWhole(name: string): boolean {
    const isOpen = (use: UseBehind): boolean =>
      GRAMMAR[use.type].kind === 'object' && !use.args?.deep && !getOwn(shapeOf(use), name);
    const isScalar = ({ type }: UseBehind): boolean =>
      !/^(?:object|array|Set|)$/.test(GRAMMAR[type].kind ?? '');
    if (!this.uses.every((use) => isOpen(use) || isScalar(use))) return false;
    const under = this.usesUnder(name);
    return under.length > 0 && under.every(isScalar);
  }

  private usesUnder(name: string): UseBehind[] {
    return this.uses.flatMap((use) => {
      const typeset = typesetUnder(use, name);
      return typeset ? leavesBehind(typeset, use.scope) : [];
    });
  }

  member(name: string, isPush: boolean): Field {
    const known = isPush ? undefined : this.members?.get(name);
    if (known) return known;
    const field = new Field(() => this.usesUnder(name));
    if (isPush) (this.pushed ??= []).push(field);
    else (this.members ??= new Map()).set(name, field);
    return field;
  }

  private hasKind(kind: string): boolean {
    return this.uses.some(({ type }) => GRAMMAR[type].kind === kind);
  }

  /** Indexes give the order, and gaps close up. Only a tuple's own positions keep their places. */
  private toList(): unknown[] {
    const positions = Math.max(
      0,
      ...this.uses.map(({ type, args }) => (type === 'TUPLE' ? (args?.$ as List).length : 0)),
    );
    const list: unknown[] = [];
    for (const [index, field] of [...(this.members ?? [])].sort(
      ([a], [b]) => Number(a) - Number(b),
    )) {
      while (list.length < Math.min(Number(index), positions)) list.push(undefined);
      list.push(field.toData());
    }
    return list;
  }

  toObject(): Dictionary {
    const object: Dictionary = {};
    this.members?.forEach((field, name) => setOwn(object, name, field.toData()));
    return object;
  }

  private isIndexed(members: ReadonlyMap<string, Field>): boolean {
    for (const name of members.keys()) if (!INDEX.test(name)) return false;
    if (this.hasKind('array') || this.hasKind('Set')) return true;
    // Where the typeset does not say, only indexes with no gap make a list, so that no id is lost.
    return !this.hasKind('object') && [...members.keys()].every((name) => +name < members.size);
  }

  /** A field that was given in several ways is a list of them all, so that nothing is lost. */
  toData(): unknown {
    const { values, members, pushed } = this;
    const isIndexed = members !== undefined && this.isIndexed(members);
    const isSingle = !isIndexed && !pushed && values.length === (members ? 0 : 1);
    if (isSingle) return members ? this.toObject() : values[0];
    const named = isIndexed ? this.toList() : members ? [this.toObject()] : [];
    return [...values, ...named, ...(pushed ?? []).map((field) => field.toData())];
  }
}

function addEntry(root: Field, key: string, segments: readonly Segment[], value: unknown): void {
  let field = root;
  let done = 0;
  for (let i = 0; i < segments.length; i++) {
    const { name, start, end } = segments[i];
    if (end <= done && i > 0) continue;
    let whole: string | undefined;
    if (start !== undefined && i < segments.length - 1) {
      whole =
        field.speltAt(key, start) ?? (field.takesAnyWhole(name) ? key.slice(start) : undefined);
      if (whole !== undefined) done = start + whole.length;
    }
    field = field.member(whole ?? name, name === '' && i > 0);
  }
  field.values.push(value);
}

/** The data that some entries stand for, under a typeset with these types. Undefined if too deep. */
export function nestEntries(
  entries: Form,
  uses: readonly UseBehind[],
  maxDepth: number,
): Dictionary | undefined {
  const root = new Field(() => uses);
  for (const [key, given] of entries) {
    const segments = isPathKey(key) ? segmentsOf(key, maxDepth) : asOneSegment(key);
    if (segments === undefined) return undefined;
    // A framework has already gathered the values of a repeated `a[]`.
    for (const value of Array.isArray(given) && key.endsWith('[]') ? given : [given]) {
      if (!isUntouchedFile(value)) addEntry(root, key, segments, value);
    }
  }
  return root.toObject();
}
