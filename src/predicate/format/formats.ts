import { isEmail, isHostname, isIpv4, isIpv6 } from './host';
import {
  isAlphanumeric,
  isBase64,
  isIntegerText,
  isJsonPointer,
  isNumeric,
  isRegexSource,
  isUuid,
} from './text';
import {
  isDateTime,
  isDuration,
  isFullDate,
  isIsoBasicDateTime,
  isIsoDateTime,
  isLocalTime,
  isMonth,
  isTime,
  isWeek,
} from './time';
import { isUri, isUriReference, isUriTemplate, isUrl } from './uri';

/** Only the built-in `url` is given `schemes`. */
export type Format = (text: string, schemes?: readonly string[]) => boolean;

export const FORMATS = {
  date: isFullDate,
  time: isTime,
  'date-time': isDateTime,
  'local-time': isLocalTime,
  month: isMonth,
  week: isWeek,
  duration: isDuration,
  email: isEmail,
  hostname: isHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isUri,
  'uri-reference': isUriReference,
  'uri-template': isUriTemplate,
  uuid: isUuid,
  'json-pointer': isJsonPointer,
  regex: isRegexSource,
  url: isUrl,
  'iso-date-time': isIsoDateTime,
  'iso-basic-date-time': isIsoBasicDateTime,
  numeric: isNumeric,
  integer: isIntegerText,
  alphanumeric: isAlphanumeric,
  base64: isBase64,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
