import { allOf, boundTests, conditionOf } from '../../compile/conditions';
import type { Unit } from '../../compile/Unit';
import type { Bounds } from '../../typeset/rules/bounds';
import type { Alternative } from '../../typeset/tree/Node';
import { readDate } from '../input/dates';
import { readBigInt, readNumberText, textReaderOf } from '../input/numbers';
import { isBlank, readBoolean, type Tidying } from '../input/scalars';
import { converts, KEEP_DRAFT, withConversion } from '../state/modes';
import { Outcome } from '../state/Outcome';
import type { Setup } from '../state/ReadRun';
import { converted, withFallback } from '../steps/additions';
import type { Plan } from '../state/Plan';
import { draftedFirst, intersection } from '../steps/intersection';
import * as scalars from '../steps/scalars';
import { allStrings, string, type StringFacts } from '../steps/string';
import { type ChoiceFacts, union } from '../steps/union';
import { admitting, through, type WrapperFacts } from '../steps/wrappers';
import type { Coder } from './Coding';
import { stepCall } from './resume';

// The code for a scalar is an expression on the variable `x`, which may use `t` as it likes. It gives the
// output of a value that passes in the common way. For any other it gives undefined, and the step decides.

/** Reads a scalar from text. */
const TEXT_READERS = /*#__PURE__*/ new Map<unknown, (text: never) => unknown>([
  [scalars.number, readNumberText],
  [scalars.boolean, readBoolean],
  [scalars.bigint, readBigInt],
]);

const innerOf = ({ facts }: Plan): Plan => (facts as WrapperFacts).inner;

const onlyHandsOn = ({ make }: Plan): boolean => make === admitting || make === through;
const isAbsence = ({ make }: Plan): boolean =>
  make === scalars.nothing || make === scalars.nullValue;

/** The plans that get a plan's own value, if it is nothing but a choice or a join of them. */
function partsOf(plan: Plan): readonly Plan[] | undefined {
  if (
    onlyHandsOn(plan) ||
    [draftedFirst, converted, withFallback].some((make) => make === plan.make)
  )
    return [innerOf(plan)];
  const hasBranches = plan.make === union || plan.make === intersection || plan.make === allStrings;
  return hasBranches ? (plan.facts as ChoiceFacts).branches : undefined;
}

function isScalar({ make, facts }: Plan): boolean {
  if (make === string) return (facts as StringFacts).askFormat === undefined;
  if (make === scalars.literal) return (facts as scalars.LiteralFacts).forObjects === undefined;
  return TEXT_READERS.has(make) || make === scalars.date;
}

/** Whether it reads a scalar and calls no user's function, so that it always reads one value alike. */
export function isPure(plan: Plan): boolean {
  return isScalar(plan) || isAbsence(plan) || (partsOf(plan)?.every(isPure) ?? false);
}

/** For a plan that takes a value which is there in just one way: that way. */
export function soleWayOf(plan: Plan): Plan {
  if (plan.make !== union) return plan;
  const { branches, exclusive, tellsBranch } = plan.facts as ChoiceFacts;
  const present = branches.filter((branch) => !isAbsence(branch));
  return present.length === 1 && !exclusive && !tellsBranch ? soleWayOf(present[0]) : plan;
}

export class ScalarWriter {
  constructor(
    private readonly unit: Unit,
    private readonly mode: number,
    private readonly setup: Setup,
  ) {}

  /** Undefined if there is no code for it. */
  codeOf(given: Plan): string | undefined {
    const plan = soleWayOf(given);
    // What a qualifier admits is falsy, and must not be converted.
    if (plan.make === admitting) return this.guarded('x', this.codeOf(innerOf(plan)));
    if (plan.make === through || plan.make === withFallback) return this.codeOf(innerOf(plan));
    if (plan.make === converted) {
      const mode = withConversion(this.mode, (plan.facts as { convert: boolean }).convert);
      return new ScalarWriter(this.unit, mode, this.setup).codeOf(innerOf(plan));
    }
    if (plan.make === allStrings) return this.codeOfText((plan.facts as ChoiceFacts).branches);
    if (plan.make === union) return this.codeOfChoice(plan.facts as ChoiceFacts);
    if (!isScalar(plan)) return undefined;
    if (plan.make === string) return this.codeOfText([plan]);
    if (plan.make === scalars.literal) return this.codeAsItIs([plan]);
    if (!converts(this.mode)) return `(${this.conditionOf(plan, 'x')}?x:undefined)`;
    if (plan.make === scalars.date) return this.codeOfDateText(plan);
    const { type } = (plan.facts as scalars.ScalarFacts).site;
    const readText =
      plan.make === scalars.number ? textReaderOf(type) : TEXT_READERS.get(plan.make);
    const read = this.unit.call(readText as typeof readBoolean, 'x');
    return `(t=typeof x==="string"?${read}:x,${this.conditionOf(plan, 't')}?t:undefined)`;
  }

  private guarded(condition: string, code: string | undefined): string | undefined {
    return code && `(${condition}?${code}:undefined)`;
  }

  private conditionOf({ facts }: Plan, variable: string): string {
    const { site, rules, format } = facts as StringFacts;
    const type = { ...site, rules, format, node: site };
    return conditionOf(variable, type as unknown as Alternative, this.unit);
  }

  private codeOfDateText(plan: Plan): string {
    const { rules } = plan.facts as scalars.ScalarFacts<Bounds>;
    // What was just read is a valid date.
    const isInRange = allOf(['t!==undefined', ...boundTests('t.getTime()', rules)]);
    const read = this.unit.call(readDate, 'x', this.unit.ref(this.setup.zone));
    return `(typeof x==="string"&&(t=${read},${isInRange})?t:undefined)`;
  }

  /** Text under some `STRING`s, each of which tidies it before any judges it. */
  private codeOfText(plans: readonly Plan[]): string {
    let text = 'x';
    for (const { facts } of plans) text = tidied(text, (facts as StringFacts).tidying);
    const isTrimmed = plans.some(({ facts }) => (facts as StringFacts).tidying?.trim === true);
    // A large function inlines few calls, so the common case of `isBlank` is spelt out.
    const isVisible = `(t.charCodeAt(0)-33>>>0<94||!${this.unit.call(isBlank, 't')})`;
    const passes = allOf([
      converts(this.mode) && allOf(['t.length>0', !isTrimmed && isVisible]),
      ...plans.map((plan) => this.conditionOf(plan, 't')),
    ]);
    return `(typeof x==="string"&&(t=${text},${passes})?t:undefined)`;
  }

  /** A value that passes a union of scalars as it is stays so, unless a branch would tidy it. */
  private codeOfChoice({ branches, exclusive }: ChoiceFacts): string | undefined {
    const present = branches.filter((branch) => !isAbsence(branch));
    const keepsValue = (plan: Plan): boolean =>
      isScalar(plan) && !(plan.facts as StringFacts).tidying;
    return !exclusive && present.length > 0 && present.every(keepsValue)
      ? this.codeAsItIs(present)
      : undefined;
  }

  private codeAsItIs(plans: readonly Plan[]): string {
    const mayBeBlank = ({ make, facts }: Plan): boolean =>
      make !== scalars.literal || (facts as scalars.LiteralFacts).rules.oneOf.some(isBlank);
    const isSettled =
      converts(this.mode) && plans.some(mayBeBlank) ? `!${this.unit.call(isBlank, 'x')}&&` : '';
    return `(${isSettled}(${plans.map((plan) => this.conditionOf(plan, 'x')).join('||')})?x:undefined)`;
  }
}

/** The function for a scalar that is no member by itself, as under a validator. */
export const scalarCode: Coder = (plan, mode, coding) => {
  const { unit, run } = coding;
  const read = new ScalarWriter(unit, mode, run.setup).codeOf(plan);
  const reading = mode & KEEP_DRAFT ? `y===v?y:new ${unit.ref(Outcome)}(y,true,y)` : 'y';
  return read === undefined
    ? undefined
    : () =>
        `let t;const x=v,y=${read};return y===undefined?${stepCall(plan, mode, coding)}:${reading}`;
};

function tidied(text: string, tidying: Tidying | undefined): string {
  const trimmed = tidying?.trim === true ? `${text}.trim()` : text;
  if (tidying?.case === 'lower') return `${trimmed}.toLowerCase()`;
  return tidying?.case === 'upper' ? `${trimmed}.toUpperCase()` : trimmed;
}
