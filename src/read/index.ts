export type { Input, Output } from '../internal';
export { compileReader } from './compile/compileReader';
export type { ReadResult } from './outcome';
export { read, readAsync, tryRead, tryReadAsync } from './read';
export { type Reader, reader } from './reader';
export type { ReadOptions } from './ReadOptions';
