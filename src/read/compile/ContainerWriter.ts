import { allOf, boundTests } from '../../compile/conditions';
import { hasLiteral, literal } from '../../compile/literal';
import { Unit } from '../../compile/Unit';
import { MAX_PRESIZED } from '../../validator/valArray';
import { At } from '../state/At';
import type { Layout, Slots } from '../state/Layout';
import { converts, FROM_BROWSER, KEEP_DRAFT } from '../state/modes';
import { failureOf, Outcome, outputOf } from '../state/Outcome';
import type { Plan, Step } from '../state/Plan';
import { ReadMembers } from '../state/ReadMembers';
import type { ReadRun } from '../state/ReadRun';
import { Field, type FieldFacts } from '../steps/Field';
import type { ArrayFacts } from '../steps/lists';
import type { ShapeFacts } from '../steps/objects';
import { isPure, ScalarWriter, soleWayOf } from './scalarCode';

// Generated code is a step, and takes only the common ways through a container. It leaves any other member
// to that member's own step, so it states few rules, and reads nothing twice.
//
// `v` is the container, and `x` a member. `m` is the `ReadMembers`, which is made only if a step is called.
// `d` is the draft, and `c` whether that has changed.

/** The `ReadMembers` of a container, with what generated code has drafted since it was last used. */
function resumed(
  known: ReadMembers | undefined,
  layout: Layout,
  value: Slots,
  at: At,
  draft: Slots | undefined,
  isChanged: boolean,
): ReadMembers {
  const members = known ?? new ReadMembers(layout, value, value, at, at.mode, undefined);
  if (isChanged) {
    members.draft = draft;
    members.isChanged = true;
  }
  return members;
}

export interface ContainerSetting {
  readonly layout: Layout;
  /** The step that it stands in for, which reads whatever the code does not. */
  readonly step: Step;
  /** The first place that it is needed at. The code is for that mode alone. */
  readonly at: At;
  /** Whether a member's plan is that of a container with generated code, and that code for a mode. */
  isGenerated(plan: Plan): boolean;
  stepOf(plan: Plan, mode: number): Step;
}

export class ContainerWriter {
  readonly unit = new Unit();
  /** That of the members. */
  private readonly mode: number;
  private readonly keepsDraft: boolean;
  private readonly scalars: ScalarWriter;
  private readonly run: ReadRun;
  /** An expression that brings `m` up to date. */
  private readonly members: string;

  constructor(private readonly setting: ContainerSetting) {
    const { layout, at } = setting;
    this.mode = layout.showsDraft ? at.mode | KEEP_DRAFT : at.mode;
    this.keepsDraft = (this.mode & KEEP_DRAFT) !== 0;
    this.scalars = new ScalarWriter(this.unit, this.mode);
    this.run = at.run;
    this.members = `(m=${this.unit.call(resumed, 'm', this.unit.ref(layout), 'v', 'at', 'd', 'c')})`;
  }

  /** What a field always makes of one value, if that can be written down. */
  private constantFor(field: Field, value: unknown): [output: unknown] | undefined {
    const { plan, defaultArgs } = field.facts;
    const isFixed =
      !defaultArgs || (defaultArgs.defaultFrom === undefined && hasLiteral(defaultArgs.default));
    // What is absent never comes to the container in an optional, unless something stands in for it.
    const way = soleWayOf(plan);
    const mayStandIn = defaultArgs !== undefined || this.mode & FROM_BROWSER;
    const isAlike = isPure(plan) || (this.setting.isGenerated(way) && value == null && !mayStandIn);
    if (!isFixed || !isAlike) return undefined;
    const reading = field.step(value, new At(this.run, this.mode, 1), undefined);
    return failureOf(reading) || !hasLiteral(outputOf(reading)) ? undefined : [outputOf(reading)];
  }

  /** A statement that puts `draft` in the container's draft. */
  private changed(slot: string, draft: string, isList: boolean): string {
    const slots = `(d??=${isList ? 'v.slice()' : '{...v}'})`;
    return draft === 'undefined' && !isList
      ? `{c=true;delete ${slots}[${slot}]}`
      : `{c=true;${slots}[${slot}]=${draft}}`;
  }

  /** Statements that read `x`, and leave what goes in its slot of the output in `y`. */
  private member(facts: FieldFacts, slot: string, y: string, isList: boolean): string {
    const { unit, keepsDraft } = this;
    const field = new Field(facts);
    const change = (draft: string): string => (keepsDraft ? this.changed(slot, draft, isList) : '');
    const afterStep = `if(m.isDone)break read;${keepsDraft ? 'd=m.draft;c=m.isChanged;' : ''}`;
    const ways: string[] = [];

    const scalar = this.scalars.codeOf(facts.plan);
    if (scalar) {
      ways.push(
        `if((${y}=${scalar})!==undefined){${keepsDraft ? `if(${y}!==x)${change(y)}` : ''}}`,
      );
    } else if (this.setting.isGenerated(facts.plan)) {
      const nested = this.setting.stepOf(facts.plan, this.mode);
      const take = `${y}=${this.members}.take(${y},x,${slot});${afterStep}`;
      const isAtHand = `!at.run.mayWait&&${y} instanceof ${unit.ref(Outcome)}&&${y}.isFinished`;
      ways.push(
        'if(typeof x==="object"&&x!==null&&(x.constructor===Object||Array.isArray(x))){' +
          `${y}=${unit.ref(nested)}(x,(m??${this.members}).at,${slot});` +
          (keepsDraft
            ? `if(${isAtHand}){if(${y}.isChanged)${change(`${y}.draft`)}${y}=${y}.output}else{${take}}}`
            : `if(${y} instanceof ${unit.ref(Outcome)}){${take}}}`),
      );
    }
    for (const value of converts(this.mode) ? [undefined, null, ''] : [undefined, null]) {
      const constant = this.constantFor(field, value);
      if (constant === undefined) continue;
      const output = literal(constant[0]);
      ways.push(
        `if(x===${literal(value)}){${y}=${output};${Object.is(constant[0], value) ? '' : change(output)}}`,
      );
    }
    ways.push(`{${y}=${this.members}.read(${unit.ref(field)},x,${slot},${slot});${afterStep}}`);
    return ways.join('else ');
  }

  /** A step whose `body` ends with the slots of the output in `out`. */
  private step(isCommon: string, body: string): string {
    const { unit, setting, keepsDraft } = this;
    const outcome = `new ${unit.ref(Outcome)}(c?d:v,c,out)`;
    return [
      '(v,at,key)=>{',
      `if(!(${isCommon})||at.depth>=at.run.setup.maxDepth)return ${unit.ref(setting.step)}(v,at,key);`,
      'let m,d,c=false,x,t,out;',
      // A read that may wait keeps a copy of what it checked.
      keepsDraft ? `if(at.run.mayWait)d=${this.members}.draft;` : '',
      `read:{${body}`,
      `if(m===undefined||m.isSimple)return ${setting.at.mode & KEEP_DRAFT ? outcome : 'out'};}`,
      `return ${this.members}.finish(out??{})}`,
    ].join('\n');
  }

  array({ list: { rules, item } }: ArrayFacts): string {
    const isCommon = allOf(['Array.isArray(v)', ...boundTests('v.length', rules)]);
    return this.step(
      isCommon,
      `const n=v.length,list=n<${MAX_PRESIZED}?new Array(n):[];
for(let i=0;i<n;i++){let y;x=v[i];${this.member(item as FieldFacts, 'i', 'y', true)}
if(y!==undefined||i in v)list[i]=y}
if(n>=${MAX_PRESIZED})list.length=n;out=list;`,
    );
  }

  shape({ keys, fields, expects, site, isOfType }: ShapeFacts): string {
    const { unit } = this;
    const isCommon = allOf([
      'typeof v==="object"&&v!==null&&v.constructor===Object&&!Array.isArray(v)',
      site.type === 'PLAIN_OBJECT' && unit.call(isOfType, 'v'),
      // A spread would leave out the members that it inherits.
      this.keepsDraft && 'v.__proto__===Object.prototype',
      expects && `Object.keys(v).every(${unit.ref(expects)})`,
    ]);
    const reads: string[] = [];
    const first: string[] = [];
    const later: string[] = [];
    keys.forEach((name, i) => {
      const [key, y] = [literal(name), unit.name()];
      reads.push(`let ${y};x=v[${key}];${this.member(fields[i], key, y, false)}`);
      // A key that came with `undefined` keeps it, and one that was blank or absent is left out.
      if (this.mayBeAbsent(fields[i])) {
        const keeps = `${y}!==undefined||${key} in v&&v[${key}]===undefined&&Object.hasOwn(v,${key})`;
        later.push(`if(${keeps})out[${key}]=${y};`);
      } else if (later.length > 0) later.push(`out[${key}]=${y};`);
      else first.push(`${key}:${y}`);
    });
    return this.step(isCommon, [...reads, `out={${first.join()}};`, ...later].join('\n'));
  }

  private mayBeAbsent(facts: FieldFacts): boolean {
    const { plan } = facts;
    if (!isPure(plan)) return !this.setting.isGenerated(plan);
    const asItIs = new At(this.run, 0, 1);
    return failureOf(new Field(facts).read(undefined, asItIs, undefined)) === undefined;
  }
}
