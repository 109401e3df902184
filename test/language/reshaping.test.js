const {
  deepPartial,
  extend,
  is,
  keyOf,
  omit,
  partial,
  pick,
  recursive,
  required,
} = require('rtv-ts');
const { testTable } = require('../support/engines');
const { deepFreeze } = require('../support/samples');

const stored = (typeset) => JSON.parse(JSON.stringify(typeset));
const ref = (name) => ['REF', { name }];
const a = { id: 'INT', a: 'STRING' };
const b = ['OBJECT', { $: { id: 'INT', b: 'INT' } }];
const x = { x: 'INT' };
const either = deepFreeze(['ANY_OF', { $: [a, b, 'NULL'] }]);
const both = deepFreeze(['ALL_OF', { $: [a, b] }]);
const tree = deepFreeze(recursive((self) => ({ id: 'INT', kids: ['ARRAY', { $: self }] })));
const hiding = ['SCOPE', { $defs: { n: 'STRING' }, $: ref('top') }];
const hidden = ['SCOPE', { $defs: { top: { n: ref('n') }, n: 'INT' }, $: hiding }];
const negated = ['SCOPE', { $defs: { x }, $: { other: ['NOT', { $: ref('x') }] } }];

testTable([
  [partial(either), [{}, null], [undefined, { id: 'a' }]],
  [required(partial(either)), [{ id: 1, b: 1 }, null], [{ id: 1 }]],
  [pick(either, ['a', 'b']), [{ a: 'a' }, { b: 1 }], [{}]],
  [omit([a, ...b, 'NULL'], ['id']), [{ a: 'a' }, { b: 1 }, null], [{}]],
  [extend(both, { id: 'STRING' }), [{ id: 'i', a: 'a', b: 1 }], [{ id: 1, a: 'a', b: 1 }]],
  [stored(partial(tree)), [{}, { kids: [{ id: 1, kids: [] }] }], [{ kids: [{}] }]],
  [stored(deepPartial(tree)), [{ kids: [{ kids: [{}] }] }], [{ kids: [{ id: 'a' }] }]],
  [partial(hidden), [{}, { n: 1 }], [{ n: 'a' }]],
  [deepPartial(negated), [{ other: {} }], [{ other: { x: 1 } }]],
  [deepPartial([[x]]), [[{}]], [[undefined]]],
  [deepPartial(['TUPLE', { $: [x], $rest: x }]), [[{}, {}]], [[]]],
  [deepPartial(['HASH_MAP', { $values: x }]), [{ k: {} }], [{ k: { x: 'a' } }]],
  [deepPartial(['MAP', { $values: x }]), [new Map([[1, {}]])], [new Map([[1, 1]])]],
  [deepPartial(['SET', { $values: x }]), [new Set([{}])], [new Set([1])]],
  [keyOf(either), ['id'], ['a', 'b']],
  [keyOf(both), ['id', 'a', 'b'], ['c']],
  [keyOf(tree), ['id', 'kids'], ['$']],
]);

test('a validator on a shape needs a choice, and any other stays', () => {
  const never = () => false;
  const refined = ['ANY_OF', { $: [x] }, never];
  expect(() => partial(refined)).toThrow(/for partial: .*validator: 'keep'/);
  expect(() => deepPartial({ refined })).toThrow(/for deepPartial: .*validator/);
  expect(() => deepPartial(recursive((self) => ({ next: [...self, never] })))).toThrow(/validator/);
  expect(is({}, partial(refined, { validator: 'drop' }))).toBe(true);
  expect(is({}, partial(refined, { validator: 'keep' }))).toBe(false);
  expect(is({ n: 1 }, deepPartial({ n: ['INT', never] }, { validator: 'drop' }))).toBe(false);
  expect(() => partial(x, { validator: 'maybe' })).toThrow('Invalid options for partial');
  expect([x].map(partial)).toEqual([partial(x)]);
});

test('a transform is refused, except on a lone shape', () => {
  expect(() => partial(['ANY_OF', { $: [x], transform: String }])).toThrow('its transform');
  expect(partial(['OBJECT', { $: x, transform: String }])[1].transform).toBe(String);
});

test('shared parts are changed once, and a typeset may contain itself', () => {
  let shared = x;
  for (let i = 0; i < 60; i++) shared = { left: shared, right: shared };
  const { left, right } = deepPartial(shared);
  expect(left[1].$[0] === right[1].$[0]).toBe(true);

  const chain = { id: 'INT' };
  chain.next = ['?', chain];
  expect(is({ next: { next: {} } }, deepPartial(chain))).toBe(true);
  expect(is({ next: { next: { id: 'a' } } }, deepPartial(chain))).toBe(false);
});

test('errors name the helper', () => {
  expect(() => pick(either, ['c'])).toThrow('for pick: the shape has no key "c"');
  expect(() => required(ref('a'))).toThrow('for required: "a" is not defined');
  expect(() => partial(recursive((self) => self))).toThrow('for partial: it is one of its own');
  expect(() => keyOf(['INT', 'NULL'])).toThrow('for keyOf: expected one shape');
});
