import type { TypeValidator } from '../run/TypeValidator';
import { recallResult } from '../run/results';
import type { Visit } from '../run/Visit';
import type { TypeName } from '../typeset/syntax/Typeset';
import { valAnyOf } from '../validator/valAnyOf';
import { valArray } from '../validator/valArray';
import { valInt } from '../validator/valInt';
import { valObject } from '../validator/valObject';
import { valString } from '../validator/valString';
import { VALIDATORS } from './validators';

/** The module for a visit's type; or its answer, if a fork has had that already. */
export function route(visit: Visit): TypeValidator {
  return recallResult(visit) ?? moduleOf(visit.type);
}

export function moduleOf(type: TypeName): TypeValidator {
  // A look-up by a key that varies costs a tenth of a whole check, so the commonest go first.
  if (type === 'OBJECT') return valObject;
  if (type === 'STRING') return valString;
  if (type === 'ARRAY') return valArray;
  if (type === 'INT') return valInt;
  return type === 'ANY_OF' ? valAnyOf : VALIDATORS[type];
}
