import { type Dictionary, putOwn, setOwn } from '../../predicate/objects';
import type { FailedMember } from '../../result/Failure';
import type { Family } from '../input/copies';
import type { At } from './At';
import type { Reading } from './Outcome';
import type { Site } from './Site';

/** The members of a container, by their slots. A set's are in a list, and so are a map's keys and values. */
export type Slots = Dictionary | unknown[];
export type Slot = string | number;

/** One container that is being read. */
export interface Container {
  readonly layout: Layout;
  readonly value: unknown;
  /** Its members as they came. */
  readonly source: Slots;
  /** Where it stands. */
  readonly outer: At;
}

/** How one type keeps its members. */
export interface Layout {
  readonly site: Site;
  readonly family: Family;
  /** Whether the validator of a member can ask for the draft of the container. */
  readonly showsDraft: boolean;
  /** Of the layouts whose outputs are pooled, the highest makes the output. */
  readonly rank: number;
  /** The slots of a draft, before any has changed. */
  copy(source: Slots): Slots;
  draftOf(slots: Slots, container: Container): unknown;
  outputOf(slots: Slots, container: Container): Reading;
  /** How an issue's path leads to a member. */
  placeOf(slot: Slot, source: Slots): Omit<FailedMember, 'inner'>;
}

/** What was absent stays so, and a member of an object that became `undefined` is left out. */
export function putMember(slots: Slots, slot: Slot, member: unknown, source: Slots): void {
  const target = slots as Dictionary;
  const isList = typeof slot === 'number';
  const isAbsent =
    member === undefined &&
    !(Object.hasOwn(source, slot) && (isList || (source as Dictionary)[slot] === undefined));
  if (isAbsent) delete target[slot];
  else if (isList) target[slot] = member;
  else if (target.constructor === Object) setOwn(target, slot, member);
  // A setter of the class would look for private fields that the copy lacks.
  else putOwn(target, slot, member);
}
