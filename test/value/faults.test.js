const rtv = require('rtv-ts');
const { cast, clean, codecs, convert, decode, withDefaults } = require('rtv-ts/value');
const { nest, thrownBy } = require('../support/samples');

const {
  ALL_OF,
  ANY_OF,
  ARRAY,
  BIGINT,
  DATE,
  HASH_MAP,
  INT,
  MAP,
  NULL,
  OBJECT,
  OPTIONAL,
  recursive,
  SAME_AS,
  STRING,
} = rtv;
const query = (text) => new URLSearchParams(text);
const pipeline = (value, typeset) => clean(withDefaults(convert(value, typeset), typeset), typeset);

test.each([[rtv.partial({ n: INT })], [[{ n: [OPTIONAL, INT] }, NULL]]])(
  'a bad form stays bad under %j',
  (typeset) => {
    expect(rtv.issues(pipeline(query('n=abc'), typeset), typeset)).toMatchObject([{ path: ['n'] }]);
  },
);

test("a form's own values win over defaults", () => {
  const by = (name) => ({
    by: [STRING, { oneOf: name, default: name }],
    limit: [INT, { default: 1 }],
  });
  expect(pipeline(query('limit=5'), [ANY_OF, { $: [by('a'), by('b')] }])).toEqual({
    by: 'a',
    limit: 5,
  });
  expect(
    cast(query('page=5&size=50'), { page: [OPTIONAL, INT], size: [INT, { default: 20 }] }),
  ).toEqual({ page: 5, size: 50 });
  expect(withDefaults(query('page=5'), { page: [INT, { default: 1 }] })).toEqual({ page: '5' });
});

test('scalars are read exactly', () => {
  const [big, long] = ['1234567890123456800', '2024-01-05T10:00:00.0500000000Z'];
  expect([convert(big, [INT, BIGINT]), convert(big, INT)]).toEqual([BigInt(big), big]);
  expect(
    [convert(long, DATE), codecs.date.decode(long)].map((date) => date.getUTCMilliseconds()),
  ).toEqual([50, 50]);
  expect(thrownBy(() => decode('1.5', [STRING, { codec: codecs.date }])).issue.code).toBe('custom');
});

test('a valid value keeps its branch, and stays valid', () => {
  const groups = { g: { a: { n: 1 } } };
  expect(pipeline(groups, [HASH_MAP, { deep: true, $values: { n: [INT, { default: 0 }] } }])).toBe(
    groups,
  );
  const typeset = {
    list: [ARRAY, { unique: true, $: { a: [OPTIONAL, INT, { default: 1 }] } }],
    n: [OPTIONAL, INT, { default: 2 }],
  };
  expect(withDefaults({ list: [{}, { a: 1 }] }, typeset)).toEqual({ list: [{}, { a: 1 }], n: 2 });
});

describe('decode', () => {
  const id = [STRING, { codec: codecs.bigint }];
  const same = [SAME_AS, { name: 'x' }];

  test('goes through ALL_OF and SAME_AS', () => {
    const both = [
      ALL_OF,
      {
        $: [
          [MAP, { $keys: id }],
          [MAP, { $values: id }],
        ],
      },
    ];
    expect(decode(new Map([['1', '2']]), both)).toEqual(new Map([[1n, 2n]]));
    expect(decode({ a: 1, b: '2' }, { a: same, b: [...same, ...id] })).toEqual({ a: 1, b: 2n });
  });

  test.each([
    [Object.assign(new Error(), { id: '1' }), ['ANY_OBJECT', { $: { id } }]],
    [new URL('http://a:1'), ['CLASS_OBJECT', { $: { port: id } }]],
    [
      new Map([
        ['1', 1],
        ['01', 2],
      ]),
      [MAP, { $keys: id }],
    ],
  ])('refuses what cannot hold its decoded members (%#)', (value, typeset) => {
    expect(thrownBy(() => decode(value, typeset)).issue.message).toMatch('decoded');
  });
});

test('convert reaches a key that the shape skips and a pattern matches', () => {
  expect(convert({ n: '1' }, [OBJECT, { $: { n: false }, $patterns: { n: INT } }])).toEqual({
    n: 1,
  });
});

test('a default that is an instance is that instance', () => {
  class Money {
    #cents = 5;
    cents = () => this.#cents;
  }
  const price = new Money();
  const typeset = { price: ['INSTANCE', { ctor: Money, default: price }] };
  expect(withDefaults({}, typeset).price).toBe(price);
  expect(withDefaults({}, rtv.compile(typeset).typeset).price).toBe(price);
});

test('convert wraps an item of a recursive list no further', () => {
  expect(
    convert(
      [1],
      recursive((self) => [ARRAY, { $: self }]),
    ),
  ).toEqual([1]);
});

test('convert gives up on an endless list of holes', () => {
  const holes = new Array(2 ** 32 - 1);
  expect(convert(holes, [ARRAY, { $: INT, max: 10 }]) === holes).toBe(true);
});

describe.each(Object.entries({ convert, withDefaults, clean, decode }))(
  '%s',
  (_name, operation) => {
    test.each([[[]], [[() => true]]])(
      'reads a deep, valid value a number of times that grows with its size (%#)',
      (validator) => {
        const n = [INT, { default: 1, codec: { decode: String, encode: Number } }];
        const typeset = recursive((next) => [
          ANY_OF,
          { $: [NULL, { next, a: INT }, [{ next, n, pad: [[[INT]]] }, ...validator]] },
        ]);
        const readsAt = (depth) => {
          let reads = 0;
          const pad = () =>
            Object.defineProperty([], 0, { enumerable: true, get: () => (reads++, [1]) });
          operation(
            nest(depth, (next) => ({ next, n: 1, pad: pad(), z: 1 }), null),
            typeset,
          );
          return reads;
        };
        expect(readsAt(300)).toBeLessThan(readsAt(100) * 4);
      },
    );
  },
);
