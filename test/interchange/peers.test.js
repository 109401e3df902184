// A case for each guard and builder of @orkestrel/validator and validtyped, and for the Zod names
// on the page "Coming from other libraries".
const rtv = require('rtv-ts');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { passes } = require('../support/engines');

const {
  ALL_OF,
  ANY,
  ANY_OBJECT,
  ANY_OF,
  ARRAY,
  ASYNC_ITERABLE,
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  ERROR,
  EXPECTED,
  FINITE,
  FUNCTION,
  HASH_MAP,
  INSTANCE,
  INT,
  ITERABLE,
  LITERAL,
  MAP,
  NOT,
  NULL,
  NUMBER,
  OBJECT,
  PROMISE,
  REGEXP,
  SET,
  STRING,
  SYMBOL,
  THENABLE,
  TUPLE,
  UNDEFINED,
  WEAK_MAP,
  WEAK_SET,
} = rtv;
const not = ($) => [NOT, { $ }];
const all = (...$) => [ALL_OF, { $ }];
const exact = ($) => [OBJECT, { $, exact: true }];
const TYPED_ARRAYS =
  'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .map((name) => `${name}Array`);
const hasNoSymbols = (value) =>
  !Object.getOwnPropertySymbols(value).some((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
class ApiError extends Error {}
const user = { id: STRING, age: INT };
const circle = exact({ kind: [LITERAL, { oneOf: ['circle'] }] });

test.each([
  ['isNull', NULL, null, undefined],
  ['isUndefined', UNDEFINED, undefined, null],
  ['isDefined', not([NULL, UNDEFINED]), 0, null],
  ['isString, string()', [STRING, { min: 0 }], '', null],
  ['isNumber', all([EXPECTED, NUMBER], not(NULL)), NaN, null],
  ['number()', FINITE, 1.5, '1'],
  ['isBoolean, boolean()', BOOLEAN, false, 0],
  ['isBigInt', BIGINT, 1n, 1],
  ['isSymbol', SYMBOL, Symbol(), 's'],
  ['isFunction', FUNCTION, class {}, {}],
  ['isDate', DATE, new Date(0), 0],
  ['isRegExp', REGEXP, /a/, 'a'],
  ['isError', ERROR, new ApiError(), { message: '' }],
  ['isPromise', PROMISE, Promise.resolve(), { then() {} }],
  [
    'isPromiseLike',
    [ANY_OBJECT, { $: { then: FUNCTION, catch: FUNCTION, finally: FUNCTION } }],
    Promise.resolve(),
    { then() {} },
  ],
  ['a bare thenable', THENABLE, { then() {} }, {}],
  ['isIterable', ITERABLE, 'a', {}],
  ['isAsyncIterator', ASYNC_ITERABLE, (async function* () {})(), []],
  [
    'isArrayBuffer',
    [BINARY, { oneOf: 'ArrayBuffer' }],
    new ArrayBuffer(0),
    new SharedArrayBuffer(0),
  ],
  [
    'isSharedArrayBuffer',
    [BINARY, { oneOf: 'SharedArrayBuffer' }],
    new SharedArrayBuffer(0),
    new ArrayBuffer(0),
  ],
  [
    'isDataView',
    [BINARY, { oneOf: 'DataView' }],
    new DataView(new ArrayBuffer(0)),
    new Uint8Array(0),
  ],
  [
    'isArrayBufferView',
    [BINARY, { oneOf: ['DataView', ...TYPED_ARRAYS] }],
    new Int8Array(0),
    new ArrayBuffer(0),
  ],
  ...TYPED_ARRAYS.map((name, i) => [
    `is${name}`,
    [BINARY, { oneOf: name }],
    new globalThis[name](1),
    new globalThis[TYPED_ARRAYS.at(i - 1)](1),
  ]),
  ['isObject', all(ANY_OBJECT, not(FUNCTION)), [], () => {}],
  ['isRecord', all(ANY_OBJECT, not([ARRAY, FUNCTION])), new Date(0), []],
  ['isMap', MAP, new Map(), new WeakMap()],
  ['isSet', SET, new Set(), []],
  ['isWeakMap', WEAK_MAP, new WeakMap(), new Map()],
  ['isWeakSet', WEAK_SET, new WeakSet(), new Set()],
  ['isArray', ARRAY, [], { length: 0 }],
  ['isEmptyString', [STRING, { max: 0 }], '', 'a'],
  ['isEmptyArray', [ARRAY, { length: 0 }], [], [1]],
  ['isEmptyObject', [HASH_MAP, { length: 0 }, hasNoSymbols], {}, { [Symbol()]: 1 }],
  ['isEmptyMap', [MAP, { length: 0 }], new Map(), new Map([[1, 1]])],
  ['isEmptySet', [SET, { length: 0 }], new Set(), new Set([1])],
  ['isNonEmptyString', STRING, 'a', ''],
  ['isNonEmptyArray', [ARRAY, { min: 1 }], [1], []],
  ['isNonEmptyObject', [HASH_MAP, { min: 1 }], { a: 1 }, {}],
  ['isNonEmptyMap', [MAP, { min: 1 }], new Map([[1, 1]]), new Map()],
  ['isNonEmptySet', [SET, { min: 1 }], new Set([1]), new Set()],
  ['isZeroArg', [FUNCTION, { arity: 0 }], () => {}, (a) => a],
  ['isAsyncFunction', [FUNCTION, { kind: 'async' }], async (a) => a, () => Promise.resolve()],
  ['isGeneratorFunction', [FUNCTION, { kind: 'generator' }], function* () {}, () => {}],
  [
    'isAsyncGeneratorFunction',
    [FUNCTION, { kind: 'asyncGenerator' }],
    async function* () {},
    async () => {},
  ],
  ['isZeroArgAsync', [FUNCTION, { kind: 'async', arity: 0 }], async () => {}, async (a) => a],
  [
    'isZeroArgGenerator',
    [FUNCTION, { kind: 'generator', arity: 0 }],
    function* () {},
    function* (a) {
      yield a;
    },
  ],
  [
    'isZeroArgAsyncGenerator',
    [FUNCTION, { kind: 'asyncGenerator', arity: 0 }],
    async function* () {},
    async function* (a) {
      yield a;
    },
  ],
  [
    'objectOf, recordOf',
    exact(user),
    { id: 'a', age: 1, [Symbol()]: 1 },
    { id: 'a', age: 1, more: 1 },
  ],
  [
    'objectOf with optional keys',
    exact({ ...user, age: [INT, UNDEFINED] }),
    { id: 'a' },
    { id: 'a', age: null },
  ],
  ['objectOf with true, partial()', rtv.partial(exact(user)), {}, { id: 1 }],
  ['arrayOf, array()', [[STRING]], ['a'], ['a', 1]],
  ['tupleOf', [TUPLE, { $: [STRING, NUMBER] }], ['a', 1], ['a']],
  ['literalOf', [LITERAL, { oneOf: ['a', 1] }], 1, '1'],
  ['string(union)', [STRING, { oneOf: ['a'] }], 'a', 'b'],
  ['enumOf', rtv.enumOf({ 0: 'Idle', Idle: 0 }), 0, 'Idle'],
  ['setOf', [SET, { $values: STRING }], new Set(['a']), new Set([1])],
  ['mapOf', [MAP, { $keys: STRING, $values: NUMBER }], new Map([['a', 1]]), new Map([['a', '1']])],
  ['iterableOf', [ITERABLE, { $: NUMBER }], new Set([1]), [1, '2']],
  ['keyOf', rtv.keyOf({ red: 1 }), 'red', 'blue'],
  ['instanceOf', [INSTANCE, { ctor: ApiError }], new ApiError(), new Error()],
  ['pickOf', exact(rtv.pick(user, ['id'])), { id: 'a' }, { id: 'a', age: 1 }],
  ['omitOf', exact(rtv.omit(user, ['id'])), { age: 1 }, { id: 'a', age: 1 }],
  ['whereOf, andOf', [STRING, (text) => text.length > 1], 'ab', 'a'],
  ['orOf, unionOf, union(), or()', [ANY_OF, { $: [STRING, NUMBER] }], 1, true],
  ['notOf', not(STRING), 1, 'a'],
  [
    'intersectionOf, composedOf, intersect(), and()',
    all({ a: INT }, { b: INT }),
    { a: 1, b: 1 },
    { a: 1 },
  ],
  ['complementOf', all({ kind: STRING }, not(circle)), { kind: 'square' }, { kind: 'circle' }],
  ['nullableOf', [STRING, NULL], null, undefined],
  ['transformOf', [STRING, (text) => rtv.is(text.length, [INT, { min: 2 }])], 'ab', 'a'],
  [
    'lazyOf',
    rtv.recursive((self) => ({ kids: [ARRAY, { $: self }, UNDEFINED] })),
    { kids: [{}] },
    { kids: [1] },
  ],
  ['any() as a key', rtv.required({ a: ANY }), { a: null }, {}],
  ['object()', user, { id: 'a', age: 1, more: 1 }, { id: 'a' }],
  ['record()', [HASH_MAP, { $values: NUMBER }], { a: 1 }, { a: '1' }],
  ['nominal()', [STRING, { brand: 'id' }], 'a', 1],
])('%s', (_name, typeset, passing, failing) => {
  expect([passes(passing, typeset), passes(failing, typeset)]).toEqual([true, false]);
});

test('getSchema, setSchemaMetaData', () => {
  expect(toJsonSchema([STRING, { min: 0, title: 'Name' }])).toMatchObject({
    type: 'string',
    title: 'Name',
  });
});
