import { hasLiteral, literal } from '../../compile/literal';
import { Unit } from '../../compile/Unit';
import { At } from '../state/At';
import type { Layout } from '../state/Layout';
import { converts, FROM_BROWSER, KEEP_DRAFT } from '../state/modes';
import { failureOf, Outcome, outputOf } from '../state/Outcome';
import type { Plan, Step } from '../state/Plan';
import { Field, type FieldFacts } from '../steps/Field';
import { MEMBER } from './members';
import { asFromStep, byStep, caughtUp, type Code, membersOf } from './resume';
import { isPure, ScalarWriter, soleWayOf } from './scalarCode';

// Generated code takes only the common ways through a container. It leaves any other member to that
// member's own step, so it states few rules, and reads nothing twice.
//
// `v` is the container, `x` a member, and `c` whether a draft has changed. `m` is the `ReadMembers`, which
// is made only if a step is called. From then on it has the draft, as it does if a validator may see that.

export interface ContainerSetting {
  readonly layout: Layout;
  /** The step that it stands in for, which reads whatever the code does not. */
  readonly step: Step;
  /** The first place that it is needed at. The code is for that mode alone. */
  readonly at: At;
  /** The code of a member's plan for a mode, if it has any. */
  codeOf(plan: Plan, mode: number): Code | undefined;
  /** Whether a user's function may be told a path, which needs a place for each container on the way. */
  readonly tellsPaths: boolean;
  isList(plan: Plan): boolean;
}

/** Where the code for a member leaves what it made. */
export interface MemberPlace {
  readonly slot: string;
  /** The variable for its output. */
  readonly output: string;
  /** A statement that keeps a draft which differs from `x`, as long as there is no `m`. */
  keep(draft: string): string;
  /** A statement that hands `m` all that was kept. */
  readonly handOver: string;
}

export class ContainerWriter {
  readonly unit = new Unit();
  /** Whether the members' drafts are wanted. */
  readonly keepsDraft: boolean;
  /** That of the members. */
  private readonly mode: number;
  private readonly scalars: ScalarWriter;
  /** An expression for the container's own place. */
  private readonly here: string;
  /** An expression that makes `m`. */
  readonly members: string;

  constructor(readonly setting: ContainerSetting) {
    const { layout, at } = setting;
    this.mode = layout.showsDraft ? at.mode | KEEP_DRAFT : at.mode;
    this.keepsDraft = (this.mode & KEEP_DRAFT) !== 0;
    this.scalars = new ScalarWriter(this.unit, this.mode);
    this.here = this.unit.call(caughtUp, 'at', `${at.mode}`, 'lag');
    this.members = `m=${this.unit.call(membersOf, this.unit.ref(layout), 'v', this.here, 'key')}`;
  }

  /** What a field always makes of one value, if that can be written down. */
  private constantFor(field: Field, value: unknown, hasCode: boolean): [unknown] | undefined {
    const { plan, defaultArgs } = field.facts;
    const isFixed =
      !defaultArgs || (defaultArgs.defaultFrom === undefined && hasLiteral(defaultArgs.default));
    // What is absent never comes to the container in an optional, unless something stands in for it.
    const mayStandIn = defaultArgs !== undefined || this.mode & FROM_BROWSER;
    if (!isFixed || !(isPure(plan) || (hasCode && value == null && !mayStandIn))) return undefined;
    const reading = field.step(value, new At(this.setting.at.run, this.mode, 1), undefined);
    return failureOf(reading) || !hasLiteral(outputOf(reading)) ? undefined : [outputOf(reading)];
  }

  /** Whether a field's output may be `undefined`. */
  mayBeAbsent(facts: FieldFacts): boolean {
    const { plan } = facts;
    if (!isPure(plan)) return !this.setting.codeOf(plan, this.mode);
    const asItIs = new At(this.setting.at.run, 0, 1);
    return failureOf(new Field(facts).read(undefined, asItIs, undefined)) === undefined;
  }

  /** Statements that read `x`. */
  member(facts: FieldFacts, { slot, output: y, keep, handOver }: MemberPlace): string {
    const { unit, keepsDraft, mode } = this;
    const field = new Field(facts);
    const change = (draft: string): string =>
      keepsDraft
        ? `{c=true;if(m===undefined){${keep(draft)}}else m.${MEMBER.change}(${slot},${draft})}`
        : ';';
    const resume = `if(m===undefined){${this.members};if(c){${handOver}}}`;
    const afterStep = `if(m.${MEMBER.isDone})break read;`;
    const ways: string[] = [];

    const scalar = this.scalars.codeOf(facts.plan);
    const nested = this.setting.codeOf(facts.plan, mode);
    if (scalar) {
      ways.push(
        `if((${y}=${scalar})!==undefined){${keepsDraft ? `if(${y}!==x)${change(y)}` : ''}}`,
      );
    } else if (nested) {
      const call = (at: string, lag: string): string => unit.call(nested, 'x', at, slot, lag);
      const take = `${y}=m.${MEMBER.take}(${unit.call(asFromStep, y, 'x', `${mode}`)},x,${slot});${afterStep}`;
      const isFinished = `${y}.${MEMBER.isChanged}&&(${y}.${MEMBER.failure}??${y}.${MEMBER.held}??${y}.${MEMBER.promise})===undefined`;
      const finish = `${change(`${y}.${MEMBER.draft}`)}${y}=${y}.output`;
      const isList = this.setting.isList(facts.plan);
      // A list asks the lists around it whether they have wrapped a lone value already.
      const needsParent =
        this.setting.tellsPaths || (isList && this.setting.layout.family === 'items');
      ways.push(
        `if(${isList ? 'Array.isArray(x)' : 'typeof x==="object"&&x!==null&&x.constructor===Object'}){` +
          (needsParent ? resume : '') +
          `${y}=m===undefined?${call('at', 'lag+1')}:${call('m.at', '0')};` +
          `if(${y} instanceof ${unit.ref(Outcome)}){if(${isFinished}){${finish}}else{${resume}${take}}}}`,
      );
    }
    const hasCode = this.setting.codeOf(soleWayOf(facts.plan), mode) !== undefined;
    for (const value of converts(mode) ? [undefined, null, ''] : [undefined, null]) {
      const constant = this.constantFor(field, value, hasCode);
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

  /** The whole `Code`. `body` ends with the slots of the output in `out`, and `draft` makes `d`. */
  code(isCommon: string, body: string, draft: string): string {
    const { unit, setting, keepsDraft } = this;
    const isTooDeep = `at.${MEMBER.depth}+lag>=at.${MEMBER.run}.${MEMBER.setup}.maxDepth`;
    const wantsDraft = (setting.at.mode & KEEP_DRAFT) !== 0;
    return [
      '(v,at,key,lag)=>{',
      `if(!(${isCommon})||${isTooDeep})return ${unit.call(byStep, unit.ref(setting.step), 'v', this.here, 'key')};`,
      'let m,d,c=false,x,t,out;',
      // A copy of what was checked is kept by `m`.
      keepsDraft ? `if(at.${MEMBER.run}.${MEMBER.keepsCopies})${this.members};` : '',
      `read:{${body}`,
      'if(m===undefined){',
      wantsDraft ? `if(c){${draft}return new ${unit.ref(Outcome)}(d,true,out)}` : '',
      'return out}}',
      `return m.${MEMBER.finish}(out??{})}`,
    ].join('\n');
  }
}
