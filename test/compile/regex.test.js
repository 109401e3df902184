// The compiler writes out counted characters. The regex engine, on the regex as given, is the judge.
const { compile, HASH_MAP, INT, OBJECT, STRING } = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { passes, testTable } = require('../support/engines');
const { forAll } = require('../support/random');

const codeOf = (exp, expFlags) => toModule({ guard: [STRING, { exp, expFlags }] }).code;
const isKept = (exp, flags) =>
  codeOf(exp, flags).includes(JSON.stringify(new RegExp(exp, flags).source));

/** Each piece of syntax, with texts that it may match. */
const ATOMS = [
  ['a', 'a', 'A'],
  ['k', 'k', '\u212a'],
  ['1', '1'],
  ['-', '-'],
  [',', ','],
  ['.', 'a', '\n', '😀'],
  ['\\d', '1'],
  ['\\w', 'a', '\u017f'],
  ['\\s', ' ', '\n'],
  ['\\S', 'a', '😀'],
  ['\\W', '-', '😀'],
  ['\\.', '.'],
  ['\\\\', '\\'],
  ['\\{', '{'],
  ['\\$', '$'],
  ['\\x61', 'a'],
  ['[a-c1]', 'a', '1'],
  ['[^a]', 'b', '\n', '😀', '\ud83d'],
  ['[^]', '\n', '😀'],
  ['[]', ''],
  ['[\\]{2}]', ']', '2'],
  ['[[]', '['],
  ['[😀]', '😀', '\ud83d'],
  ['[\\u{1F600}]', '😀', 'u'],
  ['[\\p{So}]', '😀', 'p'],
  ['[\\0-\\x7f]', 'a'],
  ['[a[b]]', 'a', 'a]'],
];
const ODD_ATOMS = [
  ['😀', '😀', '\ud83d\ude00\ude00'],
  ['\\u0061', 'a'],
  ['\\u{61}', 'a', 'u'],
  ['\\u', 'u'],
  ['\\p{L}', 'a', 'p{L}'],
  ['\\x6', 'x6'],
  ['\\1', 'a', ''],
  ['\\0', '\0'],
  ['\\cA', '\x01'],
  ['\\c', '\\c'],
  ['\\k', 'k'],
  ['{', '{'],
  ['}', '}'],
  ['\\b', ''],
  ['$', ''],
  ['^', ''],
];
const COUNTS = ['', '', '*', '+', '?', '{0}', '{1}', '{2}', '{4}', '{02}', '{2,}', '{,2}'];
const RANGES = ['{0,2}', '{1,3}', '{2,4}', '{2,2}'];
const GROUPS = ['(', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?<n>'];

/** A piece of a regex, and a function that makes a text which may match it. */
function piece(dice, depth) {
  const count = dice.pick(dice.chance(0.3) ? RANGES : COUNTS);
  const [least = 1, most = least] = count.match(/\d+/g)?.map(Number) ?? [];
  const lazy = count && dice.chance(0.15) ? '?' : '';
  let source, sample;
  if (depth < 2 && dice.chance(0.12)) {
    const branches = [sequence(dice, depth + 1), ...dice.list(1, () => sequence(dice, depth + 1))];
    source = `${dice.pick(GROUPS)}${branches.map((branch) => branch.source).join('|')})`;
    sample = () => dice.pick(branches).sample();
  } else {
    const [atom, ...texts] = dice.pick(dice.chance(0.08) ? ODD_ATOMS : ATOMS);
    [source, sample] = [atom, () => dice.pick(texts)];
  }
  const times = () =>
    dice.chance(0.8) ? dice.pick([least, most]) : dice.pick([least - 1, most + 1]);
  return {
    source: source + count + lazy,
    sample: () => Array.from({ length: times() }, sample).join(''),
  };
}

function sequence(dice, depth) {
  const pieces = [piece(dice, depth), ...dice.list(2, () => piece(dice, depth))];
  return {
    source: pieces.map(({ source }) => source).join(''),
    sample: () => pieces.map(({ sample }) => sample()).join(''),
  };
}

function regexOrNothing(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test('a compiled regex passes exactly the texts that the given one does', () => {
  const met = { rewritten: 0, kept: 0, withLength: 0, passed: 0, refused: 0 };
  forAll(4000, 17, (dice) => {
    const { source, sample } = sequence(dice, 0);
    const exp = (dice.chance(0.8) ? '^' : '') + source + (dice.chance(0.8) ? '$' : '');
    const expFlags =
      [...'gimsy'].filter(() => dice.chance(0.15)).join('') + dice.pick(['', '', 'u', 'u', 'v']);
    if (regexOrNothing(exp, expFlags) === undefined) return;
    const { is } = compile([STRING, { exp, expFlags }]);
    const code = codeOf(exp, expFlags);
    if (/v\.length<=\d/.test(code)) met.withLength++;
    if (/^[ -;=-~]*$/.test(exp) && /\{\d/.test(exp))
      met[isKept(exp, expFlags) ? 'kept' : 'rewritten']++;
    for (let i = 0; i < 8; i++) {
      const text = dice.chance(0.85)
        ? sample()
        : `${dice.pick(['', 'a\n'])}${sample()}${dice.pick(['\n', '\naaaaaaaaaaaa', 'a'])}`;
      // A repeated group can take exponential time.
      if (text.length > 6 && /\)[*+{]/.test(exp)) continue;
      dice.note(exp, expFlags, text);
      const expected = new RegExp(exp, expFlags).test(text);
      if (is(text) !== expected) throw new Error(`Expected ${expected}`);
      met[expected ? 'passed' : 'refused']++;
    }
  });
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(100);
});

test.each([
  ['(a)\\1{2}', ''],
  ['\\u{61}{2}', 'u'],
  ['\\p{L}{2}', 'u'],
  ['[a[b]]{2}', 'v'],
  ['a{100000}', ''],
  [`${'[a-z]{200}'.repeat(5)}`, ''],
])('%s is left as it is', (exp, flags) => {
  expect(isKept(exp, flags)).toBe(true);
});

describe('in every place that takes a regex', () => {
  const exp = '^[a-z]\\d{1,2}$';
  testTable([
    [
      [STRING, { exp }],
      ['a1', 'a12'],
      ['a', 'a123', 'a1\n'],
    ],
    [[HASH_MAP, { keyExp: exp }], [{ a12: 0 }], [{ a123: 0 }]],
    [
      [OBJECT, { $: {}, exact: true, $patterns: { [exp]: INT } }],
      [{ a12: 0 }],
      [{ a123: 0 }, { a1: '' }],
    ],
  ]);

  test('an issue names the regex as it was written', () => {
    const { params, message } = compile([STRING, { exp }]).check('a').issue;
    expect([params, message]).toEqual([{ exp }, `expected a string matching /${exp}/`]);
    expect(passes('a1', [STRING, { exp: new RegExp(exp, 'g') }])).toBe(true);
  });
});
