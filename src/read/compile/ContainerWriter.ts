import { hasLiteral, literal } from '../../compile/literal';
import { isBlank } from '../input/scalars';
import { At } from '../state/At';
import type { Layout } from '../state/Layout';
import {
  converts,
  FALLING_BACK,
  FROM_BROWSER,
  HOLD,
  KEEP_DRAFT,
  withConversion,
} from '../state/modes';
import { failureOf, heldIn, Outcome, outputOf } from '../state/Outcome';
import { link, type Plan } from '../state/Plan';
import { sortOf } from '../steps/candidates';
import { Field, type FieldFacts } from '../steps/Field';
import { array, tuple } from '../steps/lists';
import { record, shape } from '../steps/objects';
import { admitting, holdingBack, through, type WrapperFacts } from '../steps/wrappers';
import { type ChoiceFacts, union } from '../steps/union';
import type { Coding } from './Coding';
import { handOverHeld, HeldSlots } from './HeldSlots';
import { MEMBER } from './members';
import { asFromStep, here, membersOf, originalOf, stepCall } from './resume';
import { isPure, ScalarWriter } from './scalarCode';

// `v` is the container, `x` a member, and `c` whether a draft has changed. `m` is the `ReadMembers`, which
// is made only if a step is called, or a function may ask for its parent. From then on it has the draft.
// Until then, `h` lists the members whose outputs are held.

/** Where the code for a member leaves what it made. */
export interface MemberSlot {
  readonly slot: string;
  /** The variable for its output. */
  readonly output: string;
  /** A statement that keeps a draft which differs from `x`, as long as there is no `m`. */
  keep(draft: string): string;
  /** A statement that hands `m` all that was kept. */
  readonly handOver: string;
}

/** The plans that get a plan's own value, past those that only choose or hand on. `sorts` are those it may be of. */
function endsOf(given: Plan, sorts = -1): Plan[] {
  const plan = originalOf(given);
  if (plan.make === union) {
    const { branches, takesConverted } = plan.facts as ChoiceFacts;
    return branches.flatMap((branch, i) =>
      sorts === -1 || takesConverted[i] & sorts ? endsOf(branch, sorts) : [],
    );
  }
  const handsOn = plan.make === admitting || plan.make === through || plan.make === holdingBack;
  return handsOn ? endsOf((plan.facts as WrapperFacts).inner, sorts) : [plan];
}

const isList = ({ make }: Plan): boolean => make === array || make === tuple;
const isContainer = (plan: Plan): boolean =>
  isList(plan) || plan.make === shape || plan.make === record;

export class ContainerWriter {
  /** Whether the members' drafts are wanted. */
  readonly keepsDraft: boolean;
  private readonly memberMode: number;
  /** An expression that makes `m`. */
  private readonly begin: string;

  constructor(
    private readonly plan: Plan,
    private readonly layout: Layout,
    private readonly mode: number,
    private readonly coding: Coding,
  ) {
    const { unit } = coding;
    this.memberMode = layout.showsDraft ? mode | KEEP_DRAFT : mode;
    this.keepsDraft = (this.memberMode & KEEP_DRAFT) !== 0;
    this.begin = `m=${unit.call(membersOf, unit.ref(layout), 'v', here(mode, coding), 'key')}`;
  }

  /** What a field always makes of one value, if that can be written down. */
  private constantFor(field: Field, value: unknown): [output: unknown] | undefined {
    const { plan, defaultArgs } = field.facts;
    const isFixed =
      !defaultArgs || (defaultArgs.defaultFrom === undefined && hasLiteral(defaultArgs.default));
    // What is absent never comes to the members of a container, unless something stands in for it.
    const mayStandIn = defaultArgs !== undefined || this.memberMode & FROM_BROWSER;
    const callsNothing = (end: Plan): boolean =>
      isPure(end) || (isContainer(end) && value == null && !mayStandIn);
    const staysAbsent = value === null || (value === undefined && !mayStandIn);
    if (!isFixed || !endsOf(plan, staysAbsent ? 1 << sortOf(value) : -1).every(callsNothing))
      return undefined;
    const reading = field.step(value, new At(this.coding.run, this.memberMode, 1), undefined);
    const isMade = !failureOf(reading) && !heldIn(reading);
    return isMade && hasLiteral(outputOf(reading)) ? [outputOf(reading)] : undefined;
  }

  /** Whether a field's output, or its draft, may be `undefined`. */
  mayBeAbsent({ plan }: FieldFacts): boolean {
    if (!endsOf(plan).every((end) => isPure(end) || isContainer(end))) return true;
    const asItIs = new At(this.coding.run, FALLING_BACK, 1);
    return !failureOf(link(plan)(undefined, asItIs, undefined));
  }

  /** Whether the code for a member needs a place of its own, whose parent is this container. */
  private needsPlace(plan: Plan): boolean {
    const { onError, options } = this.coding.run.setup;
    // A list asks the lists around it whether they have wrapped a lone value already.
    const mayWrap = this.layout.family === 'items' && converts(this.memberMode);
    const isPlain = (end: Plan): boolean =>
      isPure(end) || (isContainer(end) && !(mayWrap && isList(end)));
    const ends = endsOf(plan);
    // A user's function may be told its path.
    if ((onError ?? options.types) !== undefined) return !ends.every(isPure);
    return !ends.every(isPlain) && (this.layout.showsDraft || mayWrap);
  }

  /** Statements that read `x`. */
  member(facts: FieldFacts, { slot, output: y, keep, handOver }: MemberSlot): string {
    const { keepsDraft, memberMode: mode, coding } = this;
    const { unit } = coding;
    const field = new Field(facts);
    const change = (draft: string): string =>
      keepsDraft
        ? `{c=true;if(m===undefined){${keep(draft)}}else m.${MEMBER.change}(${slot},${draft})}`
        : ';';
    const handOverAll = mode & HOLD ? `if(h)${unit.call(handOverHeld, 'm,h')}` : '';
    const resume = `if(m===undefined){${this.begin};if(c){${handOver}}${handOverAll}}`;
    const afterStep = `if(m.${MEMBER.isDone})break read;`;
    const readsText = converts(withConversion(mode, facts.convert));
    const ways: string[] = [];

    const scalar = new ScalarWriter(unit, mode, coding.run.setup).codeOf(facts.plan);
    const name = !scalar && !facts.preprocess && coding.nameOf(facts.plan, mode);
    if (scalar) {
      ways.push(
        `if((${y}=${scalar})!==undefined){${keepsDraft ? `if(${y}!==x)${change(y)}` : ''}}`,
      );
    } else if (name) {
      const isPresent = readsText ? `x!==undefined&&!${unit.call(isBlank, 'x')}` : 'x!==undefined';
      const isSettled = `typeof x==="object"?x!==null&&(x.constructor===Object||Array.isArray(x)):${isPresent}`;
      // Under a fork, a step remembers what it read by the container.
      const place = this.needsPlace(facts.plan)
        ? resume
        : `if(at.${MEMBER.notebook}!==undefined){${resume}}`;
      const take = `${y}=m.${MEMBER.take}(${unit.call(asFromStep, y, 'x', `${mode}`)},x,${slot});${afterStep}`;
      const isFinished = `${y}.${MEMBER.isChanged}&&(${y}.${MEMBER.failure}??${y}.${MEMBER.held}??${y}.${MEMBER.promise})===undefined`;
      const isHeld = `m===undefined&&${y}.${MEMBER.held}!==undefined`;
      const hold = `if(${y}.${MEMBER.isChanged})${change(`${y}.${MEMBER.draft}`)}(h??=[]).push({${MEMBER.slot}:${slot},${MEMBER.reading}:${y}})`;
      const orHeld = mode & HOLD ? `else if(${isHeld}){${hold}}` : '';
      ways.push(
        `if(${isSettled}){${place}${y}=m===undefined?${name}(x,at,${slot},lag+1):${name}(x,m.at,${slot},0);` +
          `if(${y} instanceof ${unit.ref(Outcome)}){if(${isFinished}){${change(`${y}.${MEMBER.draft}`)}${y}=${y}.output}${orHeld}else{${resume}${take}}}}`,
      );
    }
    for (const value of readsText ? [undefined, null, ''] : [undefined, null]) {
      const constant = this.constantFor(field, value);
      if (constant === undefined) continue;
      const output = literal(constant[0]);
      const isSame = Object.is(constant[0], value);
      ways.push(`if(x===${literal(value)}){${y}=${output};${isSame ? '' : change(output)}}`);
    }
    ways.push(
      `{${resume}${y}=m.${MEMBER.read}(${unit.ref(field)},x,${slot},${slot});${afterStep}}`,
    );
    return ways.join('else ');
  }

  /** The body of the function. `reads` ends with the slots of the output in `out`, and `draft` makes `d`. */
  code(isCommon: string, reads: string, draft = ''): string {
    const { plan, mode, coding, keepsDraft } = this;
    const isTooDeep = `at.${MEMBER.depth}+lag>=${literal(coding.run.setup.maxDepth)}`;
    const { unit } = coding;
    const outcome = unit.ref(Outcome);
    const held = `new ${unit.ref(HeldSlots)}(${unit.ref(this.layout)},v,${here(mode, coding)},out,h)`;
    const hasDraft = mode & KEEP_DRAFT;
    return [
      `if(!(${isCommon})||${isTooDeep})return ${stepCall(plan, mode, coding)};`,
      'let m,h,d,c=false,x,t,out;',
      // A copy of what was checked is kept by `m`.
      keepsDraft ? `if(at.${MEMBER.run}.${MEMBER.keepsCopies})${this.begin};` : '',
      `read:{${reads}`,
      'if(m===undefined){',
      hasDraft ? `if(c){${draft}}` : '',
      mode & HOLD
        ? `if(h)return new ${outcome}(${hasDraft ? 'c?d:v,c' : 'v,false'},undefined,undefined,${held});`
        : '',
      hasDraft ? `if(c)return new ${outcome}(d,true,out);` : '',
      'return out}}',
      `return m.${MEMBER.finish}(out??{})`,
    ].join('\n');
  }
}
