const rtv = require('rtv-ts');
const { passes, testTable } = require('../support/engines');
const { deepFreeze } = require('../support/samples');

const {
  ANY,
  ARRAY,
  enumOf,
  EXPECTED,
  extend,
  INT,
  keyOf,
  OBJECT,
  omit,
  OPTIONAL,
  partial,
  pick,
  recursive,
  required,
  STRING,
  TRUTHY,
} = rtv;
const user = deepFreeze({
  id: INT,
  name: [STRING, (name) => name.length > 1],
  note: [OPTIONAL, STRING],
});
const strict = deepFreeze([EXPECTED, OBJECT, { $: user, exact: true }]);

testTable([
  [partial(user), [{}, { id: 1, note: null }], [{ id: null }, { name: '' }, { name: 'a' }]],
  [
    required({ a: [OPTIONAL, STRING], b: ANY, c: [TRUTHY, INT] }),
    [{ a: null, b: null, c: false }],
    [
      { b: 1, c: 1 },
      { a: '', c: 1 },
      { a: '', b: 1 },
    ],
  ],
  [pick(user, ['id']), [{ id: 1, name: 1 }], [{}]],
  [omit(strict, ['name']), [null, { id: 1 }], [{ id: 1, name: 'ab' }]],
  [
    extend(user, { id: STRING, age: INT }),
    [{ id: 'a', name: 'ab', age: 1 }],
    [{ id: 1, name: 'ab', age: 1 }],
  ],
  [keyOf(user), ['id'], ['toString', 0]],
  [keyOf({}), [], ['a']],
  [enumOf({ 0: 'Idle', 1: 'Busy', Idle: 0, Busy: 1 }), [0, 1], ['Idle', '0']],
  [enumOf({ A: 'B', B: 'A', C: 1, D: 'C' }), ['A', 'B', 'C', 1], ['D']],
]);

test('define returns its argument', () => expect(rtv.define(user)).toBe(user));

test('required undoes partial', () => {
  const shape = { id: INT, tags: [EXPECTED, [STRING]], at: { x: INT } };
  expect(required(partial(shape))).toEqual(shape);
});

test('a key named __proto__ stays a key', () => {
  const shape = JSON.parse('{"__proto__": "INT"}');
  for (const result of [partial(shape), pick(shape, ['__proto__']), extend({}, shape)]) {
    expect(Object.keys(result)).toEqual(['__proto__']);
  }
});

test('a nested recursive typeset can refer to the outer one, and survives JSON', () => {
  const folder = recursive((outer) => ({
    notes: recursive((inner) => ({ replies: [ARRAY, { $: inner }], folder: [OPTIONAL, ...outer] })),
  }));
  const stored = JSON.parse(JSON.stringify(folder));
  expect(
    passes({ notes: { replies: [{ replies: [], folder: { notes: { replies: [] } } }] } }, stored),
  ).toBe(true);
  expect(passes({ notes: { replies: [], folder: { replies: [] } } }, stored)).toBe(false);
});

test('bad arguments are refused with the cause', () => {
  expect(() => partial(STRING)).toThrow(/^Invalid typeset for partial: expected one shape/);
  expect(() => omit([user, () => true], ['id'])).toThrow(/no validator/);
  expect(() => pick(user, ['nope'])).toThrow('the shape has no key "nope"');
  expect(() => enumOf(null)).toThrow('expected an object');
});
