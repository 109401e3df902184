import { type Dictionary, isAnyObject } from '../../predicate/objects';
import { indexesOf, sentIndexes } from '../../read/input/lists';
import { isLone } from '../../read/input/scalars';
import { converts, PREPARE } from '../../read/state/modes';
import { findRepeat } from '../../run/state/equality';
import type { List } from '../../typeset/syntax/parts';
import type { PrintedSite } from './Flaw';
import { breaking, keeping, nestedTooDeep, notOf, type PrintedRules } from './refusals';
import { Gathering } from './Gathering';
import type { PrintedPlace, PrintedStep } from './PrintedPlace';
import { PrintedOutcome, reportOf } from './PrintedOutcome';

// What the items of a list take, as bits.

export const TAKES_INDEXES = 1;
export const REFUSES_FALSE = 2;

const copyOfList = (source: List): unknown[] => source.slice();

/** For an object with indexes for keys, the list that it stands for, or itself if it has other keys too. */
function byIndexes(value: unknown, at: PrintedPlace, facts: number, positions: number): unknown {
  const object = value as Dictionary;
  const indexes = indexesOf(value);
  const isItem = facts & TAKES_INDEXES && !indexes.every((index) => isAnyObject(object[index]));
  if (indexes.length === 0 || isItem) return undefined;
  if (indexes.length < Object.keys(object).length) return value;
  const sent = sentIndexes(indexes, positions);
  (at.run.reshapings ??= new Map()).set(value, sent);
  return sent.map((index) => object[index]);
}

function readItems(
  members: Gathering,
  end: number,
  max: number,
  fieldAt: (index: number) => PrintedStep,
): unknown {
  const source = members.source as unknown as List;
  let slots: unknown[] | undefined;
  for (let i = 0; i < end && members.room >= 0; i++) {
    if (i + 1 > max) members.passLimit();
    const output = members.read(fieldAt(i), source[i], i);
    if (!Object.is(output, source[i]) && !(output instanceof PrintedOutcome && output.flaws))
      (slots ??= source.slice())[i] = output;
  }
  // The copy is made last, as a list that fails may be all holes.
  return members.finish(slots ?? (members.room < 0 ? source : source.slice()));
}

/** Refuses a repeated item. Items are compared as they are once converted and tidied. */
export function distinct(members: Gathering, item: PrintedStep): void {
  const { site, source, at, room } = members;
  if (room < 0) return;
  const drafts = (source as unknown as List).map((one) => reportOf(item(one, at)).draft);
  const repeat = findRepeat(drafts, at.run.maxDepth - at.depth, {
    identities: undefined,
    seen: undefined,
  });
  if (repeat === undefined) members.setAside(nestedTooDeep(site, source, at));
  else if (repeat >= 0) {
    const message = 'expected no repeated items';
    members.setAside(
      breaking(site, source, ['unique', 'not_unique', message, { unique: true }, [repeat]]),
    );
  }
}

export function list(
  site: PrintedSite,
  item?: PrintedStep,
  facts = 0,
  mode = 0,
  rules?: PrintedRules,
  max = Infinity,
  refuseRepeat?: typeof distinct,
): PrintedStep {
  const fieldAt = (): PrintedStep => item as PrintedStep;
  return (value, at, key) => {
    let items = value;
    if (!Array.isArray(value) && converts(at.mode)) {
      // React Hook Form gives `false` for a group of boxes that was left alone.
      const isUnticked = value === false && facts & REFUSES_FALSE;
      items = byIndexes(value, at, facts, 0) ?? (isLone(value) && (isUnticked ? [] : [value]));
    }
    if (!Array.isArray(items)) return notOf(site, value);
    const own = keeping(site, items, rules, items.length);
    if (!item) return own;
    const members = new Gathering(site, items, at, key, mode, copyOfList, own);
    refuseRepeat?.(members, item);
    return readItems(members, items.length, max, fieldAt);
  };
}

/** `filled` has, for each length, that of the tuple once the positions with defaults after it are there. */
export function tuple(
  site: PrintedSite,
  positions: readonly PrintedStep[],
  filled: readonly number[],
  mode: number,
  rules?: PrintedRules,
  max = Infinity,
  rest?: PrintedStep,
): PrintedStep {
  const fieldAt = (index: number): PrintedStep => positions[index] ?? rest;
  return (value, at, key) => {
    const given =
      !Array.isArray(value) && converts(at.mode)
        ? byIndexes(value, at, 0, positions.length)
        : value;
    if (!Array.isArray(given)) return notOf(site, value);
    const length = filled[given.length];
    const isShort = at.mode & PREPARE && length > given.length;
    const items = isShort ? Array.from({ length }, (_, i) => given[i]) : given;
    const own = keeping(site, items, rules, items.length);
    const members = new Gathering(site, items, at, key, mode, copyOfList, own);
    return readItems(members, Math.min(items.length, max), Infinity, fieldAt);
  };
}
