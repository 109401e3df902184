const rtvjs = require('rtvjs');
const rtv = require('rtv-ts');
const { generator } = require('../support/generators');
const { forAll } = require('../support/random');

function outline({ valid, mvv, path, mismatch, message, rootCause }, text) {
  return valid ? { mvv } : { path, mismatch, message, text, rootCause: rootCause?.message };
}

const UNEXPECTED_KEYS = /^Found unexpected properties/;

test('agrees with rtvjs on random typesets and mostly matching values', () => {
  const tally = { passed: 0, failed: 0, corrected: 0 };
  forAll(2500, 1, (dice) => {
    const { typeset, make } = generator(dice, { classic: true });
    const options = dice.chance(0.1) ? { exactShapes: true } : undefined;
    for (let i = 0; i < 3; i++) {
      const value = make();
      dice.note(value, typeset, options);
      const ours = rtv.check(value, typeset, options);
      let theirs;
      try {
        theirs = rtvjs.check(value, typeset, options);
      } catch (error) {
        // rtvjs lists the keys of `null` under an exact shape.
        expect(error.message).toBe('Cannot convert undefined or null to object');
        tally.corrected++;
        continue;
      }
      expect(ours.valid).toBe(theirs.valid);
      // It also lists the keys of a value that is not even of the type.
      if (UNEXPECTED_KEYS.test(theirs.rootCause?.message) && ours.issue.code === 'invalid_type') {
        tally.corrected++;
        continue;
      }
      expect(outline(ours, `${ours}`)).toEqual(outline(theirs, `${theirs}`));
      tally[ours.valid ? 'passed' : 'failed']++;
    }
  });
  expect(tally.passed).toBeGreaterThan(tally.failed / 2);
  expect(tally.failed).toBeGreaterThan(tally.passed / 4);
  expect(tally.corrected).toBeLessThan(tally.failed / 10);
});

test('isTypeset and fullyQualify agree with rtvjs on random lists', () => {
  const parts = [
    '!',
    '?',
    'STRING',
    'INT',
    'BOOLEAN',
    'OBJECT',
    'ARRAY',
    'x',
    { a: 'INT' },
    { $: 'INT' },
    { $: { a: 'x' } },
    ['INT'],
    ['x'],
    () => true,
    null,
    1,
  ];
  forAll(3000, 2, (dice) => {
    const list = dice.list(4, () => dice.pick(parts));
    dice.note(list);
    for (const options of [
      {},
      { deep: true },
      { fullyQualified: true },
      { deep: true, fullyQualified: true },
    ]) {
      expect([options, rtv.isTypeset(list, { ...options })]).toEqual([
        options,
        rtvjs.isTypeset(list, { ...options }),
      ]);
    }
    if (rtv.isTypeset(list)) expect(rtv.fullyQualify(list)).toEqual(rtvjs.fullyQualify(list));
  });
});
