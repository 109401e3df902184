import cloneDeep from 'lodash/cloneDeep.js';
import { invalidTypeset } from '../typeset/TypesetFault';
import { isStackOverflow } from '../validation/builtins';

/** A deep copy, which later changes to the typeset do not reach. Functions are shared. */
export function snapshot(typeset: unknown): unknown {
  try {
    // Inside a list, since lodash keeps what it cannot copy only when that has a parent.
    return cloneDeep([typeset])[0];
  } catch (error) {
    throw isStackOverflow(error) ? invalidTypeset([], 'it nests too deeply') : error;
  }
}
