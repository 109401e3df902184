import type { Dictionary } from '../../predicate/objects';
import {
  EXACTLY,
  findIntent,
  type Intent,
  type Likeness,
  meantBy,
  type Tag,
} from '../../typeset/tree/meant';
import type { UnionFacts } from '../../typeset/tree/UnionFacts';
import { indexesOf } from '../input/lists';
import { At } from '../state/At';
import { converts, HOLD, KEEP_DRAFT, LENIENT, POOL, PREPARE, QUIET } from '../state/modes';
import { draftOf } from '../state/Outcome';
import type { Field } from './Field';

export interface BlameFacts {
  /** What tells the branches apart. */
  readonly blame: () => UnionFacts;
  readonly fieldOfTag: (tag: Tag) => Field;
}

const BY_CONVERSION: Likeness = {
  isOfKind: (kind, leaf) => leaf.convertsText || EXACTLY.isOfKind(kind, leaf),
  hasTag: () => false,
};

/** How a value shows which branch it was meant for, when its tag has yet to be converted, tidied or filled. */
function likenessAt({ fieldOfTag }: BlameFacts, { run, mode }: At): Likeness {
  const at = new At(run, (mode & ~POOL) | LENIENT | QUIET | HOLD | KEEP_DRAFT, 1);
  return {
    isOfKind: EXACTLY.isOfKind,
    hasTag(value, tag) {
      if (EXACTLY.hasTag(value, tag)) return true;
      const member = (value as Dictionary)[tag.key];
      return tag.literals.includes(draftOf(fieldOfTag(tag).step(member, at, tag.key), member));
    },
  };
}

/** As for a check; but text that is of no branch's kind may be meant for the one that converts text. */
export function intentInRead(facts: BlameFacts, value: unknown, at: At): Intent {
  const isYetToChange = at.mode & PREPARE && typeof value === 'object';
  const intent = findIntent(value, facts.blame(), isYetToChange ? likenessAt(facts, at) : EXACTLY);
  if (meantBy(intent) >= 0 || !converts(at.mode)) return intent;
  if (intent === -1 && indexesOf(value).length > 0) return findIntent([], facts.blame());
  return typeof value === 'string' ? findIntent(value, facts.blame(), BY_CONVERSION) : intent;
}
