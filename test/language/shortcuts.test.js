// A member may pass by a shortcut, and the root never does. So the two must agree.
const { check, issues, ARRAY, STRING } = require('rtv-ts');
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
];
const TYPES = ['STRING', 'STRING', 'INT', 'FINITE', 'NUMBER', 'BOOLEAN'];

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

test('a member with arguments, or a short list, has the result that it has alone', () => {
  const met = { passed: 0, refused: 0, lists: 0 };
  forAll(6000, 18, (dice) => {
    const type = dice.pick(TYPES);
    const isList = type === 'BOOLEAN' || dice.chance(0.25);
    const typeset = isList ? [[type]] : [type, argumentsBy(dice)];
    const value = isList ? dice.list(2, () => dice.pick(VALUES)) : dice.pick(VALUES);
    dice.note(value, typeset);
    const alone = check(value, typeset);
    const member = check({ value }, { value: typeset });
    expect([member.valid, member.mvv?.value]).toEqual([alone.valid, alone.mvv]);
    met[alone.valid ? 'passed' : 'refused']++;
    if (!isList || !alone.valid) return;
    expect(member.mvv.value).not.toBe(value);
    met.lists++;
  });
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(300);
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
