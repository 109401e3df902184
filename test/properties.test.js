const rtv = require('rtv-ts');
const { checkEverywhere, outline } = require('./support/engines');
const { generator } = require('./support/generators');
const { forAll } = require('./support/random');

test('is, check, issues, compiled code and standalone modules agree', () => {
  let passed = 0;
  let total = 0;
  forAll(1500, 3, (dice) => {
    const { typeset, make } = generator(dice);
    const options = dice.some(
      { exactShapes: true, maxDepth: dice.below(4), maxIssues: 2, values: { y: 1 } },
      0.15,
    );
    for (let i = 0; i < 2; i++, total++) {
      const value = make();
      dice.note(value, typeset, options);
      if (checkEverywhere(value, typeset, options).result.valid) passed++;
    }
  });
  expect(passed / total).toBeGreaterThan(0.3);
  expect(passed / total).toBeLessThan(0.8);
});

test('both engines call validators in the same order, with the same arguments', () => {
  let calls = [];
  let total = 0;
  const spyOn = (part) => {
    if (typeof part === 'function' && part.name !== 'Point') {
      return (value, match, _typeset, context) => {
        calls.push([
          value,
          match[0],
          match[1],
          context.parent,
          context.parentKey,
          context.originalValue,
        ]);
        return part(value, match, _typeset, context);
      };
    }
    if (Array.isArray(part)) return part.map(spyOn);
    if (part?.constructor !== Object) return part;
    return Object.fromEntries(Object.entries(part).map(([key, member]) => [key, spyOn(member)]));
  };
  const callsBy = (action) => ((calls = []), action(), calls);
  forAll(2000, 4, (dice) => {
    const { typeset: plain, make } = generator(dice);
    const [typeset, value] = [spyOn(plain), make()];
    dice.note(value, plain);
    const expected = callsBy(() => rtv.check(value, typeset));
    const validator = rtv.compile(typeset);
    expect(callsBy(() => validator.check(value))).toEqual(expected);
    expect(callsBy(() => validator.is(value))).toEqual(expected);
    total += expected.length;
  });
  expect(total).toBeGreaterThan(200);
});

test('a typeset keeps its meaning through JSON', () => {
  forAll(800, 5, (dice) => {
    const { typeset, make } = generator(dice, { json: true });
    const value = make();
    dice.note(value, typeset);
    const stored = JSON.parse(JSON.stringify(typeset));
    expect(outline(rtv.check(value, stored))).toEqual(outline(rtv.check(value, typeset)));
  });
});
