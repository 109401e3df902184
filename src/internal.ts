// The entry `rtv-ts/internal`, which has types alone. The inferred type of a generic function holds
// the helper types that still wait for its type arguments, and TypeScript can write that into a
// declaration file only if an entry exports each of them.
export type { StandardProps } from './compile/standard';
export type * from './typeset/static/Built';
export type * from './typeset/static/Behind';
export type * from './typeset/static/Helpers';
export type * from './typeset/static/Infer';
export type * from './typeset/static/Project';
export type * from './typeset/static/Reshaped';
export type * from './typeset/static/Spelling';
export type { Qualifier } from './typeset/syntax/qualifiers';
export type * from './typeset/syntax/Typeset';
