import type { PlannedField } from '../../read/plan/PlannedField';
import { OPERATION, PROBING, QUIET } from '../../read/state/modes';
import { heldIn, outputOf } from '../../read/state/Outcome';
import type { FieldRules } from '../../read/steps/Field';
import { leavesOf } from '../../typeset/tree/graph';

/** An operation does not verify, so it must not make a valid member invalid, or drop what is needed. */
export const OPERATION_RULES: FieldRules = {
  isBlankAbsent(field, blank, at) {
    const { node, defaultArgs } = field.facts as PlannedField;
    const types = leavesOf(node).map(({ type }) => type);
    return (
      (!types.includes('STRING') || types.includes('UNDEFINED')) &&
      (defaultArgs !== undefined || field.takes(undefined, at)) &&
      !field.passes(blank, at, OPERATION)
    );
  },
  keepsDefault: (field, filled, at) =>
    !field.takes(undefined, at) ||
    heldIn(filled) !== undefined ||
    field.passes(outputOf(filled), at, QUIET | PROBING),
};
