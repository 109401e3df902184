const { execFileSync } = require('node:child_process');
const rtv = require('rtv-ts');
const {
  cast,
  clean,
  codecs,
  convert,
  create,
  decode,
  encode,
  withDefaults,
} = require('rtv-ts/value');
const { deepFreeze, nest, thrownBy } = require('../support/samples');

const {
  ALL_OF,
  ANY,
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
  INT,
  LITERAL,
  MAP,
  NULL,
  OBJECT,
  OPTIONAL,
  recursive,
  SET,
  STRING,
  TUPLE,
  UNDEFINED,
} = rtv;
const tag = (oneOf) => [STRING, { oneOf }];
const tagged = [
  { kind: tag('a'), name: STRING },
  OBJECT,
  { $: { kind: tag('b'), size: [INT, { default: 7 }], on: BOOLEAN } },
];

/** Rows of `[value, typeset, result]`. */
function testResults(operation, rows) {
  test.each(rows)('%p under %j', (value, typeset, expected) => {
    expect(operation(deepFreeze(value), deepFreeze(typeset))).toStrictEqual(expected);
  });
}

describe('convert', () => {
  testResults(convert, [
    [' 42 ', INT, 42],
    ['1e3', INT, 1000],
    ['-.50', FINITE, -0.5],
    ['9007199254740992', INT, 2 ** 53],
    [
      ['TRUE', '1', 'on', 'yes', 1, 'false', '0', 'Off', 'no'],
      [[BOOLEAN]],
      [true, true, true, true, true, false, false, false, false],
    ],
    ['2024-02-29', DATE, new Date('2024-02-29T00:00:00Z')],
    ['2024-02-29T10:00+01:00', DATE, new Date('2024-02-29T09:00:00Z')],
    ['9007199254740993', BIGINT, 9007199254740993n],
    [42, STRING, '42'],
    ['2', [LITERAL, { oneOf: [1, 2] }], 2],
    ['7', [[INT]], [7]],
    [['1', '2'], [SET, { $values: INT }], new Set([1, 2])],
    [
      ['1', 'on'],
      [TUPLE, { $: [INT, BOOLEAN] }],
      [1, true],
    ],
    [new Map([['1', '2']]), [MAP, { $keys: INT, $values: INT }], new Map([[1, 2]])],
    [{ a: { b: '1' } }, [HASH_MAP, { $values: INT, deep: true }], { a: { b: 1 } }],
    [
      { a: '', b: ' ', c: '', d: '' },
      { a: [OPTIONAL, INT], b: [DATE, UNDEFINED], c: [OPTIONAL, STRING], d: [INT, { default: 1 }] },
      { c: '' },
    ],
    [
      new Map([
        ['1', '2'],
        ['01', '3'],
      ]),
      [MAP, { $keys: INT, $values: INT }],
      new Map([
        ['1', 2],
        ['01', 3],
      ]),
    ],
    ['1', [INT, STRING], '1'],
    ['50', [INT, { max: 9 }, BIGINT], 50n],
    [{ kind: 'b', size: '1', on: 'maybe' }, tagged, { kind: 'b', size: 1, on: 'maybe' }],
    ['x', recursive((self) => [self]), ['x']],
  ]);

  test.each([
    [
      INT,
      [
        '',
        ' ',
        '1,5',
        '0x10',
        '1.5',
        '9007199254740993',
        '1e400',
        '1.0000000000000000001',
        '1e-400',
        'Infinity',
        null,
        true,
        [],
        ['1'],
      ],
    ],
    [DATE, [null, 0, '', '03/04/2024', '2023-02-30', '2024-01-01T10:00', '2024']],
    [BOOLEAN, ['', 'y', 2, null]],
    [BIGINT, ['', '1.0', 2 ** 53]],
    [[[INT]], [null, undefined]],
  ])('never guesses a %j', (typeset, values) => {
    for (const value of values) expect(convert(value, typeset)).toBe(value);
  });

  test('takes URLSearchParams and FormData', () => {
    const typeset = { n: [OPTIONAL, INT], tag: [OPTIONAL, [STRING]] };
    const params = new URLSearchParams('n=1&tag=a&tag=b&tag=c&__proto__=x');
    const form = new FormData();
    for (const [key, field] of params) form.append(key, field);
    for (const input of [params, form]) {
      expect(Object.entries(convert(input, typeset))).toEqual([
        ['n', 1],
        ['tag', ['a', 'b', 'c']],
        ['__proto__', 'x'],
      ]);
    }
    expect(convert(params, [rtv.INSTANCE, { ctor: URLSearchParams }])).toBe(params);
    expect(convert(new URLSearchParams('kind=b&size=1&on=x'), tagged)).toEqual({
      kind: 'b',
      size: 1,
      on: 'x',
    });
    const file = new File(['a'], 'a.txt');
    form.set('file', file);
    expect(convert(form, { file: [[ANY]] }).file).toEqual([file]);
  });
});

describe('withDefaults', () => {
  testResults(withDefaults, [
    [undefined, [INT, { default: 1 }], 1],
    [
      { a: null, b: undefined },
      {
        a: [EXPECTED, INT, { default: 1 }],
        b: [OPTIONAL, INT, { default: 2 }],
        c: INT,
        d: { e: [INT, { default: 3 }] },
      },
      { a: null, b: 2 },
    ],
    [{}, { d: [OBJECT, { $: { e: [INT, { default: 3 }] }, default: {} }] }, { d: { e: 3 } }],
    [{}, rtv.partial({ constructor: [INT, { default: 1 }] }), { constructor: 1 }],
    [[{ kind: 'b', on: true }], [tagged], [{ kind: 'b', on: true, size: 7 }]],
    [[1], [TUPLE, { $: [INT, [INT, { default: 2 }], INT, [INT, { default: 4 }]] }], [1, 2]],
  ]);

  test('each value gets a copy of its own', () => {
    const fallback = { list: [] };
    const [a, b] = withDefaults([undefined, undefined], [[OBJECT, { default: fallback }]]);
    expect(new Set([a.list, b.list, fallback.list]).size).toBe(3);
  });
});

describe('clean', () => {
  const extra = { a: 1, z: 1 };
  testResults(clean, [
    [
      { a: 1, o: extra, l: [extra], z: 1 },
      { a: STRING, o: OBJECT, l: ARRAY, m: [OPTIONAL, INT] },
      { a: 1, o: extra, l: [extra] },
    ],
    [
      { x: [extra], y: extra },
      [HASH_MAP, { $values: [[{ a: INT }], rtv.JSON] }],
      { x: [{ a: 1 }], y: extra },
    ],
    [{ kind: 'a', name: 'n', size: 1 }, tagged, { kind: 'a', name: 'n' }],
    [extra, [OBJECT, { $: { a: INT }, exact: true }, NULL], { a: 1 }],
    [{ ...extra, b: 1 }, [ALL_OF, { $: [{ a: INT }, { b: INT }, OBJECT] }], { a: 1, b: 1 }],
    [
      { ...extra, 'x-a': 1 },
      [OBJECT, { $: { a: INT }, $patterns: { '^x-': INT } }],
      { a: 1, 'x-a': 1 },
    ],
    [extra, [OBJECT, { $: {}, $rest: INT }], extra],
    [
      { u: [extra, { a: 1 }], z: 1 },
      { u: [ARRAY, { $: { a: INT }, unique: true }] },
      { u: [extra, { a: 1 }] },
    ],
  ]);

  test('keeps an instance an instance', () => {
    class Point {
      x = 1;
      z = 1;
    }
    const bytes = new Uint8Array(2);
    expect(clean(bytes, [CLASS_OBJECT, { $: { length: INT } }])).toBe(bytes);
    const result = clean(new Point(), [CLASS_OBJECT, { $: { x: INT } }]);
    expect([result instanceof Point, { ...result }]).toEqual([true, { x: 1 }]);
  });
});

describe('create', () => {
  test.each([
    [
      {
        a: STRING,
        b: [INT, { min: 3 }],
        c: [OPTIONAL, INT],
        d: [OPTIONAL, INT, { default: 9 }],
        e: [[INT]],
        f: BOOLEAN,
      },
      { a: 'a', b: 3, d: 9, e: [], f: false },
    ],
    [[FINITE, { gt: 0.25, multipleOf: 0.1 }], 0.3],
    [[INT, { lt: -2 }], -3],
    [
      [ARRAY, { $: INT, min: 3, unique: true }],
      [0, 1, -1],
    ],
    [[STRING, { exp: '^x$', default: 'x' }], 'x'],
    [[STRING, { exp: '^x$' }, INT], 0],
    [recursive((self) => ({ next: [EXPECTED, ...self], kids: [self] })), { next: null, kids: [] }],
  ])('%j', (typeset, expected) => expect(create(typeset)).toStrictEqual(expected));

  const formats =
    'date time date-time duration email hostname ipv4 ipv6 uri uri-reference uri-template uuid json-pointer regex url iso-date-time iso-basic-date-time numeric integer alphanumeric base64';
  test.each(
    [
      ...formats
        .split(' ')
        .map((format) => [ARRAY, { $: [STRING, { format }], min: 3, unique: true }]),
      ...rtv.types.$values.filter((type) => rtv.isTypeset(type)),
      [STRING, { format: 'email', min: 30 }],
      [STRING, { format: 'uuid', version: 7 }],
      [STRING, { partial: 'xy', min: 4, max: 4 }],
      [FLOAT, { gt: 0, lt: 0.001 }],
      [FLOAT, { min: 2.5, gt: 3 }],
      [BIGINT, { max: '-5' }],
      [DATE, { min: '2030-01-01' }],
      [BINARY, { oneOf: 'Float32Array', min: 5 }],
      [FUNCTION, { kind: 'async', arity: 2 }],
      [MAP, { $keys: INT, $values: STRING, min: 2 }],
      [SET, { $values: { id: INT }, min: 2 }],
      [TUPLE, { $: [INT], $rest: STRING, min: 3 }],
      [ALL_OF, { $: [{ a: { x: INT } }, { a: { y: STRING } }] }],
      [ALL_OF, { $: [INT, [FINITE, { min: 2.5 }]] }],
      [ANY_OF, { $: [INT, FINITE], exclusive: true }],
    ].map((typeset) => [typeset]),
  )('makes a valid %j', (typeset) => expect(rtv.issues(create(typeset), typeset)).toEqual([]));

  test.each([
    [{ a: { b: [STRING, { exp: 'x' }] } }, '/a/b'],
    [{ a: [ARRAY, { $: [INT, () => true], min: 1 }] }, '/a/1/$'],
    [{ a: [rtv.INSTANCE, { ctor: Date }] }, '/a'],
    [{ a: [INT, { gt: 1, lt: 2 }] }, '/a'],
    [[ARRAY, { min: 1e12 }], '/'],
    [recursive((self) => ({ next: self })), '/1/$defs/self'],
  ])('names the place that needs a default (%#)', (typeset, place) => {
    expect(() => create(typeset)).toThrow(
      `Cannot create a value for the typeset at "${place}": give it a valid \`default\``,
    );
  });
});

describe('cast', () => {
  const point = { x: INT, y: INT };
  testResults(cast, [
    [null, point, { x: 0, y: 0 }],
    [{ x: '1', z: 3 }, point, { x: 1, z: 3, y: 0 }],
    [{ x: 1, y: 2, z: 3 }, [OBJECT, { $: point, exact: true }], { x: 1, y: 2 }],
    [{ a: 'x', b: 1 }, { a: [OPTIONAL, INT], b: INT }, { b: 1 }],
    [
      [1, 'x', 3, 4],
      [ARRAY, { $: INT, max: 3 }],
      [1, 3, 4],
    ],
    [
      [5, 5],
      [ARRAY, { $: INT, min: 2, unique: true }],
      [5, 0],
    ],
    [['a'], [TUPLE, { $: [STRING, INT, INT], min: 2 }], ['a', 0]],
    [{ a: 1, B: 2, c: 'x' }, [HASH_MAP, { keyExp: '[a-z]', $values: INT }], { a: 1, c: 0 }],
    [{ kind: 'b', on: 'yes' }, tagged, { kind: 'b', on: true, size: 7 }],
    [{ b: 1, c: 'x' }, [{ a: INT }, OBJECT, { $: { b: INT, c: INT } }], { b: 1, c: 0 }],
    [{ x: 1 }, [ALL_OF, { $: [{ x: INT }, { y: INT }] }], { x: 1, y: 0 }],
    [
      { code: 'x', n: 'y' },
      { code: [STRING, { exp: 'x' }], n: INT },
      { code: 'x', n: 0 },
    ],
    ['x', [[INT]], []],
  ]);

  describe('of a scalar out of bounds', () => {
    const percent = [INT, { min: 0, max: 100, default: 20 }];
    testResults(cast, [
      [500, percent, 100],
      ['-3', percent, 0],
      ['41.6', percent, 42],
      [-0.2, INT, 0],
      [Infinity, percent, 100],
      [NaN, percent, 20],
      ['many', percent, 20],
      [9, [INT, { gt: -5, lt: 5 }], 4],
      [-9, [INT, { gt: -5.5 }], -5],
      [2.5, [FINITE, { max: 1.5 }], 1.5],
      [{ n: 7 }, { n: [OPTIONAL, INT, { max: 5 }] }, { n: 5 }],
      ['500', [INT, { max: 100 }, FINITE], 500],
      [500, [ALL_OF, { $: [FINITE, [INT, { max: 100 }]] }], 100],
      [500, [INT, { max: 100, multipleOf: 7 }], 0],
      ['99', [BIGINT, { max: '10' }], 10n],
      ['2030-01-01', [DATE, { max: '2024-02-29' }], new Date('2024-02-29')],
      ['abcdef', [STRING, { max: 3 }], 'abc'],
      ['ab😀', [STRING, { max: 3 }], 'ab'],
      ['a😀b', [STRING, { max: 3 }], 'a😀'],
      ['😀😀😀', [STRING, { max: 2, codePoints: true }], '😀😀'],
      ['ada@mail.example.org', [STRING, { format: 'email', max: 16 }], 'a@example.com'],
    ]);
  });
});

describe('decode and encode', () => {
  const when = [STRING, { format: 'date-time', codec: codecs.date }];
  const asSet = {
    $: [SET, { $values: DATE }],
    decode: (list) => new Set(list),
    encode: (set) => [...set],
  };
  const text = '2024-02-29T10:00:00.000Z';
  const date = new Date(text);

  test.each([
    [
      { at: text, id: '12', more: 1, no: null },
      { at: when, id: [STRING, { codec: codecs.bigint }], no: [EXPECTED, ...when] },
      { at: date, id: 12n, more: 1, no: null },
    ],
    [[text], [ARRAY, { $: when, codec: asSet }], new Set([date])],
    [[text, 'x', 1], [[...when, STRING, INT]], [date, 'x', 1]],
    ['2024-02-29', [STRING, { format: 'date', codec: codecs.date }], new Date('2024-02-29')],
    [5, [INT, { codec: codecs.date }], new Date(5)],
    [[text], [TUPLE, { $: [when, when], min: 1 }], [date]],
    [
      { a: text, b: text },
      [ALL_OF, { $: [{ a: when }, { a: when, b: when }] }],
      { a: date, b: date },
    ],
    [{ a: { b: text } }, [HASH_MAP, { $values: when, deep: true }], { a: { b: date } }],
    [
      { at: text, next: { at: text, next: null } },
      recursive((self) => [NULL, OBJECT, { $: { at: when, next: self } }]),
      { at: date, next: { at: date, next: null } },
    ],
  ])('%j', (encoded, typeset, decoded) => {
    expect(decode(deepFreeze(encoded), typeset)).toStrictEqual(decoded);
    expect(encode(deepFreeze(decoded), typeset)).toStrictEqual(encoded);
  });

  test('each failure is an RtvError with its path', () => {
    const cause = new Error('no');
    const fail = () => {
      throw cause;
    };
    const under = (codec) => ({ a: [[STRING, { codec }]] });
    const errors = [
      () => decode({ a: [1] }, under(codecs.date)),
      () => decode({ a: ['2023-02-30'] }, under(codecs.date)),
      () => decode({ a: ['x'] }, under({ $: INT, decode: String, encode: String })),
      () => encode({ a: ['x'] }, under(codecs.date)),
      () => encode({ a: [1] }, under({ $: INT, decode: Number, encode: Number })),
      () => encode({ a: [1] }, under({ $: INT, decode: fail, encode: fail })),
      () => decode({ a: ['x'] }, under({ $: INT, decode: fail, encode: fail })),
    ].map(thrownBy);
    for (const error of errors) {
      expect(error).toBeInstanceOf(rtv.RtvError);
      expect([error.path, error.issue.path]).toEqual([
        ['a', '0'],
        ['a', 0],
      ]);
    }
    expect(errors.at(-1).rootCause).toBe(cause);
  });

  test('a codec that lost its functions to JSON is an invalid typeset', () => {
    expect(() => decode({}, JSON.parse(JSON.stringify({ at: when })))).toThrow(
      'Invalid typeset at "/at/1/codec"',
    );
  });
});

describe.each(Object.entries({ convert, withDefaults, clean, cast, decode, encode }))(
  '%s',
  (_name, operation) => {
    const same = { decode: (n) => n, encode: (n) => n };
    const n = [INT, { default: 1, codec: same }];

    test('keeps __proto__ an ordinary key', () => {
      const typeset = Object.fromEntries([
        ['__proto__', { n }],
        ['s', [INT, { codec: { decode: String, encode: Number } }]],
      ]);
      const result = operation(JSON.parse('{"__proto__": {"n": 1}, "s": 1, "z": 1}'), typeset);
      expect([Object.getPrototypeOf(result), Object.keys(result)[0], {}.n]).toEqual([
        Object.prototype,
        '__proto__',
        undefined,
      ]);
    });

    test('goes 500 levels deep, and throws too_deep past the limit', () => {
      const list = recursive((self) => [ANY_OF, { $: [NULL, { n, next: self }] }]);
      const chain = (depth) => nest(depth, (next) => ({ n: 1, next, z: 1 }), null);
      expect(rtv.is(operation(chain(500), list), list)).toBe(true);
      const cyclic = { n: 1 };
      cyclic.next = cyclic;
      for (const value of [chain(100_000), cyclic])
        expect(thrownBy(() => operation(value, list)).issue.code).toBe('too_deep');
    });

    test('is not exponential on a recursive union', () => {
      const union = recursive((next) => [
        ANY_OF,
        { $: [NULL, { next, a: n, x: INT }, { next, b: n }] },
      ]);
      const b = operation === decode || operation === encode ? 1 : '1';
      expect(
        operation(
          nest(60, (next) => ({ next, b }), null),
          union,
        ),
      ).toHaveProperty('next.next.b');
    });
  },
);

test('the examples run', () => {
  const run = (name, env) =>
    execFileSync(process.execPath, [require.resolve(`../../examples/${name}`)], {
      env,
      encoding: 'utf8',
    });
  expect(run('query')).toBe("{ q: 'shoes', tag: [ 'red' ], inStock: true, page: 1 }\n");
  expect(run('environment', { DATABASE_URL: 'pg://h', PORT: '', VERBOSE: 'on', SECRET: 'x' })).toBe(
    "{ DATABASE_URL: 'pg://h', VERBOSE: true, PORT: 3000 }\n",
  );
});
