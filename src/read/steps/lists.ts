import { isMap, isSet } from '../../predicate/builtins';
import { type Dictionary, isAnyObject } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { isIterable, isOneShot } from '../../predicate/protocols';
import { findRepeat } from '../../run/state/equality';
import type { Bounds } from '../../typeset/rules/bounds';
import type { List } from '../../typeset/syntax/parts';
import { collectionLike, mapOfSlots } from '../input/copies';
import { indexesOf, sentIndexes } from '../input/lists';
import { readList } from '../input/scalars';
import type { At } from '../state/At';
import { afterChange } from '../state/drafts';
import type { Container, Layout, Slots } from '../state/Layout';
import { converts, DRAFTING, LENIENT, OPERATION, PREPARE, readsInputText } from '../state/modes';
import { failureOf, type Reading } from '../state/Outcome';
import type { Step } from '../state/Plan';
import { ReadMembers } from '../state/ReadMembers';
import { breach, breachOfBounds, refused, type Site } from '../state/Site';
import { Field, type FieldFacts } from './Field';
import { refusedOutput } from './objects';
import { notOfType } from './scalars';

export interface ListFacts<Own = Bounds> {
  readonly site: Site;
  readonly showsDraft: boolean;
  readonly rules: Own;
  /** Its items or values. For a tuple, those past its positions. */
  readonly item: FieldFacts | undefined;
}

/** An operation that refuses nothing gives up on an array after this many holes. */
const MAX_HOLES = 100_000;

const copyOfList = (source: Slots): unknown[] => (source as List).slice();

/** A transform may change what it is given, so a read never hands on the input's own collections. */
function staysItself(slots: Slots, { layout, source, outer }: Container): boolean {
  const mayShare = outer.mode & OPERATION || layout.site.type === 'ITERABLE';
  const isSame = (item: unknown, i: number): boolean => Object.is(item, (source as List)[i]);
  return Boolean(mayShare) && (slots === source || (slots as List).every(isSame));
}

export function layoutOfList({ site, showsDraft }: ListFacts<unknown>): Layout {
  const rebuild = (slots: Slots, { value }: Container): unknown =>
    collectionLike(value, slots as unknown[]);
  return {
    site,
    family: 'items',
    showsDraft,
    rank: 0,
    copy: copyOfList,
    draftOf: rebuild,
    outputOf: (slots, container) =>
      staysItself(slots, container) ? container.value : rebuild(slots, container),
    placeOf: (slot, source) =>
      site.type === 'SET'
        ? { step: 'setMember', key: (source as List)[slot as number], position: slot as number }
        : { step: 'member', key: slot },
  };
}

/** Reads the first `end` items of a list, by `positions` and then by `item`. */
function readItems(
  members: ReadMembers,
  end: number,
  max: number,
  positions: readonly Field[],
  item: Field | undefined,
): Reading {
  const source = members.source as unknown[];
  const hasKeys = members.layout.site.type !== 'SET';
  let slots: unknown[] | undefined;
  let holes = 0;
  for (let i = 0; i < end && !members.isDone; i++) {
    const member = source[i];
    if (member === undefined && members.at.mode & LENIENT && !(i in source) && ++holes > MAX_HOLES)
      break;
    if (i + 1 > max) members.passLimit();
    const field = i < positions.length ? positions[i] : (item as Field);
    const output = members.read(field, member, i, hasKeys ? i : undefined);
    if (Object.is(output, member) || (slots === undefined && members.hasFailed)) continue;
    (slots ??= source.slice())[i] = output;
  }
  const needsCopy = !(members.at.mode & (OPERATION | LENIENT)) && !members.hasFailed;
  return members.finish(slots ?? (needsCopy ? source.slice() : source));
}

/** Whether the value is an item of this same list, or of lists within it, and so was wrapped already. */
function isWithinItself(layout: Layout, at: At): boolean {
  for (let around = at.parent; around?.layout.family === 'items'; around = around.outer.parent)
    if (around.layout.site === layout.site) return true;
  return false;
}

/** The list that a value stands for in text. It is the value itself if there is none. */
function listFor(
  value: unknown,
  layout: Layout,
  item: Field | undefined,
  positions: number,
  at: At,
): unknown {
  const { type } = layout.site;
  const indexes = indexesOf(value);
  const members = indexes.map((index) => (value as Dictionary)[index]);
  if (indexes.length > 0 && (!item?.facts.takesIndexes || members.every(isAnyObject))) {
    // With other keys too, it is neither a list nor one item.
    if (indexes.length < Object.keys(value as object).length) return value;
    const sent = sentIndexes(indexes, positions);
    (at.run.reshapings ??= new Map()).set(value, sent);
    const items = sent.map((index) => (value as Dictionary)[index]);
    return type === 'SET' ? new Set(items) : items;
  }
  if (type === 'TUPLE' || (!Array.isArray(value) && isWithinItself(layout, at))) return value;
  // React Hook Form gives `false` for a group of boxes that was left alone.
  const isUnticked = value === false && readsInputText(at.mode) && item?.takes(false, at) === false;
  return readList(isUnticked ? [] : value, type as 'ARRAY' | 'SET');
}

/** A step for a list, given one for a value that is such a list already. */
function converting(
  layout: Layout,
  item: Field | undefined,
  read: Step,
  isOfType: (value: unknown) => boolean = Array.isArray,
  positions = 0,
): Step {
  return (value, at, key) => {
    if (isOfType(value)) return read(value, at, key);
    const list = converts(at.mode) ? listFor(value, layout, item, positions, at) : value;
    return isOfType(list)
      ? afterChange(read(list, at, key), at)
      : notOfType(layout.site, value, at);
  };
}

export interface ArrayFacts {
  readonly list: ListFacts;
  /** How to refuse a repeated item, if the list is `unique`. */
  readonly refuseRepeat: typeof refuseRepeat | undefined;
}

export function refuseRepeat(members: ReadMembers): void {
  const { run, depth, mode } = members.at;
  if (members.isDone || mode & LENIENT) return;
  const { maxDepth } = run.setup;
  const repeat = findRepeat(members.source as List, maxDepth - depth, run);
  if (repeat === undefined) members.refuse('maxDepth', maxDepth);
  else if (repeat >= 0) members.refuse('unique', repeat);
}

const NO_POSITIONS: readonly Field[] = [];

export function array(
  { list: facts, refuseRepeat }: ArrayFacts,
  layout = layoutOfList(facts),
): Step {
  const { site, rules } = facts;
  const { max = Infinity } = rules;
  const item = facts.item && new Field(facts.item);
  return converting(layout, item, (value, at, key) => {
    const list = value as unknown[];
    const failure = breachOfBounds(site, list, list.length, rules);
    if (!item && !refuseRepeat) return refused(failure, list, at);
    const members = new ReadMembers(layout, list, list, at, key, failure);
    refuseRepeat?.(members);
    return readItems(members, item ? list.length : 0, max, NO_POSITIONS, item);
  });
}

export function set(facts: ListFacts): Step {
  const { site, rules } = facts;
  const item = facts.item && new Field(facts.item);
  const layout = layoutOfList(facts);
  const read: Step = (value, at, key) => {
    const { size } = value as Set<unknown>;
    const failure = breachOfBounds(site, value, size, rules);
    if (!item) return refused(failure, value, at);
    const members = new ReadMembers(layout, value, [...(value as List)], at, key, failure);
    return readItems(members, size, rules.max ?? Infinity, NO_POSITIONS, item);
  };
  return converting(layout, item, read, isSet);
}

export interface TupleFacts extends ListFacts {
  readonly positions: readonly FieldFacts[];
}

/** Makes room for the positions that a tuple lacks, as far as each has a default. */
function padded(items: unknown[], positions: readonly FieldFacts[]): unknown[] {
  let end = items.length;
  while (positions[end]?.fills && positions[end].defaultArgs) end++;
  return end === items.length ? items : Array.from({ length: end }, (_, i) => items[i]);
}

export function tuple(facts: TupleFacts): Step {
  const { site, rules } = facts;
  const positions = facts.positions.map((position) => new Field(position));
  const rest = facts.item && new Field(facts.item);
  const layout = layoutOfList(facts);
  const read: Step = (value, at, key) => {
    const list =
      at.mode & PREPARE ? padded(value as unknown[], facts.positions) : (value as unknown[]);
    const failure = breachOfBounds(site, list, list.length, rules);
    const members = new ReadMembers(layout, list, list, at, key, failure);
    const end = Math.min(list.length, rules.max ?? Infinity);
    const reading = readItems(members, end, Infinity, positions, rest);
    return list === value ? reading : afterChange(reading, at);
  };
  return converting(layout, undefined, read, Array.isArray, positions.length);
}

export function iterable(facts: ListFacts<unknown>): Step {
  const { site } = facts;
  const item = facts.item && new Field(facts.item);
  const layout = layoutOfList(facts);
  return (value, at, key) => {
    if (!isIterable(value)) return notOfType(site, value, at);
    if (!item) return value;
    if (isOneShot(value)) return refused(breach(site, value, 'oneShot'), value, at);
    const source: unknown[] = Array.isArray(value) ? value : [];
    const members = new ReadMembers(layout, value, source, at, key);
    if (source === value) return readItems(members, source.length, Infinity, NO_POSITIONS, item);
    // It may be endless, so no more is taken from it than is read.
    const slots: unknown[] = [];
    for (const member of members.isDone ? [] : value) {
      const index = source.push(member) - 1;
      (members.draft as unknown[] | undefined)?.push(member);
      slots.push(members.read(item, member, index, index));
      if (members.isDone) break;
    }
    return members.finish(slots);
  };
}

export interface MapFacts extends ListFacts<Bounds & { readonly keyExp: RegExp | undefined }> {
  readonly keys: FieldFacts | undefined;
  /** Whether keys that become equal are an issue. If not, all keys stay as they were. */
  readonly refusesClash: boolean;
}

/** Each key is in an even slot, and its value in the next. */
function layoutOfMap({ site, showsDraft, refusesClash }: MapFacts): Layout {
  return {
    site,
    family: 'entries',
    showsDraft,
    rank: 0,
    copy: copyOfList,
    draftOf(slots, { source, outer }) {
      const [map, hasClash] = mapOfSlots(slots as List, source as List);
      if (hasClash) (outer.run.clashed ??= new WeakSet()).add(map);
      return map;
    },
    outputOf(slots, container) {
      const { value, outer } = container;
      if (staysItself(slots, container)) return value;
      const [map, hasClash] = mapOfSlots(slots as List, container.source as List);
      const isLossy = hasClash || outer.run.clashed?.has(value as object);
      return isLossy && refusesClash && !(outer.mode & DRAFTING)
        ? refusedOutput(container, 'keys that still differ once they are converted or decoded')
        : map;
    },
    placeOf(slot, source) {
      const position = (slot as number) >> 1;
      const key = (source as List)[2 * position];
      return { step: slot === 2 * position ? 'key' : 'value', key, position };
    },
  };
}

export function map(facts: MapFacts): Step {
  const { site, rules } = facts;
  const { keyExp, max = Infinity } = rules;
  const keys = facts.keys && new Field(facts.keys);
  const values = facts.item && new Field(facts.item);
  const layout = layoutOfMap(facts);
  return (value, at, own) => {
    if (!isMap(value)) return notOfType(site, value, at);
    const failure = breachOfBounds(site, value, value.size, rules);
    if (!keys && !values) return refused(failure, value, at);

    const source = [...value].flat();
    const slots = source.slice();
    const members = new ReadMembers(layout, value, source, at, own, failure);
    for (let slot = 0; slot < source.length && !members.isDone; slot += 2) {
      if (slot / 2 + 1 > max) members.passLimit();
      const key = source[slot];
      const reading = keys ? keys.step(key, members.at, undefined) : key;
      slots[slot] = members.take(reading, key, slot);
      // `keyExp` applies only under a bare `STRING`, which never waits.
      if (keyExp && !failureOf(reading) && !matches(keyExp, String(key)))
        members.refuse('keyExp', { key, keyExp });
      if (values && !members.isDone)
        slots[slot + 1] = members.read(values, source[slot + 1], slot + 1, key);
    }
    return members.finish(slots);
  };
}
