// What printed readers import. It changes with the printer, and is no part of the API.

export { isRegExp, isError } from '../../predicate/builtins';
export { isMultipleOf } from '../../predicate/decimal';
export { hasMime } from '../../predicate/file';
export { isEmail, isHostname, isIpv4, isIpv6 } from '../../predicate/format/host';
export {
  isAlphanumeric,
  isBase64,
  isIntegerText,
  isJsonPointer,
  isNumeric,
  isRegexSource,
  isUuid,
  uuidVersionOf,
} from '../../predicate/format/text';
export {
  isDateTime,
  isDuration,
  isFullDate,
  isIsoBasicDateTime,
  isIsoDateTime,
  isLocalTime,
  isMonth,
  isTime,
  isWeek,
} from '../../predicate/format/time';
export { isUri, isUriReference, isUriTemplate, isUrl } from '../../predicate/format/uri';
export { isInstance, isObject, isPlainObject } from '../../predicate/objects';
export { countCodePoints, matches } from '../../predicate/primitives';
export { zoneNamed } from '../../read/input/timeZone';
export { copyOfData } from '../../typeset/syntax/copy';
export { preprocessed, withConvert, withFallback } from './additions';
export { limited } from './calls';
export { byTag, choice } from './choice';
export { field, filledBy, filledWith, unsentAs } from './field';
export { formField, guides } from './forms';
export { coded, decoding, holdingBack, piping, refined, transforming } from './functions';
export { distinct, list, tuple } from './lists';
export { exact, openShape, record, shape } from './objects';
export { printedReader } from './printedReader';
export {
  allTexts,
  anything,
  bigint,
  boolean,
  date,
  file,
  literal,
  nullValue,
  number,
  opaque,
  text,
  textAmong,
} from './scalars';
export { admitting, handedOn } from './wrappers';
