// Written out, as a regex with counts takes more than twice as long.
const UUID = /*#__PURE__*/ new RegExp(
  /*#__PURE__*/ '^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replace(/x/g, '[\\da-f]'),
  'i',
);

export const isUuid = (text: string): boolean => UUID.test(text);

/** Of a well-formed UUID: 0 for nil, 15 for max, and -1 if it has no RFC 9562 version. */
export function uuidVersionOf(text: string): number {
  const version = text.charCodeAt(14) - 48;
  if (version >= 1 && version <= 8) return '89abAB'.includes(text[19]) ? version : -1;
  if (/^[0-]+$/.test(text)) return 0;
  return /^[f-]+$/i.test(text) ? 15 : -1;
}

export const isJsonPointer = (text: string): boolean => !/^[^/]|~(?![01])/.test(text);

export function isRegexSource(text: string): boolean {
  // The engine builds a large table for each `\p{...}`, so only the first of a kind is left in.
  const met = new Set<string>();
  const once = (escape: string): string => (met.size < met.add(escape).size ? escape : '\\d');
  try {
    new RegExp(text.replace(/\\(?:p\{[\w=]+\}|\\)/gi, once), 'u');
    return true;
  } catch {
    return false;
  }
}

export const isNumeric = (text: string): boolean => /^-?\d+(?:\.\d+)?$/.test(text);
export const isIntegerText = (text: string): boolean => /^-?\d+$/.test(text);
export const isAlphanumeric = (text: string): boolean => /^[a-z\d]+$/i.test(text);
export const isBase64 = (text: string): boolean =>
  text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text);
