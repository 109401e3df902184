// `as const` keeps a name literal in a typeset that is declared without it.

/** Any value, `undefined` included. */
export const ANY = 'ANY' as const;
/** `null`. */
export const NULL = 'NULL' as const;
/** A string; under `REQUIRED`, not an empty one unless an argument allows it. */
export const STRING = 'STRING' as const;
/** `true` or `false`. */
export const BOOLEAN = 'BOOLEAN' as const;
/** A symbol. */
export const SYMBOL = 'SYMBOL' as const;
/** A number, infinities included; under `REQUIRED`, not `NaN`. */
export const NUMBER = 'NUMBER' as const;
/** A finite number. */
export const FINITE = 'FINITE' as const;
/** An integer. */
export const INT = 'INT' as const;
/** An integer that a number holds exactly. */
export const SAFE_INT = 'SAFE_INT' as const;
/** A finite number with a fraction, or zero. */
export const FLOAT = 'FLOAT' as const;
/** A function or class. */
export const FUNCTION = 'FUNCTION' as const;
/** A `RegExp`. */
export const REGEXP = 'REGEXP' as const;
/** A `Date`, even an invalid one unless `valid`. */
export const DATE = 'DATE' as const;
/** An `Error`. */
export const ERROR = 'ERROR' as const;
/** A native promise. */
export const PROMISE = 'PROMISE' as const;
/** An array. `[[STRING]]` is short for `[ARRAY, { $: [STRING] }]`. */
export const ARRAY = 'ARRAY' as const;
/** Anything but a primitive. */
export const ANY_OBJECT = 'ANY_OBJECT' as const;
/** An object literal or class instance. A bare shape implies it. */
export const OBJECT = 'OBJECT' as const;
/** An object literal, or an object with no prototype. */
export const PLAIN_OBJECT = 'PLAIN_OBJECT' as const;
/** An `OBJECT` that is not a `PLAIN_OBJECT`. */
export const CLASS_OBJECT = 'CLASS_OBJECT' as const;
/** An `OBJECT` used as a dictionary. */
export const HASH_MAP = 'HASH_MAP' as const;
/** A `Map`. */
export const MAP = 'MAP' as const;
/** A `WeakMap`. */
export const WEAK_MAP = 'WEAK_MAP' as const;
/** A `Set`. */
export const SET = 'SET' as const;
/** A `WeakSet`. */
export const WEAK_SET = 'WEAK_SET' as const;
/** A JSON value; its members are looked at only with `deep`. */
export const JSON = 'JSON' as const;
/** `undefined`. `[STRING, UNDEFINED]` is an optional key that refuses `null`. */
export const UNDEFINED = 'UNDEFINED' as const;
/** A bigint. */
export const BIGINT = 'BIGINT' as const;
/** A value deeply equal to one in `oneOf`. */
export const LITERAL = 'LITERAL' as const;
/** An array whose positions match the typesets in `$`. */
export const TUPLE = 'TUPLE' as const;
/** What at least one typeset in `$` takes; exactly one, with `exclusive`. */
export const ANY_OF = 'ANY_OF' as const;
/** What every typeset in `$` takes. */
export const ALL_OF = 'ALL_OF' as const;
/** What `$` refuses. */
export const NOT = 'NOT' as const;
/** What `$` takes, with the typesets in `$defs` named for `REF`. */
export const SCOPE = 'SCOPE' as const;
/** What the typeset called `name` in the nearest `SCOPE` takes. */
export const REF = 'REF' as const;
/** An instance of `ctor`. */
export const INSTANCE = 'INSTANCE' as const;
/** A typed array, `DataView`, `ArrayBuffer` or `SharedArrayBuffer`. */
export const BINARY = 'BINARY' as const;
/** What `for...of` can loop over. */
export const ITERABLE = 'ITERABLE' as const;
/** An object with a `Symbol.asyncIterator` method. */
export const ASYNC_ITERABLE = 'ASYNC_ITERABLE' as const;
/** An object with a `then` method. */
export const THENABLE = 'THENABLE' as const;
/** A value deeply equal to `options.values[name]`, else to the first one seen under `name`. */
export const SAME_AS = 'SAME_AS' as const;
/** What the function `options.types[name]` takes. */
export const CUSTOM = 'CUSTOM' as const;

/** A `File` or a `Blob`. */
export const FILE = 'FILE' as const;

/** A list in which so many items, at least one by default, pass `$`. */
export const CONTAINS = 'CONTAINS' as const;
