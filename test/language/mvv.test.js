const rtv = require('rtv-ts');
const { checkEverywhere } = require('../support/engines');
const { deepFreeze } = require('../support/samples');

const {
  ALL_OF,
  ANY,
  ANY_OF,
  ARRAY,
  HASH_MAP,
  INT,
  ITERABLE,
  MAP,
  NOT,
  OBJECT,
  OPTIONAL,
  SET,
  STRING,
  TUPLE,
} = rtv;
const [a, b] = [{ a: INT }, { b: INT }];
const abc = { a: 1, b: 2, c: 3 };
const ab = { a: 1, b: 2 };
const all = (...$) => [ALL_OF, { $ }];

test.each([
  [abc, a, { a: 1 }],
  [{}, { a: [OPTIONAL, INT] }, { a: undefined }],
  [abc, OBJECT, {}],
  [[1], ARRAY, []],
  [abc, 'JSON', abc],
  [[abc], [[a]], [{ a: 1 }]],
  [abc, [OBJECT, { $: { z: INT } }, OBJECT, { $: b }], { b: 2 }],
  [{ x: abc }, [HASH_MAP, { $values: a }], { x: { a: 1 } }],
  [new Map([[abc, abc]]), [MAP, { $keys: a, $values: b }], new Map([[{ a: 1 }, { b: 2 }]])],
  [new Set([abc]), [SET, { $values: a }], new Set([{ a: 1 }])],
  [
    [abc, abc],
    [TUPLE, { $: [a], $rest: b }],
    [{ a: 1 }, { b: 2 }],
  ],
  [{ a: 1, x: abc }, [OBJECT, { $: a, $rest: b }], { a: 1, x: { b: 2 } }],
  [{ x: abc, y: 1 }, [OBJECT, { $: { x: a }, $patterns: { x: b } }], { x: ab }],
  [abc, [ANY_OF, { $: [STRING, b] }], { b: 2 }],
  [abc, [NOT, { $: STRING }], abc],
  [[abc], [ITERABLE, { $: a }], [abc]],
  [abc, all(a, b), ab],
  [abc, all(a, ANY), abc],
  [{ x: [abc] }, all({ x: [[a]] }, { x: [[b]] }, { x: ARRAY }), { x: [ab] }],
  [new Set([abc]), all([SET, { $values: a }], [SET, { $values: b }]), new Set([ab])],
  [new Map([[1, abc]]), all([MAP, { $values: a }], [MAP, { $values: b }]), new Map([[1, ab]])],
  [abc, all([HASH_MAP, { min: 1 }], a), { a: 1 }],
])('of %j under %j', (value, typeset, mvv) => {
  expect(checkEverywhere(deepFreeze(value), deepFreeze(typeset)).result.mvv).toStrictEqual(mvv);
});
