import { MAX_DEPTH } from '../../typeset/syntax/limits';

// Keys such as `a.b`, `a[b]`, `a[0].b` and `a[]`, and the places in nested data that they lead to.

/** What a typeset has at one place. It only guides the parsing of keys, so it need not be exact. */
export interface Guide {
  readonly hasList: boolean;
  readonly hasObject: boolean;
  /** How many positions its tuples have. */
  readonly positions: number;
  /** Whether the typeset says what stands here. */
  readonly isKnown: boolean;
  /** The keys of its shapes. */
  readonly keys: readonly string[];
  /** Those that look like paths, longest first. */
  readonly spelt: readonly string[];
  /** Whether it has only maps, in which any text is a key as well as this name. */
  isOpenFor(name: string): boolean;
  /** Whether a member of this name has a meaning here. */
  leadsTo(name: string): boolean;
  under(name: string): Guide;
  /** The key that tells its shapes apart, if it has several. */
  readonly tagKey: string | undefined;
  /** Without the shapes that this value of the tag rules out. */
  forTag(sent: unknown): Guide;
}

/** One part of a key. */
export interface Leg {
  readonly name: string;
  /** Whether it is `[]`, which makes a new item. */
  readonly isPush: boolean;
  /** The index that it is, in a place that has a list; else -1. */
  readonly index: number;
}

export interface Route {
  readonly legs: readonly Leg[];
  /** How many parts the key has, which is more than its legs if a name has dots. */
  readonly parts: number;
  /** Whether each leg is an ordinary key of an object or an index of a list, whatever other keys there are. */
  readonly isDirect: boolean;
  /** Generated code notes here which of its cases is for this key. */
  place?: number;
}

export const isIndex = (name: string): boolean => /^(?:0|[1-9]\d*)$/.test(name);

export function isPathKey(key: string): boolean {
  return key.includes('.') || key.includes('[');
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
  if (!isPathKey(key)) return asOneSegment(key);
  const segments: Segment[] = [];
  const next = /(?:^|(?!^)\.)([^.[\]]+)|(?!^)\[([^[\]]*)\]/y;
  while (next.lastIndex < key.length || segments.length === 0) {
    const match = next.exec(key);
    if (!match) return asOneSegment(key);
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

/** The name, dots and all, that a place has for the part of a key from one of its segments on. */
function wholeNameAt(
  guide: Guide,
  key: string,
  segments: readonly Segment[],
  from: number,
): string | undefined {
  const { name: first, start } = segments[from] as Segment & { start: number };
  const spelt = guide.spelt.find(
    (name) => key.startsWith(name, start) && '.['.includes(key.charAt(start + name.length)),
  );
  if (spelt ?? !guide.isOpenFor(first)) return spelt;
  // The key of a map, such as a host name, goes on until what follows means something to its values.
  const inner = guide.under(first);
  for (let i = from + 1; i < segments.length; i++)
    if (inner.leadsTo(segments[i].name)) return key.slice(start, segments[i - 1].end);
  return inner.hasObject ? undefined : key.slice(start);
}

/** Where a key leads. Undefined if it has more than `limit` parts. */
export function routeOf(key: string, root: Guide, limit: number): Route | undefined {
  const segments = segmentsOf(key, limit);
  if (!segments) return undefined;
  const legs: Leg[] = [];
  let guide = root;
  let done = 0;
  let isDirect = segments.length <= MAX_DEPTH;
  segments.forEach(({ name: first, start, end }, i) => {
    if (end <= done && i > 0) return;
    if (i > 0) guide = guide.under((legs.at(-1) as Leg).name);
    const mayGoOn = start !== undefined && i < segments.length - 1;
    const whole = mayGoOn ? wholeNameAt(guide, key, segments, i) : undefined;
    if (whole !== undefined) done = (start as number) + whole.length;
    const name = whole ?? first;
    const isPush = first === '' && i > 0;
    const mayBeItem = i > 0 && isIndex(name);
    const index = mayBeItem && guide.hasList ? +name : -1;
    if (isPush || name in Object.prototype || (mayBeItem && guide.hasList === guide.hasObject))
      isDirect = false;
    legs.push({ name, isPush, index });
  });
  return { legs, parts: segments.length > 1 ? segments.length : 0, isDirect };
}
