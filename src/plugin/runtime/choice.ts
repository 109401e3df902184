import { kindOf } from '../../predicate/kindOf';
import { type Dictionary, getOwn } from '../../predicate/objects';
import { indexesOf } from '../../read/input/lists';
import { readNull } from '../../read/input/scalars';
import { converts, FALLING_BACK, KEEP_DRAFT, PREPARE } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import { sortOf, SORTS } from '../../read/steps/candidates';
import { describeValue } from '../../result/describe';
import type { List } from '../../typeset/syntax/parts';
import type { PrintedSite, Words } from './Flaw';
import { blamedOn, breaking } from './refusals';
import { inMode, type PrintedPlace, type PrintedStep } from './PrintedPlace';
import { after, drafted, isRefused, PrintedOutcome, reportOf } from './PrintedOutcome';
import { unlisted } from './scalars';

/** How the tag of an object tells the branches apart. */
interface Tagging {
  /** By branch: the values of its tag, if it has one. */
  readonly values: readonly (List | undefined)[];
  /** The index of the branch whose tag the object carries, or -1. */
  branchOf(object: unknown, at: PrintedPlace): number;
  refuse(object: unknown): PrintedOutcome;
}

export function byTag(
  key: string,
  values: Tagging['values'],
  fields: readonly (PrintedStep | undefined)[],
  site: PrintedSite,
  words: Words,
): Tagging {
  return {
    values,
    branchOf(object, at) {
      const tag = (object as Dictionary)[key];
      const listed = values.findIndex((each) => each?.includes(tag));
      return listed < 0
        ? fields.findIndex((read) => read && !reportOf(read(tag, at)).flaws)
        : listed;
    },
    refuse: (object) => drafted(unlisted(site, (object as Dictionary)[key], words), object),
  };
}

/** By the kind of a value, the branch that it is meant for. `text` is for a string that may be converted. */
type Intents = Readonly<Record<string, number>>;

/** Whether the value passed a type, and only the validator after that refused it. */
function isOfValidatorAlone({ flaws = [] }: PrintedOutcome): boolean {
  const [{ rule, path, grounds, site }] = flaws;
  return rule === 'custom' && !!grounds && path.length === 0 && site[1] !== 'ANY';
}

/** A union. `takes` and `takesConverted` have, by branch, the bits of the sorts that it may take. */
export function choice(
  site: PrintedSite,
  nounIfAbsent: string,
  branches: readonly PrintedStep[],
  takes: readonly number[],
  takesConverted: readonly number[],
  intents: Intents,
  tagging?: Tagging,
): PrintedStep {
  const bySort = (sorts: readonly number[]): number[][] =>
    Object.values(SORTS).map((sort) => [...sorts.keys()].filter((i) => sorts[i] & (1 << sort)));
  const [asTheyAre, converted] = [takes, takesConverted].map(bySort);

  function candidatesFor(value: unknown, at: PrintedPlace): number[] {
    const isConverted = converts(at.mode);
    const sort = isConverted && readNull(value) === null ? SORTS.nullText : sortOf(value);
    const all = (isConverted ? converted : asTheyAre)[sort];
    if (!tagging || sort !== SORTS.object) return all;
    const tagged = tagging.branchOf(value, at);
    return all.filter((i) => i === tagged || !tagging.values[i]);
  }

  /** The refusal of a value that no branch took, given those of the branches that were tried. */
  function refuse(
    value: unknown,
    at: PrintedPlace,
    key: unknown,
    refusals: PrintedOutcome[],
  ): Reading {
    const kind = kindOf(value);
    const isTagged = tagging && kind === 'object';
    let meant = isTagged ? tagging.branchOf(value, at) : (getOwn(intents, kind) ?? -1);
    if (meant < 0 && isTagged) return blamedOn(site[0], tagging.refuse(value));
    if (meant < 0 && converts(at.mode))
      meant =
        (kind === 'string' ? intents.text : indexesOf(value).length > 0 ? intents.array : -1) ?? -1;
    const reported =
      meant < 0
        ? refusals.find((each) => each && isOfValidatorAlone(each))
        : (refusals[meant] ?? branches[meant](value, at, key));
    const noun = value === undefined ? nounIfAbsent : site[2];
    const message = `expected ${noun}, got ${describeValue(value)}`;
    return after(reported, (report) =>
      report.flaws
        ? blamedOn(site[0], meant < 0 ? drafted(report, value) : report)
        : breaking(site, value, ['union', value === undefined ? 'missing' : 'no_match', message]),
    );
  }

  /** The branch that a check would take, if there is one; else the first that reads the value. */
  function among(candidates: number[], value: unknown, at: PrintedPlace, key: unknown): Reading {
    const refusals: PrintedOutcome[] = [];
    const fork = inMode(at, at.mode | KEEP_DRAFT);
    const asItIs = inMode(at, fork.mode & ~(PREPARE | FALLING_BACK));
    const isChanged = ({ draft }: PrintedOutcome): boolean => !Object.is(draft, value);

    /** Goes on with the first of these branches that does not refuse the value, or with none. */
    function firstOf(
      [index, ...others]: number[],
      place: PrintedPlace,
      next: (index?: number, report?: PrintedOutcome) => Reading,
    ): Reading {
      if (index === undefined) return next();
      const goOn = (report: PrintedOutcome): Reading => {
        if (!isRefused(report)) return next(index, report);
        if (place === fork) refusals[index] = report;
        return firstOf(others, place, next);
      };
      return after(branches[index](value, place, key), goOn, 'redrafts');
    }

    return firstOf(candidates, fork, (reader = -1, read) => {
      if (!read) return refuse(value, at, key, refusals);
      if (
        read.flaws ||
        !(at.mode & PREPARE) ||
        ![read, ...refusals].some((each) => each && isChanged(each))
      )
        return read;
      // One that refused the value with no change would refuse it again.
      const others = candidatesFor(value, asItIs).filter(
        (i) => i !== reader && (!refusals[i] || isChanged(refusals[i])),
      );
      return firstOf(others, asItIs, (passing) => {
        if (passing === undefined) return read;
        const readPassing = (): Reading => refusals[passing] ?? branches[passing](value, at, key);
        return passing < reader
          ? readPassing()
          : firstOf([reader], asItIs, (own) => (own === undefined ? readPassing() : read));
      });
    });
  }

  return (value, at, key) => {
    const candidates = candidatesFor(value, at);
    if (candidates.length !== 1) return among(candidates, value, at, key);
    const [index] = candidates;
    const reading = branches[index](value, at, key);
    if (!(reading instanceof PrintedOutcome)) return reading;
    return after(reading, (report) =>
      isRefused(report)
        ? drafted(refuse(value, at, key, Object.assign([], { [index]: report })), report.draft)
        : report,
    );
  };
}
