import type { TypeGuide } from '../../read/plan/TypeGuide';
import { PREPARE, QUIET } from '../../read/state/modes';
import { failureOf } from '../../read/state/Outcome';
import { Field, type FieldFacts } from '../../read/steps/Field';
import { isBlamedWhole } from '../../result/blame';
import {
  AS_IT_CAME,
  BLANK_IS_ABSENT,
  CONVERTS,
  IS_BLAMED_WHOLE,
  IS_INPUT,
  NEVER_CONVERTS,
} from '../runtime/field';
import { type Printing, siteCode } from './Printing';
import { callCode, Unprintable } from './Printout';
import type { Wrapping } from './Wrapping';

function printFiller(field: Field, around: Wrapping, printing: Printing): string | undefined {
  const { defaultArgs: args, site } = field.facts;
  const { out } = printing;
  if (args === undefined) {
    const unsent = field.unsentValue(printing.probe(0));
    return unsent === undefined ? undefined : callCode('unsentAs', out.value(unsent));
  }
  if (typeof args.defaultFrom === 'function') {
    const caller = printing.caller({ ...site, args }, around, args);
    return callCode('filledBy', caller, out.value(args.defaultFrom));
  }
  if (failureOf(field.step(undefined, printing.probe(PREPARE | QUIET), undefined))?.isUndecided)
    throw new Unprintable('a default that needs itself');
  return callCode('filledWith', out.maker(args.default));
}

/** What a field does with blank and absent values is asked of the linked steps, which call no user's function. */
export function printField(
  facts: FieldFacts,
  around: Wrapping,
  printing: Printing,
  guideCode: (guide: TypeGuide) => string,
  role?: 'input',
): string {
  const { convert, nester } = facts;
  const read = printing.step(facts.plan, around);
  const field = new Field(facts);
  const at = printing.probe(0);
  const isAsItCame = field.leavesToPreprocess(at);
  const bits =
    (convert !== false && field.isBlankAbsent('', at) ? BLANK_IS_ABSENT : 0) |
    (convert ? CONVERTS : 0) |
    (convert === false ? NEVER_CONVERTS : 0) |
    (isAsItCame ? AS_IT_CAME : 0) |
    (nester && isBlamedWhole(facts.site.typeset) ? IS_BLAMED_WHOLE : 0) |
    (role && nester ? IS_INPUT : 0);
  const fill = isAsItCame ? undefined : printFiller(field, around, printing);
  if (!nester) return isAsItCame ? read : callCode('field', read, bits, fill);
  const site = siteCode(printing.out, { ...facts.site, type: 'OBJECT' }, around);
  return callCode('formField', site, guideCode(nester.guide as TypeGuide), read, bits, fill);
}
