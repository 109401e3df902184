import { check } from '../../impl/check';
import type { Dictionary } from '../../predicate/objects';
import { hasLastResort } from '../../run/explainUnion';
import { type Place, rootPlace } from '../../run/Place';
import type { Visit } from '../../run/Visit';
import type { UseBehind } from '../../typeset/syntax/behind';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import { branchesOf, type List } from '../../typeset/syntax/parts';
import { tolerantly } from '../../typeset/syntax/TypesetFault';
import { findMeant } from '../../typeset/tree/intent';
import { EXACTLY, type Likeness, type Tag } from '../../typeset/tree/meant';
import { AT_ONCE } from './callers';
import { readUnsettled } from './field';
import { draftOf } from './Reading';
import { engineOf, ReadRun, runOf } from './ReadRun';

const CONVERTIBLE_KINDS: List = ['number', 'bigint', 'boolean', 'Date', 'array', 'Set'];

/** Whether a tag's typeset reads a member, once it is converted, tidied or filled. */
function readsTag(member: unknown, { typeset, literals, scope }: Tag, at: Place): boolean {
  const { root, options, setup } = runOf(at);
  const run = new ReadRun(root, options, { ...setup, caller: AT_ONCE, generated: undefined });
  // An open fork holds back codecs and transforms.
  run.forks++;
  const place = { ...rootPlace(run, engineOf(at).with(true, false)), scope };
  const result = tolerantly(
    () => readUnsettled(member, typeset, place) ?? check(member, typeset, place),
  );
  return result !== undefined && literals.includes(draftOf(result, member));
}

/** How a value shows which branch it was meant for, when it has yet to be read. */
export function likenessAt(at: Place): Likeness | undefined {
  if (!engineOf(at).prepares) return undefined;
  return {
    isOfKind: EXACTLY.isOfKind,
    hasTag: (value, tag) =>
      EXACTLY.hasTag(value, tag) || readsTag((value as Dictionary)[tag.key], tag, at),
  };
}

/** As for a check; but text that is of no branch's kind may be meant for the one that converts text. */
export function meantInRead(visit: Visit): number {
  if (hasLastResort(visit)) return 1;
  const { value, at } = visit;
  const union = { branches: branchesOf(visit), scope: at.scope, args: visit.args };
  const likeness = likenessAt(at);
  const meant = findMeant(value, union, likeness);
  if (meant >= 0 || !likeness || typeof value !== 'string' || !runOf(at).does.converts)
    return meant;
  const isOfKind = (text: unknown, use: UseBehind): boolean =>
    EXACTLY.isOfKind(text, use) || CONVERTIBLE_KINDS.includes(GRAMMAR[use.type].kind);
  return findMeant(value, union, { isOfKind, hasTag: () => false });
}
