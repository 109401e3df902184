export type { Infer, Input, Output } from '../internal';
export { extend } from '../helpers/extend';
export { keyOf } from '../helpers/literals';
export { deepPartial, partial } from '../helpers/partial';
export { recursive } from '../helpers/recursive';
export { required } from '../helpers/required';
export { omit, pick } from '../helpers/select';
export type { Formats } from './Arguments';
export { choice as enum } from './choices';
export { array, map, object, record, set, tuple } from './containers';
export { pipe, preprocess, refine, superRefine, transform } from './functions';
export { intersect, not, union } from './logic';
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
export { shapeOf } from './shapeOf';
export { coerce, exactOptional, nullable, nullish, optional, withArgs as with } from './wrappers';
