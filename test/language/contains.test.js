const { ALL_OF, CONTAINS, INT } = require('rtv-ts');
const { issuesIn, passes } = require('../support/engines');
const { generator } = require('../support/generators');
const { forAll } = require('../support/random');
const { readEverywhere } = require('../support/readers');
const { nest } = require('../support/samples');

test('counts the items that pass, alike in every engine', () => {
  const counts = { true: 0, false: 0 };
  forAll(300, 21, (dice) => {
    const { typeset: item, make } = generator(dice, {});
    const [list, min, max] = [dice.list(3, make), dice.below(3), 1 + dice.below(2)];
    const typeset = [CONTAINS, { $: item, min, max }];
    dice.note(list, typeset);
    const passing = list.filter((each) => passes(each, item)).length;
    const expected = passing >= min && passing <= max;
    counts[expected]++;
    expect(passes(list, typeset)).toBe(expected);
  });
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(50);
});

test('an item that is too deep is not passed over', () => {
  const list = [nest(600, (inner) => [inner], 0), 1];
  const typeset = [CONTAINS, { $: ['JSON', { deep: true }] }];
  expect(issuesIn(list, typeset)[0][0]).toBe('too_deep');
});

test('a read counts the items once they are converted', () => {
  const typeset = [ALL_OF, { $: [[[INT]], [CONTAINS, { $: [INT, { min: 5 }] }]] }];
  expect(readEverywhere(['1', '7'], typeset, { convert: true }).value).toEqual([1, 7]);
});
