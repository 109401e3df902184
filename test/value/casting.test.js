const rtv = require('rtv-ts');
const { cast } = require('rtv-ts/value');
const { nest, thrownBy, times } = require('../support/samples');

const { ARRAY, HASH_MAP, INT, is, MAP, OPTIONAL, STRING } = rtv;

test.each(['constructor', 'toString', '__proto__'])(
  'keeps the siblings of an optional %s',
  (key) => {
    const typeset = { n: INT, [key]: [OPTIONAL, STRING] };
    const result = cast({ n: 5 }, typeset);
    expect([result.n, is(result, typeset)]).toEqual([5, true]);
  },
);

test('repairs holes, and drops a key that cannot be text', () => {
  expect(cast(Object.assign([], { 1: 1 }), [ARRAY, { $: INT, unique: true }])).toEqual([0, 1]);
  const map = new Map([
    [Object.create(null), 1],
    ['a', 2],
  ]);
  expect(cast(map, [MAP, { $keys: STRING, keyExp: 'a' }])).toEqual(new Map([['a', 2]]));
});

test('too deep an item under unique is too_deep', () => {
  const deep = nest(50_000, (inner) => [inner], 0);
  for (const options of [{}, { maxDepth: 1e6 }]) {
    const error = thrownBy(() => cast([deep, deep], [ARRAY, { unique: true, min: 3 }], options));
    expect(error.issue.code).toBe('too_deep');
  }
});

test('drops the repeats among long strings', () => {
  const texts = times(300, (i) => `${i}`.padStart(17_000));
  expect(cast([texts[0], ...texts], [ARRAY, { $: STRING, unique: true }])).toEqual(texts);
});

test('an absent key that is optional stays absent, whatever its siblings need', () => {
  const typeset = { a: [OPTIONAL, INT, { default: 5 }], b: INT, c: [INT, { default: 7 }] };
  for (const b of [1, '1']) expect(cast({ b }, typeset)).toStrictEqual({ b: 1, c: 7 });
});

test('a map that is too small keeps its entries', () => {
  const padded = cast({ x: 5 }, [HASH_MAP, { $values: INT, min: 2 }]);
  expect([padded.x, Object.keys(padded).length]).toEqual([5, 2]);
  expect(cast(new Map([[9, 5]]), [MAP, { $keys: INT, $values: INT, min: 2 }]).get(9)).toBe(5);
});

// prettier-ignore
test.each([
  [new Map([[1, 7], ['1', 8], [2, 9]]), [MAP, { $keys: INT }], new Map([[1, 7], [2, 9]])],
  [new Set([1, 2]), [[INT]], [1, 2]],
  [{ a: 1 }, [MAP, { $values: INT }], new Map([['a', 1]])],
  [new Map([['a', 1]]), { a: INT }, { a: 1 }],
  [['x', 1, '2', 3], [ARRAY, { $: INT, max: 2 }], [1, 2]],
])('keeps the valid members of %p', (value, typeset, expected) => {
  expect(cast(value, typeset)).toEqual(expected);
});
