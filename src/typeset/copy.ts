import cloneDeep from 'lodash/cloneDeep.js';
import { isStackOverflow } from '../validation/builtins';
import type { Path } from './print';
import { invalidTypeset } from './TypesetFault';

/** A deep copy of a typeset, or of the data at `path` in one. Functions are shared. */
export function copyOfPart(part: unknown, path: Readonly<Path>): unknown {
  try {
    // Inside a list, since lodash keeps what it cannot copy only when that has a parent.
    return cloneDeep([part])[0];
  } catch (error) {
    throw isStackOverflow(error) ? invalidTypeset(path, 'it nests too deeply') : error;
  }
}
