import { entryOf } from '../../predicate/entryOf';
import { describeValue } from '../../result/describe';
import type { BrokenRule, Rule, Subject } from '../../result/Failure';
import { failureInUnion } from '../../result/furthest';
import { TELLER } from '../../result/teller';
import type { Teller } from '../../result/toIssues';
import type { Wording } from '../../result/wording';
import type { QualifiedTypeset } from '../../typeset/syntax/Typeset';
import type { SubjectAtSite } from '../state/Site';

/** The rules whose wording at one site depends on nothing but whether the value is absent or empty. */
const FIXED_RULES: readonly Rule[] = [
  'min',
  'max',
  'gt',
  'lt',
  'multipleOf',
  'exp',
  'format',
  'partial',
];

/** What tells one wording from another at a site. Undefined if it cannot be kept. */
function variantOf({ value }: Subject, { rule, detail }: BrokenRule): string | undefined {
  if (rule === 'type') return detail === undefined ? describeValue(value) : undefined;
  return value !== '' && FIXED_RULES.includes(rule) ? rule : undefined;
}

/** Words an issue as a check does, and keeps the words at the site of the step that found it. */
export const KEPT_TELLER: Teller = {
  wordingOf(subject, broken) {
    const { site } = subject as Partial<SubjectAtSite>;
    const variant = site && variantOf(subject, broken);
    if (!site || !variant) return TELLER.wordingOf(subject, broken);
    const wordings = (site.wordings ??= new Map<string, Wording>());
    const wording =
      wordings.get(variant) ?? entryOf(wordings, variant, () => TELLER.wordingOf(subject, broken));
    return { code: wording.code, message: wording.message, params: { ...wording.params } };
  },
  mismatchOf(subject) {
    const { site } = subject as Partial<SubjectAtSite>;
    if (!site) return TELLER.mismatchOf(subject);
    return (site.mismatch ??= TELLER.mismatchOf(subject)).slice() as QualifiedTypeset;
  },
  failureInUnion,
};
