import { type Dictionary, isObject, isPlainObject, setOwn } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import type { CustomReport } from '../../result/Failure';
import type { CollectionRules } from '../../typeset/rules/collections';
import { admits } from '../../typeset/syntax/qualifiers';
import { copyOfObject, isCopyable, isInherited, withClassOf } from '../input/copies';
import { type Container, type Layout, putMember } from '../state/Layout';
import { CONVERT, DROP_UNEXPECTED, LENIENT, OPERATION, POOL, PREPARE, STRIP } from '../state/modes';
import { failed, type Reading } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import { ReadMembers } from '../state/ReadMembers';
import { breach, breachOfBounds, refused, type Site } from '../state/Site';
import { Field, type FieldFacts } from './Field';
import { notOfType } from './scalars';

export interface ObjectFacts {
  readonly site: Site;
  readonly showsDraft: boolean;
  /** Whether it says which keys belong, so that the others can be stripped. */
  readonly namesAllKeys: boolean;
  /** Whether a member has a codec or a transform. */
  readonly hasCoding: boolean;
  /** The type and the shape that a copy of an instance goes by. */
  readonly copiedAs: Pick<Site, 'type' | 'args'>;
}

export interface ShapeFacts extends ObjectFacts {
  readonly isOfType: (value: unknown) => boolean;
  readonly keys: readonly string[];
  readonly fields: readonly FieldFacts[];
  /** The keys that it names and gives no typeset, which are kept whole. */
  readonly skipped: readonly string[];
  readonly own: boolean;
  /** If it is exact: whether a key is expected. */
  readonly expects: ((key: string) => boolean) | undefined;
  readonly names: Plan | undefined;
  /** The field for one of the value's own keys, under `$patterns` or `$rest`. */
  readonly fieldPastShape: ((key: string) => Field | undefined) | undefined;
}

export function refusedOutput({ layout, value }: Container, expected: string): Reading {
  const report: CustomReport = { message: `expected ${expected}` };
  return failed(breach(layout.site, value, 'report', report));
}

function hasOnlyMembersOf(object: Dictionary, slots: Dictionary): boolean {
  return Object.keys(slots).every((key) => Object.is(slots[key], object[key]));
}

function outputOfObject(facts: ObjectFacts, slots: Dictionary, container: Container): Reading {
  const { type } = facts.site;
  const object = container.value as Dictionary;
  const { mode } = container.outer;
  if (type !== 'OBJECT' && !isCopyable(type, object)) {
    return !facts.hasCoding || hasOnlyMembersOf(object, slots)
      ? object
      : refusedOutput(container, 'an object that can be copied, to hold its decoded members');
  }
  // A transform may change what it is given, so a read never hands on the input's own plain objects.
  const strips = facts.namesAllKeys && mode & STRIP;
  if (!(mode & OPERATION) && (strips ? type !== 'CLASS_OBJECT' : isPlainObject(object)))
    return slots;
  const keys = Object.keys(object);
  const kept = keys.filter((key) => Object.hasOwn(slots, key));
  if (kept.length === keys.length && hasOnlyMembersOf(object, slots)) return object;
  if (!strips) return slots;
  const copy: Dictionary = {};
  for (const key of [...kept, ...Object.keys(slots)]) setOwn(copy, key, slots[key]);
  return withClassOf(object, copy, type);
}

export function layoutOfObject(facts: ObjectFacts, placeOf: Layout['placeOf']): Layout {
  const { site, showsDraft, copiedAs } = facts;
  return {
    site,
    family: 'object',
    showsDraft,
    rank: (facts.namesAllKeys ? 0 : 2) + (site.type === 'CLASS_OBJECT' ? 1 : 0),
    copy: (source) =>
      Object.getPrototypeOf(source) === Object.prototype
        ? { ...source }
        : copyOfObject(copiedAs, source as Dictionary),
    draftOf: (slots) => slots,
    outputOf: (slots, container) => outputOfObject(facts, slots as Dictionary, container),
    placeOf,
  };
}

export const placeOfProperty: Layout['placeOf'] = (key) => ({ step: 'member', key });

/** Reads a key that all objects inherit, such as `constructor`, and that this one does not have. */
function readInherited(members: ReadMembers, field: Field, key: string): unknown {
  const { mode } = members.at;
  const inherited = (members.value as Dictionary)[key];
  const isCommon = typeof inherited === 'function' || key === '__proto__';
  // With nothing to convert or fill, the verdict is that of a check, which sees what is inherited.
  const isAbsent =
    isCommon && (mode & CONVERT || (mode & PREPARE && (mode & LENIENT || field.facts.defaultArgs)));
  const output = members.read(field, isAbsent ? undefined : inherited, key, key);
  return isCommon && output === inherited ? undefined : output;
}

function refuseUnexpected(members: ReadMembers, expects: (key: string) => boolean): void {
  const { mode } = members.at;
  const others = Object.keys(members.source).filter((key) => !expects(key));
  if (others.length === 0) return;
  if (mode & DROP_UNEXPECTED && mode & PREPARE) members.isChanged = true;
  else members.refuse('exact', others);
}

/** Every shape type. */
export function shape(facts: ShapeFacts): Step {
  const { site, isOfType, keys, skipped, own, expects, fieldPastShape, namesAllKeys } = facts;
  const fields = facts.fields.map((field) => new Field(field));
  const names = facts.names && link(facts.names);
  const mayInherit = keys.map((key) => key in Object.prototype);
  const layout = layoutOfObject(facts, placeOfProperty);

  function readOwnKeys(members: ReadMembers, object: Dictionary, slots: Dictionary): void {
    for (const key of Object.keys(object)) {
      if (names && !members.isDone) members.readName(names, key);
      if (members.isDone) return;
      const field = fieldPastShape?.(key);
      if (field) putMember(slots, key, members.read(field, object[key], key, key), object);
    }
  }

  return (value, at, ownKey) => {
    if (!isOfType(value)) return notOfType(site, value, at);
    const object = value as Dictionary;
    const canCopy = site.type === 'OBJECT' || isCopyable(site.type, object);
    // Nothing can be put back into an object that cannot be copied, so its members must do as they are.
    const mode = canCopy ? at.mode : at.mode & ~(PREPARE | POOL);
    const members = new ReadMembers(layout, object, object, at, ownKey, undefined, mode);
    const startsEmpty = !canCopy || (namesAllKeys && (mode & STRIP) !== 0);
    const slots = startsEmpty ? {} : copyOfObject(facts.copiedAs, object);
    if (expects !== undefined) refuseUnexpected(members, expects);

    for (let i = 0; i < keys.length && !members.isDone; i++) {
      const key = keys[i];
      let output: unknown;
      if (own && !Object.hasOwn(object, key)) output = members.read(fields[i], undefined, key, key);
      else if (mayInherit[i] && isInherited(object, key))
        output = readInherited(members, fields[i], key);
      else output = members.read(fields[i], object[key], key, key);

      if (members.hasFailed) continue;
      if (startsEmpty && output !== undefined && !mayInherit[i]) slots[key] = output;
      else if (!startsEmpty || output !== undefined || Object.hasOwn(object, key))
        putMember(slots, key, output, object);
    }
    if (names ?? fieldPastShape) readOwnKeys(members, object, slots);
    for (let i = 0; startsEmpty && i < skipped.length; i++)
      if (Object.hasOwn(object, skipped[i])) setOwn(slots, skipped[i], object[skipped[i]]);
    return members.finish(slots);
  };
}

/** A shape type that does not look inside its value. */
export function opaque({ site, isOfType }: Pick<ShapeFacts, 'site' | 'isOfType'>): Step {
  return (value, at) => (isOfType(value) ? value : notOfType(site, value, at));
}

export interface RecordFacts extends ObjectFacts {
  readonly rules: CollectionRules;
  readonly values: FieldFacts | undefined;
  /** Under `deep`, for a member that may be a value or another such map. */
  readonly valuesOrMaps: FieldFacts | undefined;
}

/** `HASH_MAP`. */
export function record(facts: RecordFacts): Step {
  const { site, rules } = facts;
  const { keyExp, max = Infinity } = rules;
  const values = facts.values && new Field(facts.values);
  const valuesOrMaps = facts.valuesOrMaps && new Field(facts.valuesOrMaps);
  const mayNest = (member: unknown): boolean => isObject(member) || admits(site.qualifier, member);
  const layout = layoutOfObject(facts, (key, source) => ({
    step: valuesOrMaps && !mayNest((source as Dictionary)[key]) ? 'leaf' : 'value',
    key,
  }));

  return (value, at, ownKey) => {
    if (!isObject(value)) return notOfType(site, value, at);
    const keys = Object.keys(value);
    const failure = breachOfBounds(site, value, keys.length, rules);
    if (!keyExp && !values) return refused(failure, value, at);

    const members = new ReadMembers(layout, value, value, at, ownKey, failure);
    const slots: Dictionary = {};
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (keyExp && !members.isDone && !matches(keyExp, key))
        members.refuse('keyExp', { key, keyExp });
      if (members.isDone) break;
      if (i + 1 > max) members.passLimit();
      const member = value[key];
      const field = valuesOrMaps && mayNest(member) ? valuesOrMaps : values;
      putMember(slots, key, field ? members.read(field, member, key, key) : member, value);
    }
    return members.finish(slots);
  };
}
