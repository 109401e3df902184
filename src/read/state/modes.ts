// How a value is to be read. The modes in force are the bits of `at.mode`.

/** Convert, tidy and fill. Without it, a value is taken as it is. */
export const PREPARE = 1;
/** Text stands for numbers, dates and the like. It is converted only under `PREPARE`. */
export const CONVERT = 2;
/** An absent checkbox or list stands for false or empty, as in what a browser sends. */
export const FROM_BROWSER = 4;
/** A shape drops the keys that it does not name. */
export const STRIP = 8;
/** Say what the draft is, and whether it differs from the value. */
export const KEEP_DRAFT = 16;
/** Run no codec or transform yet, as this branch may lose. */
export const HOLD = 32;
/** Hold every container too, as its output is to be pooled with those of other branches. */
export const POOL = 64;
/** Call no user's function, and let each of them pass. */
export const QUIET = 128;
/** Refuse nothing but what is too deep. */
export const LENIENT = 256;
/** Only the draft is wanted. It will be judged afterwards. */
export const DRAFTING = 512;
/** The value is a draft that was made under `DRAFTING`. */
export const JUDGING = 1024;
/** Under `QUIET`: only whether the types take the value is wanted. */
export const PROBING = 2048;
/** It is a value operation, which shares what it does not change, and knows nothing of browsers. */
export const OPERATION = 4096;
/** Drop the keys that an exact shape would refuse. */
export const DROP_UNEXPECTED = 8192;
/** Under `PROBING`: take it that users' functions refuse. */
export const DOUBTING = 16384;
/** A `fallback` stands in for what fails. It does not where a value is only judged. */
export const FALLING_BACK = 32768;

export function withConversion(mode: number, convert: boolean | undefined): number {
  if (convert === undefined) return mode;
  return convert ? mode | CONVERT : mode & ~CONVERT;
}

export function converts(mode: number): boolean {
  return (mode & (PREPARE | CONVERT)) === (PREPARE | CONVERT);
}

/** Whether text comes from a form, a query or the like, and not from the operation `convert`. */
export function readsInputText(mode: number): boolean {
  return (mode & (CONVERT | OPERATION)) === CONVERT;
}
