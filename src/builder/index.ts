export type { Infer, Input, Output } from '../internal';
export type { Formats } from './Arguments';
export { array, map, object, record, set, tuple } from './containers';
export { refine, transform } from './functions';
export { intersect, not, nullable, nullish, optional, union } from './logic';
export { index, readonly, unsafe } from './operators/access';
export { capitalize, lowercase, uncapitalize, uppercase } from './operators/casing';
export { conditional, exclude, extract } from './operators/compare';
export { template } from './operators/template';
export {
  bigint,
  binary,
  boolean,
  date,
  file,
  instance,
  int,
  json,
  literal,
  never,
  number,
  string,
  unknown,
} from './scalars';
