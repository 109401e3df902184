import { condense, fingerprint, identify, type Identities } from '../../predicate/fingerprint';
import type { Args } from '../../typeset/syntax/Typeset';
import type { RunState } from './RunState';

/** As much of a run as deep equality needs. */
type Comparing = Pick<RunState, 'identities' | 'seen'>;

// Each function looks `room` levels into its value, and returns undefined if that is not enough.

/** A short text that two values share exactly when they are deeply equal. */
export function printOf(value: unknown, room: number, state: Comparing): string | undefined {
  const identities = (state.identities ??= new Map());
  const print = fingerprint(value, room, identities);
  return print && condense(print, identities);
}

/** Whether the value deeply equals one of the literals. */
export function isLiteral(
  value: unknown,
  literals: readonly unknown[],
  room: number,
  state: Comparing,
): boolean | undefined {
  if (typeof value !== 'object' || value === null) return literals.includes(value);
  const objects = literals.filter((literal) => typeof literal === 'object' && literal !== null);
  if (objects.length === 0) return false;
  const print = printOf(value, room, state);
  return print === undefined ? print : objects.some((one) => printOf(one, room, state) === print);
}

/** The index of the first item that deeply equals an earlier one, or -1. */
export function findRepeat(
  items: readonly unknown[],
  room: number,
  state: Comparing,
): number | undefined {
  const met = new Set<string>();
  for (let i = 0; i < items.length; i++) {
    const print = printOf(items[i], room, state);
    if (print === undefined) return undefined;
    if (met.size === met.add(print).size) return i;
  }
  return -1;
}

/** Whether the value deeply equals the one given, or first seen, under `name`. */
export function isSame(
  value: unknown,
  { name, given }: { name: string; given: Args | undefined },
  room: number,
  state: Comparing,
): boolean | undefined {
  const print = printOf(value, room, state);
  if (print === undefined) return undefined;
  if (given && Object.hasOwn(given, name)) return print === printOf(given[name], room, state);
  for (let seen = state.seen; seen; seen = seen.earlier) {
    if (seen.name === name) return seen.print === print;
  }
  const number = (text: string): string => identify(text, state.identities as Identities);
  const digest = `${state.seen?.digest}${number(name)}${number(print)}`;
  state.seen = { name, print, earlier: state.seen, digest };
  return true;
}
