import { partsOf, spellOut } from '../typeset/syntax/parts';
import { failureInUnion } from './furthest';
import type { Teller } from './toIssues';
import { wordingOf } from './wording';

/** Works everything out from the typesets as they are now. */
export const TELLER: Teller = {
  wordingOf,
  mismatchOf: ({ typeset }) => spellOut(partsOf(typeset)),
  failureInUnion,
};
