import { type Dictionary, isObject, isPlainObject, setOwn } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { FALLING_BACK, PREPARE } from '../../read/state/modes';
import type { PrintedSite, Words } from './Flaw';
import { breaking, flaw, notOf } from './refusals';
import { Gathering } from './Gathering';
import { inMode, type PrintedStep } from './PrintedPlace';
import { refusing, PrintedOutcome } from './PrintedOutcome';

/** The keys that a shape names, each with its field; and whether only own keys count. */
type NamedKeys = readonly [keys: readonly string[], fields: readonly PrintedStep[], own?: number];

function copierOf([keys, , own]: NamedKeys): (source: Dictionary) => Dictionary {
  return (source) => {
    const copy = { ...source };
    // What the shape found in a getter or a prototype must be there in the copy too.
    if (!own && source.constructor !== Object)
      for (const key of keys) if (source[key] !== undefined) setOwn(copy, key, source[key]);
    return copy;
  };
}

function readNamed(members: Gathering, [keys, fields, own]: NamedKeys, slots: Dictionary): void {
  const { source } = members;
  for (let i = 0; i < keys.length && members.room >= 0; i++) {
    const key = keys[i];
    const member = own && !Object.hasOwn(source, key) ? undefined : source[key];
    const output = members.read(fields[i], member, key);
    if (output !== undefined) setOwn(slots, key, output);
    else if (Object.hasOwn(source, key)) members.put(slots, key, output);
  }
}

/** Refuses the keys that a shape does not name. */
export function exact(members: Gathering, keys: readonly string[]): void {
  const { site, source, room } = members;
  const others = Object.keys(source).filter((key) => !keys.includes(key));
  if (others.length === 0 || room < 0) return;
  const grounds = `Found unexpected properties in value: '${others.join("', '")}'`;
  const flaws = others
    .slice(0, room + 1)
    .map((key) =>
      flaw(site, source, ['exact', 'unexpected_key', 'unexpected key', undefined, [key]], grounds),
    );
  members.setAside(refusing(source, flaws));
}

/** A shape that strips the keys which it does not name. */
export function shape(
  site: PrintedSite,
  named: NamedKeys,
  mode = 0,
  refuseOthers?: typeof exact,
  isOfType = isObject,
): PrintedStep {
  const copy = copierOf(named);
  return (value, at, key) => {
    if (!isOfType(value)) return notOf(site, value);
    const members = new Gathering(site, value, at, key, mode, copy);
    const slots = {};
    refuseOthers?.(members, named[0]);
    readNamed(members, named, slots);
    return members.finish(slots);
  };
}

/** An instance in which nothing has changed is its own output. */
function finishOpen(members: Gathering, slots: Dictionary): unknown {
  const { source } = members;
  const isSame = (key: string): boolean => Object.is(slots[key], source[key]);
  const isUnchanged = (): boolean =>
    Object.keys(source).every((key) => Object.hasOwn(slots, key)) &&
    Object.keys(slots).every(isSame);
  return members.finish(slots, () => (!isPlainObject(source) && isUnchanged() ? source : slots));
}

function readName(members: Gathering, names: PrintedStep, name: string): void {
  const { at } = members;
  const reading = names(name, inMode(at, at.mode & ~(PREPARE | FALLING_BACK)));
  if (!(reading instanceof PrintedOutcome && reading.flaws)) return;
  for (const each of reading.flaws) {
    const [rule, , message, ...others] = each.words;
    each.words = [rule, 'invalid_key', `invalid key: ${message}`, ...others];
  }
  members.setAside(reading, name, 'key');
}

/** A shape that keeps the keys which it does not name, or reads them by `$rest`. */
export function openShape(
  site: PrintedSite,
  named: NamedKeys,
  mode = 0,
  refuseOthers?: typeof exact,
  isOfType = isObject,
  rest?: PrintedStep,
  names?: PrintedStep,
): PrintedStep {
  const copy = copierOf(named);
  const [keys] = named;
  return (value, at, ownKey) => {
    if (!isOfType(value)) return notOf(site, value);
    const members = new Gathering(site, value, at, ownKey, mode, copy);
    const slots = Object.fromEntries(Object.entries(copy(value)));
    refuseOthers?.(members, keys);
    readNamed(members, named, slots);
    for (const key of rest || names ? Object.keys(value) : []) {
      if (names && members.room >= 0) readName(members, names, key);
      if (members.room < 0) break;
      if (rest && !keys.includes(key)) members.put(slots, key, members.read(rest, value[key], key));
    }
    return finishOpen(members, slots);
  };
}

/** `HASH_MAP`. */
export function record(
  site: PrintedSite,
  values?: PrintedStep,
  mode = 0,
  keyRule?: readonly [RegExp, Words],
): PrintedStep {
  const copy = copierOf([[], []]);
  return (value, at, ownKey) => {
    if (!isObject(value)) return notOf(site, value);
    if (!values && !keyRule) return value;
    const members = new Gathering(site, value, at, ownKey, mode, copy);
    const slots: Dictionary = {};
    for (const key of Object.keys(value)) {
      if (keyRule && members.room >= 0 && !matches(keyRule[0], key))
        members.setAside(breaking(site, value, keyRule[1]), key, 'key');
      if (members.room < 0) break;
      members.put(
        slots,
        key,
        values ? members.read(values, value[key], key, 'valueKey') : value[key],
      );
    }
    return finishOpen(members, slots);
  };
}
