import { admissionOf } from '../../compile/conditions';
import type { Qualifier } from '../../typeset/syntax/qualifiers';
import { released } from '../state/drafts';
import { HOLD, withConversion } from '../state/modes';
import { Outcome } from '../state/Outcome';
import type { Plan } from '../state/Plan';
import { passedOn, type Site } from '../state/Site';
import { thenWithSameDraft } from '../state/waiting';
import { coded } from '../steps/coded';
import type { WrapperFacts } from '../steps/wrappers';
import type { Coder, Coding } from './Coding';
import { MEMBER } from './members';
import { planCall, resumeCall, stepCall } from './resume';
import { isPure, soleWayOf } from './scalarCode';

const innerOf = ({ facts }: Plan): Plan => (facts as WrapperFacts).inner;

/** A condition: the reading `r` has failed, or waits. */
export const isUnfinished = ({ unit }: Coding): string =>
  `r instanceof ${unit.ref(Outcome)}&&(r.${MEMBER.failure}??r.${MEMBER.promise})!==undefined`;

export const admittingCode: Coder = (plan, mode, coding) => () => {
  const { qualifier } = plan.facts as { qualifier: Qualifier };
  return `return ${admissionOf('v', qualifier)}?v:${planCall(innerOf(plan), mode, coding)}`;
};

export const convertedCode: Coder = (plan, mode, coding) => () => {
  const { convert } = plan.facts as { convert: boolean };
  return `return ${planCall(innerOf(plan), withConversion(mode, convert), coding)}`;
};

export const throughCode: Coder = (plan, mode, coding) => () => {
  const { site } = plan.facts as { site: Site };
  const passOn = resumeCall(
    (reading, value) => thenWithSameDraft(reading, (finished) => passedOn(site, value, finished)),
    mode,
    mode,
    coding,
  );
  return `const r=${planCall(innerOf(plan), mode, coding)};return ${isUnfinished(coding)}?${passOn}:r`;
};

/** Whether all that could be held is a transform of a scalar, after which nothing can fail. */
function endsInTransform(plan: Plan): boolean {
  const way = soleWayOf(plan);
  return way.make === coded && isPure(innerOf(way));
}

export const holdingCode: Coder = (plan, mode, coding) => () => {
  const inner = innerOf(plan);
  if (mode & HOLD || endsInTransform(inner)) return `return ${planCall(inner, mode, coding)}`;
  const release = resumeCall((reading, _value, at) => released(reading, at), mode, mode, coding);
  const read = planCall(inner, mode | HOLD, coding);
  return `const r=${read};return r instanceof ${coding.unit.ref(Outcome)}?${release}:r`;
};

const targetOf = ({ facts }: Plan): Plan => (facts as { target(): Plan }).target();

/** Under a fork its step remembers each reading. */
export const sharedCode: Coder = (plan, mode, coding) => () =>
  `return at.${MEMBER.notebook}?${stepCall(plan, mode, coding)}:${planCall(targetOf(plan), mode, coding)}`;
