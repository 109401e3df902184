const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const z = require('zod');
const { readEverywhere } = require('../support/readers');

const { is, issues, recursive } = rtv;
const taken = (typeset, values) => values.filter((value) => is(value, typeset));

describe('template', () => {
  test('a range of integers is exact', () => {
    const bounds = [-Infinity, -1000, -101, -9, 0, 1, 7, 10, 99, 100, 255, 1234, Infinity];
    const numbers = Array.from({ length: 2600 }, (_, i) => i - 1200);
    const ranges = bounds.flatMap((min) => bounds.map((max) => [min, max]));
    const sound = ranges.filter(([min, max]) => min <= max && min < Infinity && max > -Infinity);
    expect(sound).toHaveLength(89);
    for (const [min, max] of sound) {
      const { is: passes } = rtv.compile(t.template(['#', t.int({ min, max })]));
      expect(numbers.filter((n) => passes(`#${n}`) !== (n >= min && n <= max))).toEqual([]);
    }
  });

  test('text stays text', () => {
    const typeset = t.template(['INT.*(', t.string(), ']', t.literal('a|b', '$'), t.int()]);
    expect(taken(typeset, ['INT.*(x]a|b1', 'INT.*(]$1', 'INTxx(x]$1', 'INT.*(x]a1'])).toEqual([
      'INT.*(x]a|b1',
      'INT.*(]$1',
    ]);
  });

  test("a part's own rules apply", () => {
    const typeset = t.template([t.string({ min: 1, max: 2 }), '-', t.string({ exp: /^[a-c]+$/ })]);
    expect(taken(typeset, ['x-ab', '-ab', 'xyz-ab', 'x-ad'])).toEqual(['x-ab']);
  });

  test('a long string that fails at its end is no trouble', () => {
    const parts = [t.string(), '--', t.string(), '-', t.string(), '-', t.string(), '!'];
    expect(is('-'.repeat(50_000), t.template(parts))).toBe(false);
  });
});

test('exclude and extract keep the rules of what stays', () => {
  const typeset = t.refine(t.union([t.int({ min: 1 }), t.string()]), (value) => value !== 3);
  expect(taken(t.exclude(typeset, t.string()), [0, 1, 3, 'a'])).toEqual([1]);
  const role = t.string({ oneOf: ['a', 'b'], trim: true, message: 'No such role' });
  expect(readEverywhere(' b', t.exclude(role, t.literal('a'))).value).toBe('b');
  expect(issues('a', t.exclude(role, t.literal('a')))[0].message).toBe('No such role');
  expect(taken(t.extract([rtv.OPTIONAL, rtv.STRING], t.string()), ['', null])).toEqual(['']);
});

test('a default that was excluded goes too', () => {
  const role = t.string({ oneOf: ['a', 'b'], default: 'a' });
  expect(rtv.lint(t.exclude(role, t.literal('a')))).toEqual([]);
  expect(readEverywhere(undefined, t.exclude(role, t.literal('b'))).value).toBe('a');
});

test('a string in the wrong case gets a plain message', () => {
  expect(issues('a', t.uppercase(t.string()))[0].message).toBe('expected a string in upper case');
  expect(issues('a', t.capitalize(t.string({ message: 'M' })))[0].message).toBe('M');
});

test('a read keeps the keys that a validator in an intersection returns', () => {
  const both = t.intersect([t.object({ a: t.int() }), rtv.compile({ b: rtv.STRING })]);
  expect(readEverywhere({ a: 1, b: 'x' }, both).value).toEqual({ a: 1, b: 'x' });
});

test('index keeps rules, and the names that a member needs', () => {
  const tree = recursive((self) => t.object({ id: t.int({ min: 1 }), kids: t.array(self) }));
  const kids = t.index(tree, 'kids');
  expect(taken(kids, [[{ id: 1, kids: [] }], [{ id: 0, kids: [] }]])).toHaveLength(1);
});

// prettier-ignore
test.each([
  [() => t.template([t.string({ format: 'email' })]), 'part 0 has a type or a rule'],
  [() => t.template(['a', t.string({ exp: /b/ })]), 'part 1'],
  [() => t.template([t.string({ exp: /^a|b$/ })]), 'part 0'],
  [() => t.template([t.number({ max: 1 })]), 'part 0'],
  [() => t.template([t.refine(t.int(), Boolean)]), 'part 0'],
  [() => t.index(t.object({ a: t.int() }), 'b'), 'the key "b"'],
  [() => t.index(t.nullable(t.object({ a: t.int() })), 'a'), 'the key "a"'],
  [() => t.exclude(t.union([z.string(), t.int()]), t.string()), 'cannot tell'],
  [() => t.conditional(t.instance(URL), t.object({ href: t.string() }), 'INT', 'INT'), 'cannot tell'],
  [() => recursive((self) => t.array(t.exclude(self, t.int()))), 'cannot see'],
  [() => t.uppercase(t.string({ oneOf: 'a', transform: Number })), 'apply it first'],
  [() => t.conditional(t.string(), t.record(t.int(), t.string()), 'INT', 'INT'), 'cannot tell'],
  [() => t.conditional(t.unknown(), t.not(t.string()), 'INT', 'INT'), 'cannot tell'],
  [() => t.uppercase(t.int()), 'only strings'],
])('throws where it cannot decide: %s', (build, message) => {
  expect(build).toThrow(message);
});
