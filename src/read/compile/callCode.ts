import { isThenable } from '../../predicate/protocols';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { At } from '../state/At';
import { HOLD, KEEP_DRAFT } from '../state/modes';
import { Outcome, type Reading } from '../state/Outcome';
import { thenWithSameDraft } from '../state/waiting';
import { code, type CodedFacts } from '../steps/coded';
import { type RefinedFacts, validate } from '../steps/refined';
import type { Coder, Coding } from './Coding';
import { MEMBER } from './members';
import { asFromCode, asFromStep, here, planCall, resumeCall } from './resume';

// The code calls a user's function itself. Unless that passes at once, the step goes on with a stand-in,
// which gives the same answer again. So the function never runs twice.

type Rest = (stand: () => unknown, typed: Reading, value: unknown, at: At, key: unknown) => Reading;

/** Expressions that go on from the reading `r`, given the answer `a`, and given the error `e`. */
function afterCall(
  rest: Rest,
  innerMode: number,
  mode: number,
  coding: Coding,
): [answered: string, thrown: string] {
  function resumed(
    answer: unknown,
    isThrown: boolean,
    typed: Reading,
    value: unknown,
    at: At,
    key: unknown,
  ): Reading {
    const again = (): unknown => {
      if (isThrown) throw answer;
      return answer;
    };
    return asFromCode(
      rest(again, asFromStep(typed, value, innerMode), value, at, key),
      value,
      mode,
    );
  }
  const place = here(mode, coding);
  return [
    coding.unit.call(resumed, 'a,false,r,v', place, 'key'),
    coding.unit.call(resumed, 'e,true,r,v', place, 'key'),
  ];
}

/** Statements that set `o` to whether the reading `r` is an `Outcome`, and return `rest` if it is not finished. */
function unlessFinished(orElse: string, rest: string, { unit }: Coding): string {
  const isUnfinished = `o&&(r.${MEMBER.failure}??r.${MEMBER.promise}??r.${MEMBER.held})!==undefined`;
  return `const o=r instanceof ${unit.ref(Outcome)},run=at.${MEMBER.run};
if(${isUnfinished}||run.${MEMBER.gate}!==undefined${orElse})return ${rest};`;
}

/** Its container always makes a place for it, as a validator can see its parent. */
export const refinedCode: Coder = (plan, mode, coding) => {
  const facts = plan.facts as RefinedFacts;
  if (facts.sites.length > 1) return undefined;
  return () => {
    const { unit, run } = coding;
    const [{ qualifier, type, args, typeset }] = facts.sites;
    const drafting = mode | KEEP_DRAFT;
    const byStep = resumeCall(
      (typed, value, at, key) =>
        thenWithSameDraft(typed, (finished) => validate(facts, value, finished, at, key)),
      drafting,
      mode,
      coding,
    );
    const rest: Rest = (again, typed, value, at, key) =>
      validate({ ...facts, validator: again }, value, typed, at, key);
    const [answered, thrown] = afterCall(rest, drafting, mode, coding);
    const match = [qualifier, type, ...(args ? [args] : [])].map((part) => unit.ref(part)).join();
    const parent = `at.${MEMBER.parent}?.${MEMBER.draftSoFar}()`;
    const context = `{originalValue:run.${MEMBER.input},parent:${parent},parentKey:key,options:${unit.ref(run.setup.options)}}`;
    const draft = `o&&r.${MEMBER.isChanged}?r.${MEMBER.draft}:v`;
    const mustWait = `||run.${MEMBER.hasWaited}||(at.${MEMBER.notebook}??at.${MEMBER.earlier})!==undefined`;
    return `const r=${planCall(facts.inner, drafting, coding)};${unlessFinished(mustWait, byStep, coding)}
let a;try{a=${unit.ref(facts.validator)}(${draft},[${match}],${unit.ref(typeset)},${context})}catch(e){return ${thrown}}
return a===true||a===undefined?${mode & KEEP_DRAFT ? 'r' : 'o?r.output:r'}:${answered}`;
  };
};

export const codedCode: Coder = (plan, mode, coding) => {
  const facts = plan.facts as CodedFacts;
  return () => {
    const { unit } = coding;
    const { transform, codec, pipe, site } = facts;
    const byStep = resumeCall(
      (typed, value, at, key) =>
        thenWithSameDraft(typed, (finished) => code(facts, value, finished, at, key)),
      mode,
      mode,
      coding,
    );
    const read = `const r=${planCall(facts.inner, mode, coding)};`;
    if (mode & HOLD || codec || pipe || site.qualifier !== REQUIRED)
      return `${read}return ${byStep}`;
    const rest: Rest = (again, typed, value, at, key) =>
      code({ ...facts, transform: again }, value, typed, at, key);
    const [answered, thrown] = afterCall(rest, mode, mode, coding);
    const withDraft = `o?new ${unit.ref(Outcome)}(r.${MEMBER.draft},r.${MEMBER.isChanged},a):a`;
    return `${read}${unlessFinished('', byStep, coding)}
let a;try{a=${unit.ref(transform)}(o?r.output:r)}catch(e){return ${thrown}}
return ${unit.call(isThenable, 'a')}?${answered}:${mode & KEEP_DRAFT ? withDraft : 'a'}`;
  };
};
