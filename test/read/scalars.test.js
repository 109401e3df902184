const { tryRead } = require('rtv-ts/read');
const { forAll } = require('../support/random');

const readText = (text, type) => tryRead(text, type, { convert: true }).value;
const digits = (dice, count) => Array.from({ length: count }, () => dice.below(10)).join('');
const padded = (number, width) => `${number}`.padStart(width, '0');

test('a decimal reads as the number nearest to it', () => {
  forAll(3000, 31, (dice) => {
    const text = `${dice.pick(['', '-'])}${digits(dice, 1 + dice.below(8))}${dice.chance(0.7) ? `.${digits(dice, 1 + dice.below(7))}` : ''}`;
    dice.note(text);
    expect(readText(text, 'FINITE')).toBe(Number(text));
  });
});

test('an ISO date reads as Date has it, unless its day is not on the calendar', () => {
  const seen = { real: 0, unreal: 0 };
  forAll(3000, 32, (dice) => {
    const year = dice.pick([0, 4, 100, 1900, 2000, 2024, 9999, dice.below(10_000)]);
    const day = `${padded(year, 4)}-${padded(1 + dice.below(12), 2)}-${padded(dice.pick([1, 28, 29, 30, 31]), 2)}`;
    const clock = () => `${padded(dice.below(24), 2)}:${padded(dice.below(60), 2)}`;
    const seconds = dice.pick(['', ':07', `:59.${digits(dice, 1 + dice.below(6))}`]);
    const text = dice.chance(0.2)
      ? day
      : `${day}T${clock()}${seconds}${dice.pick(['Z', `+${clock()}`, `-${clock()}`])}`;
    dice.note(text);
    const isReal = new Date(day).toISOString().startsWith(day);
    seen[isReal ? 'real' : 'unreal']++;
    expect(readText(text, 'DATE')).toEqual(isReal ? new Date(text) : undefined);
  });
  expect(Math.min(seen.real, seen.unreal)).toBeGreaterThan(100);
});

test.each([
  '2024-01-01T24:00Z',
  '2024-01-01T10:60Z',
  '2024-01-01T10:00:60Z',
  '2024-01-01T10:00:00.Z',
  '2024-01-01T10:00+1:00',
  '2024-01-01T10:00ZZ',
  '2024-1-1',
  '2024-00-01',
  '2024-01-01x',
])('%s is no date', (text) => expect(readText(text, 'DATE')).toBeUndefined());
