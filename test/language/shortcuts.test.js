// A member may pass by a shortcut, and the root never does. So the two must agree.
const { check, compile, issues, ANY_OF, ARRAY, INT, STRING } = require('rtv-ts');
const { checkEverywhere } = require('../support/engines');
const { forAll } = require('../support/random');

const UUID = '123e4567-e89b-42d3-a456-426614174000';
const VALUES = [
  '',
  'a',
  'ab',
  'abc',
  '😀',
  'a@b.co',
  UUID,
  0,
  -0,
  1,
  2,
  1.5,
  NaN,
  Infinity,
  true,
  null,
  undefined,
];
const TYPES = [
  'STRING',
  'STRING',
  'INT',
  'SAFE_INT',
  'FINITE',
  'NUMBER',
  'BOOLEAN',
  'NULL',
  'UNDEFINED',
];

const argumentsBy = (dice) =>
  dice.some(
    {
      min: dice.pick([0, 1, 2, 1.5, '1']),
      max: dice.pick([0, 1, 2, -1]),
      gt: 1,
      lt: 1,
      multipleOf: 2,
      oneOf: dice.pick([[], 'a', ['ab', 1], 2]),
      exp: dice.pick(['', '^a', /b/g]),
      partial: 'b',
      codePoints: true,
      format: dice.pick(['email', 'uuid']),
      version: dice.pick([1, 4]),
    },
    0.15,
  );

function scalarBy(dice) {
  const start = dice.chance(0.3) ? [dice.pick(['!', '*', '?', '+'])] : [];
  if (dice.chance(0.1))
    return [...start, 'LITERAL', { oneOf: dice.list(6, () => dice.pick(VALUES)) }];
  const type = dice.pick(TYPES);
  if (dice.chance(0.6) && /STRING|INT|FINITE|NUMBER/.test(type))
    return [...start, type, argumentsBy(dice)];
  return start.length > 0 || dice.chance(0.3) ? [...start, type] : type;
}

function memberBy(dice) {
  if (dice.chance(0.7)) return scalarBy(dice);
  return [
    ANY_OF,
    { $: dice.list(3, () => scalarBy(dice)), ...dice.some({ exclusive: true }, 0.2) },
  ];
}

function listBy(dice) {
  const $ = memberBy(dice);
  const list =
    Array.isArray($) && dice.chance(0.5) ? [$] : [ARRAY, { $, ...dice.some({ min: 2 }, 0.2) }];
  return dice.chance(0.2) ? ['?', ...list] : list;
}

test('a member has the result that it has alone, and in generated code', () => {
  const met = { passed: 0, refused: 0, lists: 0 };
  forAll(8000, 18, (dice) => {
    const isList = dice.chance(0.25);
    const typeset = isList ? listBy(dice) : memberBy(dice);
    const value =
      isList && dice.chance(0.9) ? dice.list(2, () => dice.pick(VALUES)) : dice.pick(VALUES);
    dice.note(value, typeset);
    const alone = check(value, typeset);
    const member = check({ value }, { value: typeset });
    expect([member.valid, member.mvv?.value]).toEqual([alone.valid, alone.mvv]);
    expect(compile(typeset).is(value)).toBe(alone.valid);
    met[alone.valid ? 'passed' : 'refused']++;
    if (!Array.isArray(value) || !alone.valid) return;
    expect(member.mvv.value).not.toBe(value);
    met.lists++;
  });
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(300);
});

test.each([
  [undefined, ['?', 'STRNG']],
  [undefined, ['?', 'BOOLEAN', { min: 1 }]],
  [1, ['LITERAL', { oneOf: [1], min: 1 }]],
  [1, [ANY_OF, { $: [INT], min: 1 }]],
  [1, [ANY_OF, { $: [[STRING, { format: 'nope' }], INT] }]],
  [1, [ANY_OF, { $: [['BOOLEAN', { min: 1 }], INT] }]],
  [1, [STRING, { format: 'nope' }, INT]],
])('%j does not slip past the invalid typeset %j', (value, typeset) => {
  expect(() => check({ value }, { value: typeset })).toThrow('Invalid typeset');
});

test('the branch that was meant lists all its issues, and calls each validator once', () => {
  const [before, after] = [jest.fn(), jest.fn()];
  const branch = (first) => ({ first, a: INT, b: INT, after });
  for (const first of [INT, before]) {
    const found = issues({ first: 1, a: '', b: '' }, [ANY_OF, { $: [STRING, branch(first)] }]);
    expect(found.map(({ path }) => path)).toEqual([['a'], ['b']]);
  }
  expect([before.mock.calls.length, after.mock.calls.length]).toEqual([1, 2]);
});

test('a short list still counts as a level, and an empty one still shows a bad typeset', () => {
  const { issues: found } = checkEverywhere({ tags: ['a'] }, { tags: [[STRING]] }, { maxDepth: 1 });
  expect(found.map(({ code }) => code)).toEqual(['too_deep']);
  expect(() => check({ tags: [] }, { tags: [['STRNG']] })).toThrow('"STRNG" is not a type');
});

test("a user's format is called once for a member that fails, even under a built-in's name", () => {
  const email = jest.fn(() => false);
  const found = issues(['a@b.co'], [ARRAY, { $: [STRING, { format: 'email' }] }], {
    formats: { email },
  });
  expect([found.length, email.mock.calls.length]).toEqual([1, 1]);
});
