// Everything that a generated guard may call. The build turns this module and what it imports into
// the table `helper-sources`, from which `toModule` copies the parts that it needs.

export * from '../format/host';
export * from '../format/text';
export * from '../format/time';
export * from '../format/uri';
export * from '../validation/builtins';
export * from '../validation/decimal';
export * from '../validation/objects';
export * from '../validation/primitives';
export * from '../validation/protocols';
export * from '../validator/equality';
export * from '../validator/Fork';
export * from '../validator/memo';
export * from '../validator/State';
