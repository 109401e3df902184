import type { Alternative } from '../typeset/Node';
import type { Options } from '../typeset/Options';
import { qualify } from '../typeset/syntax';
import { type Check, ROOT } from '../validator/Run';
import { check } from './check';
import { verdictOf } from './execute';

/** Whether a value passes one type of a resolved typeset, with that typeset's qualifier and validator. */
export function matchesType(type: Alternative, value: unknown, options: Options): boolean {
  const { qualifier, validator, scope } = type.node;
  const typeset = qualify({ qualifier, validator, uses: [{ ...type, index: undefined }] });
  const engine: Check = (_value, _typeset, run) => check(value, typeset, run, { ...ROOT, scope });
  return verdictOf(value, typeset, options, engine);
}
