import type { Dictionary } from '../../predicate/objects';
import type { At } from '../state/At';
import { HeldContainer } from '../state/gather';
import type { Layout, Slot, Slots } from '../state/Layout';
import { Held, Outcome, type Reading } from '../state/Outcome';
import type { ReadMembers } from '../state/ReadMembers';

/** The members of a container whose outputs are held, with their readings. */
export type HeldMembers = readonly { readonly slot: Slot; readonly reading: Outcome }[];

export function handOverHeld(members: ReadMembers, held: HeldMembers): void {
  for (const { slot, reading } of held) members.take(reading, undefined, slot);
}

/** The output that generated code made of a container, but for its held members. It is never pooled. */
export class HeldSlots extends Held {
  constructor(
    private readonly layout: Layout,
    private readonly source: Slots,
    private readonly outer: At,
    private readonly slots: Slots,
    private readonly waiting: HeldMembers,
  ) {
    super();
  }

  protected make(): Reading {
    const { slots, waiting } = this;
    for (let i = 0; i < waiting.length; i++) {
      const { slot, reading } = waiting[i];
      const output = (reading.held as Held).release();
      if (output === undefined || output instanceof Outcome) return this.makeFrom(i);
      // The slot is an own property by now, so that `__proto__` is a key like any other.
      (slots as Dictionary)[slot] = output;
    }
    return slots;
  }

  /** Leaves a member that fails, waits or is absent to the steps. What was released is not made again. */
  private makeFrom(first: number): Reading {
    const { layout, source, outer, slots } = this;
    const rest = this.waiting.slice(first).map(({ slot }) => slot);
    return new HeldContainer({ layout, value: source, source, outer }, slots, rest).release();
  }
}
