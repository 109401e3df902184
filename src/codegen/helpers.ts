// Everything that a generated guard may call. The build turns this module and what it imports into
// the table `helper-sources`, from which `toModule` copies the parts that it needs.

export * from '../predicate/format/host';
export * from '../predicate/format/text';
export * from '../predicate/format/time';
export * from '../predicate/format/uri';
export * from '../predicate/builtins';
export * from '../predicate/decimal';
export * from '../predicate/file';
export * from '../predicate/objects';
export * from '../predicate/primitives';
export * from '../predicate/protocols';
export * from '../predicate/unknownKeys';
export * from '../run/state/equality';
export * from '../run/state/Fork';
export * from '../run/state/memo';
export * from '../run/state/RunState';
