const { inspect } = require('node:util');
const rtv = require('rtv-ts');
const { cast, clean, convert, create, decode, encode, withDefaults } = require('rtv-ts/value');
const { asInput, generator, preparing } = require('../support/generators');
const { forAll } = require('../support/random');
const { deepFreeze } = require('../support/samples');

function sample(dice, decorate) {
  const { typeset, make } = generator(dice, { decorate });
  const value = deepFreeze(dice.chance(0.4) ? asInput(make(), dice) : make());
  dice.note(value, typeset);
  return { typeset: deepFreeze(typeset), value };
}

test.each([
  ['create', (_value, typeset) => create(typeset)],
  ['cast', cast],
])('%s returns a valid value, or says where it cannot', (_name, operation) => {
  let [made, total] = [0, 0];
  forAll(800, 8, (dice) => {
    const { typeset, value } = sample(dice);
    let result;
    total++;
    try {
      result = operation(value, typeset);
    } catch (error) {
      return expect(error.message).toMatch(/^Cannot create a value for the typeset at "\//);
    }
    made++;
    expect(rtv.issues(result, typeset)).toEqual([]);
    if (operation === cast && rtv.is(value, typeset)) expect(result).toBe(value);
  });
  expect(made / total).toBeGreaterThan(0.7);
});

test.each(Object.entries({ convert, clean, withDefaults }))(
  '%s keeps a valid value valid, and is idempotent',
  (_name, operation) => {
    let changed = 0;
    forAll(2000, 9, (dice) => {
      const { typeset, value } = sample(dice, preparing(dice));
      let once;
      try {
        once = operation(value, typeset);
      } catch (error) {
        // A recursive typeset whose default needs that same default has no end.
        return expect([operation, error.issue.code]).toEqual([withDefaults, 'too_deep']);
      }
      if (rtv.is(value, typeset)) expect(rtv.issues(once, typeset)).toEqual([]);
      expect(operation(once, typeset)).toStrictEqual(once);
      if (!Object.is(once, value)) changed++;
    });
    expect(changed).toBeGreaterThan(50);
  },
);

test('cast keeps every member that is already valid', () => {
  let kept = 0;
  forAll(1500, 10, (dice) => {
    const [a, b] = [sample(dice, preparing(dice)), sample(dice)];
    if (!rtv.is(a.value, a.typeset) || rtv.is(b.value, b.typeset)) return;
    // Under `SAME_AS`, no member is valid by itself.
    if (inspect(a.typeset, { depth: null }).includes('SAME_AS')) return;
    const key = dice.pick(['b', 'constructor']);
    const [typeset, value, member] = dice.pick([
      [{ a: a.typeset, [key]: b.typeset }, { a: a.value, [key]: b.value }, (result) => result.a],
      [['TUPLE', { $: [a.typeset, b.typeset] }], [a.value, b.value], (result) => result[0]],
      [['ARRAY', { $: a.typeset, min: 2 }], [a.value], (result) => result[0]],
      [['HASH_MAP', { $values: a.typeset, min: 2 }], { a: a.value }, (result) => result.a],
    ]);
    dice.note(value, typeset);
    let result;
    try {
      result = cast(value, typeset);
    } catch (error) {
      return expect(error.message).toMatch(/^Cannot create a value/);
    }
    expect(member(result)).toBe(a.value);
    kept++;
  });
  expect(kept).toBeGreaterThan(100);
});

test('encode undoes decode', () => {
  // No `OBJECT` takes a box. A branch that did could not be told from the one that decoded it.
  class Box extends WeakSet {
    #content;
    constructor(content) {
      super();
      this.#content = content;
    }
    open = () => this.#content;
  }
  const codec = {
    $: ['INSTANCE', { ctor: Box }],
    decode: (value) => new Box(value),
    encode: (box) => box.open(),
  };
  const withCodecs = (part) => {
    if (Array.isArray(part)) {
      return part.map((each, i) =>
        ['STRING', 'INT', 'FINITE', 'ARRAY'].includes(part[i - 1]) &&
        each?.constructor === Object &&
        isArgs(each)
          ? { ...withCodecs(each), codec }
          : withCodecs(each),
      );
    }
    return part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).map(([key, member]) => [key, withCodecs(member)]))
      : part;
  };
  const isArgs = (object) =>
    Object.keys(object).some((key) => !['a', 'b', 'c', 'kind', 'next'].includes(key));
  let changed = 0;
  forAll(3000, 10, (dice) => {
    const { typeset: plain, make } = generator(dice, { json: true });
    const [typeset, value] = [withCodecs(plain), deepFreeze(make())];
    dice.note(value, plain);
    if (/"(ANY|NOT)"/.test(JSON.stringify(plain))) return;
    if (!rtv.is(value, typeset)) return expect(() => decode(value, typeset)).toThrow(rtv.RtvError);
    const decoded = decode(value, typeset);
    if (decoded !== value) changed++;
    expect(encode(decoded, typeset)).toStrictEqual(value);
  });
  expect(changed).toBeGreaterThan(100);
});
