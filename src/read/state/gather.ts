import type { Dictionary } from '../../predicate/objects';
import { type BrokenRule, type FailedMember, Failure } from '../../result/Failure';
import { type Container, putMember, type Slot, type Slots } from './Layout';
import { POOL } from './modes';
import { failed, failureOf, Held, heldIn, holding, outputOf, type Reading } from './Outcome';
import { subjectAt } from './Site';
import { all, isPending } from './waiting';

/** What a container's loop could not put in its output: a member that failed, waits or is held, or a broken rule. */
export interface Aside {
  readonly reading: Reading;
  /** Undefined for what has no place in the output. It then has a `reason`. */
  readonly slot: Slot | undefined;
  readonly reason: BrokenRule | Omit<FailedMember, 'inner'> | undefined;
}

/** A container whose output waits for those of its members, or is to be pooled. */
export class HeldContainer extends Held {
  constructor(
    readonly container: Container,
    /** The output, with the readings of the held members in their places. */
    readonly slots: Slots,
    readonly heldSlots: readonly Slot[],
  ) {
    super();
  }

  /** Under a pool they are never changed, as another may yet be made of them. */
  copyOfSlots(): Slots {
    const { slots } = this;
    if (Array.isArray(slots)) return slots.slice();
    return Object.setPrototypeOf({ ...slots }, Object.getPrototypeOf(slots));
  }

  protected make(): Reading {
    const room = this.container.outer.run.setup.maxIssues + 1;
    const aside: Aside[] = [];
    let issueCount = 0;
    for (const slot of this.heldSlots) {
      const reading = heldIn((this.slots as Dictionary)[slot])?.release();
      aside.push({ reading, slot, reason: undefined });
      if ((issueCount += failureOf(reading)?.issueCount ?? 0) >= room) break;
    }
    const slots = this.container.outer.mode & POOL ? this.copyOfSlots() : this.slots;
    return gather(this.container, slots, aside, room, undefined, 'now');
  }
}

/**
 * The output of a container or its failure, with no draft, once all that was set aside is finished. It
 * takes them in their order, and stops where a read that never waited would have.
 */
export function gather(
  container: Container,
  slots: Slots,
  aside: readonly Aside[],
  room: number,
  earlier: Failure | undefined,
  when: 'now' | 'unless pooled',
): Reading {
  if (aside.some(({ reading }) => isPending(reading))) {
    return all(
      aside.map(({ reading }) => reading),
      (readings) => {
        const finished = aside.map((each, i) => ({ ...each, reading: readings[i] }));
        return gather(container, slots, finished, room, earlier, when);
      },
    );
  }
  const { layout } = container;
  const heldSlots: Slot[] = [];
  let failure = earlier;
  for (const { reading, slot, reason } of aside) {
    if (failure !== undefined && failure.issueCount >= room) break;
    const inner = failureOf(reading);
    if (inner !== undefined || (reason !== undefined && 'rule' in reason)) {
      const subject = failure?.subject ?? subjectAt(layout.site, container.value);
      failure = new Failure(subject, reasonFor(container, slot, reason, inner), failure);
    } else if (slot !== undefined && failure === undefined) {
      const isHeld = heldIn(reading) !== undefined;
      if (isHeld) heldSlots.push(slot);
      putMember(slots, slot, isHeld ? reading : outputOf(reading), container.source);
    }
  }
  if (failure !== undefined) return failed(failure);
  return heldSlots.length > 0 || (when === 'unless pooled' && container.outer.mode & POOL)
    ? holding(new HeldContainer(container, slots, heldSlots))
    : layout.outputOf(slots, container);
}

function reasonFor(
  { layout, source }: Container,
  slot: Slot | undefined,
  reason: Aside['reason'],
  inner: Failure | undefined,
): BrokenRule | FailedMember {
  if (inner === undefined) return reason as BrokenRule;
  const { step, key, position } = (reason as FailedMember) ?? layout.placeOf(slot as Slot, source);
  return { step, key, position, inner };
}
