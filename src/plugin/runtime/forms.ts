import { isPlainObject } from '../../predicate/objects';
import { causeForStandIn } from '../../read/input/causes';
import { asSpelt, flatFields, type Form, formKindOf, standInKindOf } from '../../read/input/forms';
import { Nester } from '../../read/input/Nester';
import { type Guide, isIndex, isPathKey } from '../../read/input/routes';
import { CONVERT, HOLD, QUIET } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import type { QualifiedTypeset } from '../../typeset/syntax/Typeset';
import { AS_IT_CAME, field, fieldConverts, type Filler, IS_BLAMED_WHOLE, IS_INPUT } from './field';
import type { PrintedSite } from './Flaw';
import { blamedOn, nestedTooDeep, notOf } from './refusals';
import { inMode, type PrintedPlace, type PrintedStep } from './PrintedPlace';
import { reportOf } from './PrintedOutcome';

// What a typeset has at one place, as bits.

export const IS_KNOWN = 1;
export const HAS_LIST = 2;
export const HAS_OBJECT = 4;
export const TAKES_ANY_KEY = 8;

/** Each number but the first is the index of a guide. That at index 0 knows nothing. */
export type PrintedGuide = readonly [
  facts: number,
  keys?: readonly string[],
  underKeys?: readonly number[],
  underOthers?: number,
  underPositions?: readonly number[],
  tagKey?: string,
  forTags?: readonly (readonly [sent: string, guide: number])[],
];

export function guides(printed: readonly PrintedGuide[]): Guide[] {
  const all = printed.map(
    ([facts, keys = [], underKeys = [], others = 0, positions = [], tagKey, forTags], i): Guide => {
      const hasList = !!(facts & HAS_LIST);
      const isKnown = !!(facts & IS_KNOWN);
      const under = (name: string): Guide =>
        all[underKeys[keys.indexOf(name)] ?? positions[isIndex(name) ? +name : -1] ?? others];
      return {
        hasList,
        isKnown,
        hasObject: !!(facts & HAS_OBJECT),
        positions: positions.length,
        keys,
        spelt: keys.filter(isPathKey).sort((a, b) => b.length - a.length),
        under,
        tagKey,
        forTag: (sent) => all[forTags?.find(([each]) => each === sent)?.[1] ?? i],
        isOpenFor: (name) => !hasList && !keys.includes(name) && others > 0,
        leadsTo: (name) =>
          !!(facts & TAKES_ANY_KEY) ||
          keys.includes(name) ||
          (hasList && (name === '' || isIndex(name) || under('0').keys.includes(name))),
      };
    },
  );
  return all;
}

/** A field whose types read the fields of a form. An error of the field itself is blamed on no one type. */
export function formField(
  site: PrintedSite,
  guide: Guide,
  read: PrintedStep,
  facts: number,
  fill?: Filler,
): PrintedStep {
  const nester = new Nester(guide);
  const { keys } = guide;
  const blamed = facts & IS_BLAMED_WHOLE ? site[0] : (['!', 'ANY'] as QualifiedTypeset);

  function readEntries(given: unknown, entries: Form, at: PrintedPlace, key?: unknown): Reading {
    const { run, depth } = at;
    const data = fieldConverts(facts, at.mode)
      ? nester.nest(entries, run.maxDepth - depth)
      : flatFields(entries);
    if (!data) return blamedOn(blamed, nestedTooDeep(site, given, at));
    if (depth === 0) run.data = data;
    else (run.reshapings ??= new Map()).set(given, data);
    return read(data, at, key);
  }

  const readInstance: PrintedStep = (value, at, key) => {
    const form = formKindOf(value);
    if (form)
      return readEntries(
        value,
        form === 'Headers' ? asSpelt(value as Form, keys) : (value as Form),
        at,
        key,
      );
    const standIn = guide.isKnown && standInKindOf(value);
    if (!standIn) return read(value, at, key);
    const { searchParams } = value as URL;
    const isItself =
      standIn === 'Promise'
        ? at.depth > 0 || !reportOf(read(value, inMode(at, QUIET | HOLD))).flaws
        : keys.length > 0 && keys.every((name) => name in (value as object));
    if (isItself ? keys.some((name) => searchParams?.has(name)) : standIn !== 'URL')
      return blamedOn(blamed, notOf(site, value, causeForStandIn(standIn)));
    if (isItself) return read(value, at, key);
    const mode = at.run.options.convert === false ? at.mode : at.mode | CONVERT;
    return readEntries(value, searchParams, inMode(at, mode), key);
  };

  const step = facts & AS_IT_CAME ? read : field(read, facts, fill, readInstance);
  if (!(facts & IS_INPUT)) return step;
  return (input, at) =>
    fieldConverts(facts, at.mode) && isPlainObject(input) && nester.hasPathKeys(input)
      ? readEntries(input, Object.entries(input), at)
      : step(input, at);
}
