import { evaluate } from '../../compile/jit';
import { literal } from '../../compile/literal';
import type { Unit } from '../../compile/Unit';
import { entryOf } from '../../predicate/entryOf';
import { leavesOf } from '../../typeset/tree/graph';
import type { Node } from '../../typeset/tree/Node';
import { isPathKey } from '../input/routes';
import { afterThrow, perform, type Program } from '../perform';
import type { Planner } from '../plan/Planner';
import { programOf } from '../plan/programOf';
import type { Work } from '../plan/Work';
import { modeFor, type ReadSetup } from '../ReadOptions';
import { At } from '../state/At';
import { readsInputText, withConversion } from '../state/modes';
import type { Reading } from '../state/Outcome';
import { lazy, link, type Plan, planOf, type Step } from '../state/Plan';
import type { ReadRun } from '../state/ReadRun';
import { Field, type FieldFacts } from '../steps/Field';
import { array, tuple } from '../steps/lists';
import { record, shape } from '../steps/objects';
import { GeneratedNester } from './entriesCode';
import { ReaderGenerator, isCommonMode } from './ReaderGenerator';
import { MEMBER } from './members';
import { asFromStep, generated } from './resume';

type ReadStart = (run: ReadRun) => Reading;

/** A statement that goes on with a loop if `k` is one of these. Its length rules most of them out at once. */
function skipping(keys: readonly string[]): string {
  const byLength = new Map<number, string[]>();
  for (const key of keys) entryOf(byLength, key.length, () => []).push(`k===${literal(key)}`);
  const cases = [...byLength].map(
    ([length, tests]) => `case ${length}:if(${tests.join('||')})continue;break;`,
  );
  return `switch(k.length){${cases.join('')}}`;
}

/** A statement that leaves the block `quick` if a key of `v` is a path, as in a form that was made an object. */
function pathGuard(root: Node, { unit }: ReaderGenerator): string {
  const keys = new Set(leavesOf(root).flatMap(({ props }) => props.map(([key]) => key)));
  const named = [...keys].filter((key) => !isPathKey(key));
  // Input mostly has the same other keys each time, such as a token. Only so many are remembered.
  unit.functions.push('const plain=new Array(64).fill("");');
  const other = `if(k!==plain[++n&63]){if(${unit.call(isPathKey, 'k')})break quick;if(k.length<200)plain[n&63]=k}`;
  return `let n=0;for(const k in v){${skipping(named)}${other}}`;
}

/** The generated code of one reader. Each piece is written when a value first needs it. */
export class Generation {
  private forbidsCode = false;

  private load<Value>(unit: Unit, expression: string): Value | undefined {
    const loaded = this.forbidsCode ? undefined : evaluate<Value>(unit, expression);
    this.forbidsCode = loaded === undefined;
    return loaded;
  }

  /** A plan whose step runs generated code for an object or a list, in the modes that have any. */
  private standingInFor(plan: Plan): Plan {
    const byMode = new Map<number, Step>();
    const generate = ({ run, mode }: At): Step => {
      const generator = new ReaderGenerator(run.setup);
      const name = isCommonMode(mode) && !this.forbidsCode && generator.nameOf(plan, mode);
      const step = name && generator.unit.call(asFromStep, `${name}(v,at,key,0)`, 'v', `${mode}`);
      return (step && this.load<Step>(generator.complete(), `(v,at,key)=>${step}`)) || link(plan);
    };
    const step: Step = (value, at, key) => {
      if (typeof value !== 'object' || value === null) return link(plan)(value, at, key);
      return (byMode.get(at.mode) ?? entryOf(byMode, at.mode, () => generate(at)))(value, at, key);
    };
    return planOf(generated, { plan, step });
  }

  /** For the planner, so that a step which has no generated form still calls those that have. */
  readonly replace: Work['replace'] = (plan) =>
    [shape, array, tuple, record].some((make) => make === plan.make)
      ? this.standingInFor(plan)
      : plan;

  /** Reads plain data with no step in between, and leaves any other input to `perform`. */
  private startOf(program: Program, root: Node, setup: ReadSetup): ReadStart {
    const slow: ReadStart = (run) => perform(program, run, modeFor(run.input, setup));
    const generator = new ReaderGenerator(setup);
    const { unit } = generator;
    const { mode, maxIssues } = setup;
    const { plan, convert } = program.root.facts;
    const name = generator.nameOf(plan, mode);
    if (name === undefined) return slow;
    const guard = readsInputText(withConversion(mode, convert)) ? pathGuard(root, generator) : '';
    const at = `new ${unit.ref(At)}(run,${mode},${literal(maxIssues + 1)})`;
    const start = `(run)=>{const v=run.${MEMBER.input};
quick:if(typeof v==="object"&&v!==null){
if(v.constructor===Object){${guard}}else if(!Array.isArray(v))break quick;
try{return ${name}(v,${at},undefined,0)}catch(e){return ${unit.call(afterThrow, 'e', unit.ref(program), 'run')}}}
return ${unit.call(slow, 'run')}}`;
    return this.load<ReadStart>(generator.complete(), start) ?? slow;
  }

  programOf(planner: Planner, setup: ReadSetup): Program {
    const linked = programOf(planner);
    const { facts } = linked.root;
    const nester = lazy(
      () =>
        facts.nester &&
        new GeneratedNester(facts.nester.guide, (unit, code) => this.load(unit, code)),
    );
    const own = Object.create(facts, {
      plan: { value: this.standingInFor(facts.plan) },
      nester: { get: nester },
    });
    const program = {
      ...linked,
      root: new Field(own as FieldFacts),
      start: (run: ReadRun): Reading =>
        (program.start = this.startOf(program, planner.tree.root, setup))(run),
    };
    return program;
  }
}
