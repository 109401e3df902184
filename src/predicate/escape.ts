/** Text as the source of a regex that matches just that text. */
export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** A key as one token of a JSON Pointer. */
export const escapeToken = (token: string | number): string =>
  `${token}`.replace(/~/g, '~0').replace(/\//g, '~1');
