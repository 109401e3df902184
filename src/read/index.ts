export type { Input, Output } from '../internal';
export { compileReader } from './compile/compileReader';
export type { ReadResult } from './outcome';
export { read, readAsync, tryRead, tryReadAsync } from './read';
export { reader } from './reader';
export type { Reader } from './readerOf';
export type { ReadOptions } from './ReadOptions';
