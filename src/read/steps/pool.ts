import { entryOf } from '../../predicate/entryOf';
import { mergeKeys } from '../../predicate/merge';
import { type Dictionary, getOwn, isAnyObject, isPlainObject } from '../../predicate/objects';
import { HeldContainer } from '../state/gather';
import { putMember, type Slot } from '../state/Layout';
import { DROP_UNEXPECTED } from '../state/modes';
import { failureOf, Held, heldIn, holding, outputOf, type Reading } from '../state/Outcome';
import { all } from '../state/waiting';
import { HeldCoding } from './coded';

// The branches of an intersection each have an output for one value. Under `POOL`, every output that
// is not the value itself is held, so containers can be merged member by member before any is made.

/** An output that its maker vouches for whole, as a Standard Schema does. */
export class HeldOutput extends Held {
  constructor(private readonly output: () => Reading) {
    super();
  }

  protected make(): Reading {
    return this.output();
  }
}

/** Two outputs for one value. Objects pool their keys; otherwise the first that changed it wins. */
function overlay(a: unknown, b: unknown, value: unknown): unknown {
  if (Object.is(a, b) || Object.is(b, value)) return a;
  if (Object.is(a, value)) return b;
  const memberOf = (key: Slot): unknown =>
    isAnyObject(value) ? getOwn(value, `${key}`) : undefined;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
    return a.map((item, i) => overlay(item, b[i], memberOf(i)));
  if (!isPlainObject(a) || !isPlainObject(b)) return a;
  return mergeKeys(a, b, (key) => overlay(a[key], b[key], memberOf(key)));
}

/** Outputs of one value that must each be made alone, since a user's function makes them. */
class HeldOverlay extends Held {
  constructor(
    readonly parts: readonly Held[],
    private readonly value: unknown,
  ) {
    super();
  }

  protected make(): Reading {
    return all(
      this.parts.map((part) => part.release()),
      (readings) => {
        const outputs = readings.map(outputOf).map((output, i) =>
          // A Standard Schema that returns its input has kept every key, and has not merely let it be.
          this.parts[i] instanceof HeldOutput && output === this.value && isPlainObject(output)
            ? { ...output }
            : output,
        );
        return readings.find(failureOf) ?? outputs.reduce((a, b) => overlay(a, b, this.value));
      },
    );
  }
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

/** Keeps the keys that any of them knows, and reads each member by all of them. */
function poolContainers(held: readonly HeldContainer[]): HeldContainer {
  const lead = held.reduce((a, b) => (b.container.layout.rank > a.container.layout.rank ? b : a));
  if (held.length === 1) return lead;
  const { container } = lead;
  const slots = lead.copyOfSlots();
  if (!Array.isArray(slots)) {
    for (const each of held)
      for (const [key, member] of Object.entries(each.slots))
        if (!Object.hasOwn(slots, key)) putMember(slots, key, member, container.source);
  }
  const heldSlots = [...new Set(held.flatMap((each) => each.heldSlots))];
  for (const slot of heldSlots) {
    const readings = held.map((each) => getOwn(each.slots as Dictionary, slot as string));
    const member = (container.source as Dictionary)[slot];
    // `clean` keeps whole a member that one of the branches has, and does not look into.
    const isWhole =
      container.outer.mode & DROP_UNEXPECTED &&
      readings.includes(member) &&
      held.some((each) => each.container.layout.site !== container.layout.site);
    putMember(
      slots,
      slot,
      isWhole ? holding(new HeldOutput(() => member)) : pool(readings, member),
      container.source,
    );
  }
  return new HeldContainer(container, slots, heldSlots);
}

/** The same codec and transform run once, on what all the branches that have them read. */
function poolCodings(same: readonly HeldCoding[]): HeldCoding {
  const [{ facts, value, at, key }] = same;
  if (same.length === 1) return same[0];
  const inners = same.map(({ inner }) => inner);
  return new HeldCoding(facts, pool(inners, value), value, at, key);
}

/** One reading, for a value that several typesets have each passed as it is. */
export function pool(readings: readonly Reading[], value: unknown): Reading {
  const partsOf = (held: Held | undefined): readonly Held[] =>
    held instanceof HeldOverlay ? held.parts : held ? [held] : [];
  const held = [...new Set(readings.map(heldIn).flatMap(partsOf))];
  if (held.length === 0) return value;
  const codings = held.filter((each) => each instanceof HeldCoding);
  const containers = held.filter((each) => each instanceof HeldContainer);
  // What a user's function made comes first, or a plain copy would win over it.
  const parts = [
    ...groupBy(codings, ({ facts }) => facts.codec)
      .flatMap((group) => groupBy(group, ({ facts }) => facts.transform))
      .flatMap((group) => groupBy(group, ({ facts }) => facts.pipe))
      .map(poolCodings),
    ...held.filter((each) => each instanceof HeldOutput),
    ...groupBy(containers, ({ container }) => container.layout.family).map(poolContainers),
  ];
  return holding(parts.length > 1 ? new HeldOverlay(parts, value) : parts[0]);
}
