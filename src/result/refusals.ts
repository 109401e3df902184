import type { CustomValidator } from '../typeset/syntax/Typeset';
import type { CustomReport, Failure } from './Failure';

// How the builders' validators tell an engine more than a verdict. The symbols are shared by all copies of
// the library.

export const REPORTS = /*#__PURE__*/ Symbol.for('rtv-ts.reports');
export const NEEDS = /*#__PURE__*/ Symbol.for('rtv-ts.needs');

/** Thrown in order to refuse. It has a `cause` only if the user's function threw. */
export interface ThrownRefusal extends Error {
  readonly [REPORTS]?: readonly CustomReport[];
}

export interface MarkedValidator extends CustomValidator {
  /** Whether it is to run although its type has failed in this way; and the keys that it needs. */
  readonly [NEEDS]?: ((failure: Failure) => boolean) & { readonly keys: readonly string[] };
}
