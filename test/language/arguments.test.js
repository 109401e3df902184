const rtv = require('rtv-ts');
const { testTable } = require('../support/engines');

const {
  ALL_OF,
  ANY,
  ANY_OBJECT,
  ANY_OF,
  ARRAY,
  BIGINT,
  BINARY,
  BOOLEAN,
  CLASS_OBJECT,
  DATE,
  EXPECTED,
  FINITE,
  FLOAT,
  FUNCTION,
  HASH_MAP,
  INSTANCE,
  INT,
  ITERABLE,
  LITERAL,
  MAP,
  NOT,
  NUMBER,
  OBJECT,
  OPTIONAL,
  REF,
  SAFE_INT,
  SAME_AS,
  SCOPE,
  SET,
  STRING,
  SYMBOL,
  TRUTHY,
  TUPLE,
  UNDEFINED,
} = rtv;

class Base {}
class Child extends Base {}
class ApiError extends Error {}
const [one, two] = [Symbol('one'), Symbol('two')];
const mapOf = (object) => new Map(Object.entries(object));
const uuid = (version) => `2eb8aa08-aa98-${version}1ea-b4aa-73b441d16380`;
const NIL = '00000000-0000-0000-0000-000000000000';

describe('strings and symbols', () => {
  testTable([
    [[STRING, { oneOf: 'a' }], ['a'], ['', 'ab']],
    [[STRING, { oneOf: ['', 'a'], min: 5, partial: 'z' }], ['', 'a'], ['zzzzz']],
    [[STRING, { oneOf: [], min: 2 }], ['ab'], ['a']],
    [[STRING, { exp: '^b*$', oneOf: 'a', min: 3 }], ['', 'b'], ['a']],
    [[STRING, { exp: '^a$', expFlags: 'i' }], ['A'], ['b']],
    [[STRING, { exp: 'a', expFlags: 'y' }], ['a', 'ab'], ['ba']],
    [[STRING, { min: 0 }], [''], [null]],
    [
      [STRING, { min: 2, max: 3 }],
      ['ab', 'abc'],
      ['a', 'abcd'],
    ],
    [
      [STRING, { max: 1 }],
      ['', 'a'],
      ['ab', '😀'],
    ],
    [[STRING, { min: 2, max: 1 }], ['abc'], ['a']],
    [[STRING, { min: -1, max: -1 }], ['abc'], ['']],
    [[STRING, { min: '2' }], ['a'], ['']],
    [[STRING, { partial: 'b', max: 2 }], ['ab'], ['a', 'abc']],
    [
      [STRING, { min: 2, max: 2, codePoints: true }],
      ['😀😀', 'ab', '\ud83d\ud83d'],
      ['😀', 'abc'],
    ],
    [
      [EXPECTED, STRING, { min: 1 }],
      [null, 'a'],
      ['', undefined],
    ],
    [[TRUTHY, STRING, { min: 2 }], ['', 0], ['a']],
    [[STRING, { exp: '^1', format: 'integer' }], ['12'], ['21', '1a']],
    [
      [STRING, { format: 'uuid', version: 4 }],
      [uuid(4)],
      [uuid(1), NIL, uuid(4).replace('-b', '-f')],
    ],
    [
      [STRING, { format: 'uuid', version: [0, 7, 15] }],
      [NIL, uuid(7), NIL.replaceAll('0', 'F')],
      [uuid(0), uuid('f')],
    ],
    [
      [STRING, { format: 'even' }],
      ['ab'],
      ['a'],
      { formats: { even: (text) => text.length % 2 === 0 } },
    ],
    [
      [STRING, { format: 'email' }],
      ['root'],
      ['a@b.example'],
      { formats: { email: (text) => text === 'root' } },
    ],
    [[SYMBOL, { oneOf: one }], [one], [two]],
    [[SYMBOL, { oneOf: [] }], [two], ['two']],
  ]);
});

describe('numbers', () => {
  testTable([
    [
      [INT, { min: 1, max: 2 }],
      [1, 2],
      [0, 3, 1.5],
    ],
    [[INT, { min: 2, max: 1 }], [3], [1]],
    [[INT, { min: 0.5 }], [0], [0.5]],
    [[INT, { oneOf: [1, 2], min: 2 }], [1], [3]],
    [[INT, { oneOf: 0.5 }], [7], [0.5]],
    [[INT, { oneOf: [0.5] }], [], [7, 0.5]],
    [
      [INT, { oneOf: Array.from({ length: 30 }, (_, i) => i * 2) }],
      [0, -0, 58],
      [1, 60],
    ],
    [[SAFE_INT, { max: 2 ** 53 }], [2 ** 53 - 1], [2 ** 53]],
    [[FLOAT, { min: 1, max: 2.5 }], [0.5, 2.5], [2.6]],
    [[FINITE, { min: Infinity }], [0], [Infinity]],
    [[NUMBER, { min: Infinity }], [Infinity], [0]],
    [[EXPECTED, NUMBER, { oneOf: NaN }], [NaN], [0]],
    [[EXPECTED, NUMBER, { min: 0 }], [0], [NaN]],
    [[TRUTHY, INT, { min: 5 }], [0, NaN, 5], [1]],
    [[FINITE, { gt: 0, lt: 1 }], [0.5], [0, 1]],
    [[INT, { oneOf: [1, 2, 3], gt: 1.5 }], [2], [1, 4]],
    [
      [FINITE, { multipleOf: 0.01 }],
      [19.99, 0, -0.07, 1e21],
      [19.995, 0.1 + 0.2],
    ],
    [[FINITE, { multipleOf: 1e-7 }], [3e-7, 1], [2.5e-7]],
    [
      [NUMBER, { multipleOf: 3 }],
      [9, -3, 3e300],
      [10, 1e300, Infinity],
    ],
    [
      [BIGINT, { min: '-5', max: 10n ** 20n }],
      [-5n, 10n ** 20n],
      [-6n, 10n ** 20n + 1n, 1],
    ],
    [
      [BIGINT, { oneOf: ['1', 2n] }],
      [1n, 2n],
      [3n, '1'],
    ],
  ]);
});

describe('collections', () => {
  testTable([
    [[[STRING, INT]], [[], ['a', 1]], [['a', null], 'a', new Array(1)]],
    [[ARRAY, { length: 1, min: 2 }], [[1]], [[], [1, 2]]],
    [
      [ARRAY, { length: -1, min: 1, max: 2 }],
      [[1], [1, 2]],
      [[], [1, 2, 3]],
    ],
    [[ARRAY, { min: 2, max: 1, $: null }], [[1, 2, 3]], [[1]]],
    [
      [ARRAY, { unique: true }],
      [
        [1, '1', [1], ['1'], { 1: 1 }, true, null, undefined, 1n],
        [new Date(0), new Date(1)],
        [[one], [two]],
        [{}, new Base()],
        [['a,b'], ['a', 'b']],
        [new URL('a:b'), new URL('a:c')],
      ],
      [
        [1, 1],
        [NaN, NaN],
        [0, -0],
        [
          { a: 1, b: [2] },
          { b: [2], a: 1 },
        ],
        [new Date(0), new Date(0)],
        [new Set([1, 2]), new Set([2, 1])],
      ],
    ],
    [[TUPLE, { $: [STRING, INT] }], [['a', 1]], [['a'], ['a', 1, 2], [1, 'a']]],
    [
      [TUPLE, { $: [STRING, INT], min: 1 }],
      [['a'], ['a', 1]],
      [[], ['a', undefined]],
    ],
    [
      [TUPLE, { $: [STRING], $rest: INT, min: 2 }],
      [
        ['a', 1],
        ['a', 1, 2],
      ],
      [['a'], ['a', 1, 'b']],
    ],
    [
      [HASH_MAP, { keyExp: '^a', keyFlags: 'i', $values: INT }],
      [{}, { A: 1 }, Object.create({ b: 'x' })],
      [{ b: 1 }, { a: 'x' }],
    ],
    [[HASH_MAP, { length: 1, $keys: 'ignored' }], [{ a: 1 }], [{}, { a: 1, b: 1 }]],
    [[HASH_MAP, { min: 1, max: 2 }], [{ a: 1 }], [{}, { a: 1, b: 1, c: 1 }]],
    [
      [HASH_MAP, { $values: INT, deep: true }],
      [{ a: { b: { c: 1 } }, d: 1 }],
      [{ a: { b: 'x' } }, { a: [1] }, { a: null }],
    ],
    [[EXPECTED, HASH_MAP, { $values: INT, deep: true }], [{ a: null }], [{ a: undefined }]],
    [
      [MAP, { $keys: STRING, keyExp: '^a', $values: INT, max: 1 }],
      [mapOf({ a: 1 })],
      [mapOf({ b: 1 }), mapOf({ a: 'x' }), mapOf({ a: 1, aa: 1 })],
    ],
    [[MAP, { keyExp: '^a' }], [mapOf({ b: 1 })], []],
    [[MAP, { $keys: [STRING, { min: 1 }], keyExp: '^a' }], [mapOf({ b: 1 })], [new Map([[1, 1]])]],
    [
      [SET, { $values: INT, length: 2, min: 1 }],
      [new Set([1, 2])],
      [new Set([1]), new Set([1, 'a'])],
    ],
    [
      [ITERABLE, { $: INT }],
      [[1], new Set([1]), new Uint8Array(2)],
      [[1, 'a'], 'a', [1].values(), {}],
    ],
    [
      ['JSON', { deep: true }],
      [{ a: [1, null, { b: '' }] }, 1],
      [{ a: undefined }, [NaN], { a: [new Date(0)] }, new Array(1)],
    ],
    [
      [BINARY, { oneOf: ['Uint8Array', 'DataView'], min: 1, max: 2 }],
      [Buffer.from('a'), new DataView(new ArrayBuffer(2))],
      [new Uint8Array(0), new Uint8Array(3), new Int8Array(1), new ArrayBuffer(1)],
    ],
  ]);
});

describe('objects', () => {
  const exact = { exactShapes: true };
  testTable([
    [{ a: INT, skipped: null }, [{ a: 1, b: 1 }, Object.create({ a: 1 })], [{}, { a: '1' }]],
    [
      [OBJECT, { $: { a: INT, b: false }, exact: true }],
      [{ a: 1, b: 1, [one]: 1 }],
      [
        { a: 1, c: 1 },
        { a: 1, toString: 1 },
      ],
    ],
    [{ a: { b: INT } }, [{ a: { b: 1 } }], [{ a: { b: 1, c: 1 } }], exact],
    [[OBJECT, { $: {}, exact: false }], [{ a: 1 }], [], exact],
    [[OBJECT, { exact: true }], [{ a: 1 }], []],
    [[OBJECT, { $: { a: STRING }, $rest: INT }], [{ a: 'x', b: 1 }], [{ a: 'x', b: 'y' }], exact],
    [[OBJECT, { $: {}, $rest: INT, exact: true }], [{}], [{ b: 1 }]],
    [
      [OBJECT, { $: { constructor: [OPTIONAL, INT] }, own: true }],
      [{}, { constructor: 1 }],
      [{ constructor: 'x' }],
    ],
    [{ constructor: [OPTIONAL, INT] }, [{ constructor: 1 }], [{}]],
    [
      [
        OBJECT,
        { $: { id: INT }, $patterns: { '^x-': STRING, y$: [STRING, { max: 1 }] }, exact: true },
      ],
      [{ id: 1, 'x-a': 'ab', 'x-y': 'a' }],
      [
        { id: 1, 'x-a': 1 },
        { id: 1, 'x-y': 'ab' },
        { id: 1, z: 1 },
      ],
    ],
    [[OBJECT, { $names: [STRING, { max: 1 }] }], [{ a: 1 }], [{ ab: 1 }]],
    [
      [ANY_OBJECT, { $: { length: [INT, { min: 1 }] } }],
      [[1], (a) => a],
      [[], 'a'],
    ],
    [[CLASS_OBJECT, { ctor: Base }], [new Child()], [{}, new (class {})()]],
    [[CLASS_OBJECT, { $: Base }], [new (class {})()], [{}]],
    [[OBJECT, { ctor: Base }], [{}], []],
    [[INSTANCE, { ctor: ApiError }], [new ApiError()], [new Error(), null]],
    [[INSTANCE, { ctor: () => {} }], [], [{}]],
    [[DATE, { valid: true }], [new Date(0)], [new Date(NaN)]],
    [
      [DATE, { min: '2020-01-01', max: 1600000000000 }],
      [new Date('2020-01-01'), new Date(16e11)],
      [new Date(0), new Date(17e11), new Date(NaN)],
    ],
    [
      [FUNCTION, { kind: 'async', arity: 0 }],
      [async () => {}],
      [() => Promise.resolve(), async (a) => a, async function* () {}],
    ],
    [[FUNCTION, { kind: 'generator' }], [function* () {}], [async function* () {}]],
    [[FUNCTION, { kind: 'asyncGenerator' }], [async function* () {}], [function* () {}]],
  ]);
});

describe('logic', () => {
  const ref = (name) => [REF, { name }];
  const same = [SAME_AS, { name: 'x' }];
  testTable([
    [{ a: [STRING, UNDEFINED] }, [{}, { a: 'x' }], [{ a: null }]],
    [
      [BOOLEAN, { title: 'Flag', message: 'no', description: '', default: false, brand: 'Flag' }],
      [true],
      [1],
    ],
    [
      [LITERAL, { oneOf: [null, 1, { a: [1], b: 2 }] }],
      [null, 1, { b: 2, a: [1] }],
      [undefined, '1', true, { a: [1] }],
    ],
    [[LITERAL, { oneOf: [] }], [], [null, {}]],
    [
      [
        ANY_OF,
        {
          $: [
            [EXPECTED, STRING],
            [INT, (n) => n > 1],
            [INT, (n) => n < 0],
          ],
        },
      ],
      [null, '', 2, -1],
      [0, undefined],
    ],
    [
      [ANY_OF, { $: [INT, [FINITE, { min: 2 }]], exclusive: true }],
      [1, 2.5],
      [2, 0.5],
    ],
    [[ALL_OF, { $: [{ a: INT }, { b: INT }] }], [{ a: 1, b: 1 }], [{ a: 1 }, { b: 1 }]],
    [[ALL_OF, { $: [] }], [undefined], []],
    [[NOT, { $: STRING }], [undefined, null, ''], ['a']],
    [[ANY_OF, { $: [{ a: same }, { b: same }], exclusive: true }], [], [{ a: 1, b: 2 }]],
    [[{ kind: [STRING, { oneOf: 'a', exp: 'b' }] }, INT], [{ kind: 'b' }], [{ kind: 'a' }]],
    [[EXPECTED, NOT, { $: ANY }], [null], [1, undefined]],
    [
      [
        SCOPE,
        {
          $defs: { a: INT, b: ref('a') },
          $: [SCOPE, { $defs: { a: STRING }, $: { near: ref('a'), far: ref('b') } }],
        },
      ],
      [{ near: 'x', far: 1 }],
      [
        { near: 1, far: 1 },
        { near: 'x', far: 'x' },
      ],
    ],
    [{ a: same, b: same }, [{ a: [1], b: [1] }, {}], [{ a: 1, b: '1' }]],
    [{ a: same }, [{ a: { n: 1 } }], [{ a: 2 }], { values: { x: { n: 1 } } }],
    [
      { a: [ANY_OF, { $: [{ p: same, tag: INT }, { q: same }] }], b: same },
      [{ a: { p: 1, q: 2 }, b: 2 }],
      [{ a: { p: 1, q: 2 }, b: 1 }],
    ],
    [{ a: [NOT, { $: { p: same, tag: INT } }], b: same }, [{ a: { p: 1 }, b: 2 }], []],
  ]);
});
