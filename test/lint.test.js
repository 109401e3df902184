const { reader } = require('rtv-ts/read');
const { generator } = require('./support/generators');
const { forAll } = require('./support/random');
const rtv = require('rtv-ts');
const { pullRequestEvent } = require('../examples/pullRequest');
const { codecs } = require('rtv-ts/value');

const {
  ANY,
  ANY_OF,
  ARRAY,
  BIGINT,
  BINARY,
  BOOLEAN,
  CLASS_OBJECT,
  CUSTOM,
  DATE,
  EXPECTED,
  FINITE,
  FLOAT,
  FUNCTION,
  HASH_MAP,
  INT,
  LITERAL,
  MAP,
  NUMBER,
  OBJECT,
  OPTIONAL,
  SET,
  STRING,
  TUPLE,
} = rtv;

test.each([
  [[OBJECT, { name: STRING }], 'shape_without_$', [1], '[OBJECT, { $: shape }]'],
  [[OBJECT, { title: STRING }], 'shape_without_$', [1], '$: shape'],
  [[ARRAY, { id: INT }], 'shape_without_$', [1], '[ARRAY, { $: shape }]'],
  [[CLASS_OBJECT, { $: Date }], 'not_a_shape', [1, '$'], 'ctor'],
  [
    { a: [STRING, { minLength: 1 }] },
    'unknown_argument',
    ['a', 1, 'minLength'],
    'did you mean "min"',
  ],
  [[STRING, { oneof: ['a'] }], 'unknown_argument', [1, 'oneof'], '"oneOf"'],
  [[SET, { $: INT }], 'unknown_argument', [1, '$'], '"$values"'],
  [[OBJECT, { ctor: Date }], 'unknown_argument', [1, 'ctor'], 'CLASS_OBJECT'],
  [[DATE, { vaild: true }], 'unknown_argument', [1, 'vaild'], '"valid"'],
  [[STRING, { exp: 'a', max: 2 }], 'overridden_argument', [1, 'max'], 'exp overrides max'],
  [[INT, { oneOf: [1], min: 0 }], 'overridden_argument', [1, 'min'], 'oneOf overrides min'],
  [[ARRAY, { length: 2, min: 1 }], 'overridden_argument', [1, 'min'], 'length overrides min'],
  [[OBJECT, { $: {}, exact: true, $rest: INT }], 'overridden_argument', [1, '$rest'], 'exact'],
  [[STRING, { min: '2' }], 'invalid_argument', [1, 'min'], 'must be a number'],
  [[FLOAT, { min: 1 }], 'invalid_argument', [1, 'min'], 'FINITE'],
  [[INT, { oneOf: [1, '2'] }], 'invalid_argument', [1, 'oneOf'], 'an integer'],
  [[STRING, { oneOf: [] }], 'invalid_argument', [1, 'oneOf'], 'non-empty'],
  [[ARRAY, { $: rtv.STRNG }], 'invalid_argument', [1, '$'], 'a typeset'],
  [[ARRAY, { unique: 'yes' }], 'invalid_argument', [1, 'unique'], 'true or false'],
  [[BINARY, { oneOf: 'Buffer' }], 'invalid_argument', [1, 'oneOf'], 'Uint8Array'],
  [[DATE, { min: '03/04/2024' }], 'invalid_argument', [1, 'min'], 'ISO'],
  [[STRING, { version: 4 }], 'invalid_argument', [1, 'version'], 'uuid'],
  [[MAP, { keyExp: 'a' }], 'invalid_argument', [1, 'keyExp'], '$keys: STRING'],
  [[OBJECT, { exact: true }], 'invalid_argument', [1, 'exact'], 'a shape'],
  [[STRING, { codec: {} }], 'invalid_argument', [1, 'codec'], 'decode'],
  [[STRING, { codec: { ...codecs.date, $: 'DAET' } }], 'invalid_argument', [1, 'codec'], '$'],
  [[INT, { min: 5, max: 1 }], 'empty_range', [1, 'max'], 'between min and max'],
  [[INT, { min: -1, max: -5 }], 'empty_range', [1, 'max'], 'swap'],
  [[FINITE, { gt: 1, lt: 1 }], 'empty_range', [1, 'lt'], 'between gt and lt'],
  [[SET, { min: 2, max: 1 }], 'empty_range', [1, 'max'], 'swap'],
  [[[{ a: rtv.STRNG }]], 'skipped_property', [0, 0, 'a'], 'misspelt'],
  [[ARRAY, [STRING]], 'unreachable', [1], '[ARRAY, { $: ["STRING"] }]'],
  [[NUMBER, INT], 'unreachable', [1], 'NUMBER before it'],
  [[STRING, { oneOf: ['a', 'b'] }, STRING, { oneOf: 'a' }], 'unreachable', [2], 'put it first'],
  [[[INT], [INT]], 'unreachable', [1], 'repeats'],
  [[ANY_OF, { $: [ANY, INT] }], 'unreachable', [1, '$', 1], 'ANY before it'],
  [[HASH_MAP, { keyExp: '(' }], 'invalid_regex', [1, 'keyExp'], 'Unterminated group'],
  [{ a: [['STRNG']] }, 'invalid_typeset', ['a', 0, 0], 'did you mean "STRING"'],
  [{ a: 'ITN' }, 'invalid_typeset', ['a'], 'did you mean "INT"'],
  [['OPTIONAL', INT], 'invalid_typeset', [0], 'did you mean "?"'],
  [{ a: 'INTEGER' }, 'invalid_typeset', ['a'], 'did you mean "INT"'],
  [[STRING, { format: 'emial' }], 'invalid_typeset', [1, 'format'], '"email"'],
  [[INT, { min: 1, default: 0 }], 'invalid_default', [1, 'default'], 'fails its own typeset'],
  [[INT, { default: 1 }, (n) => n > 1], 'invalid_default', [1, 'default'], 'fails its own typeset'],
  [[rtv.BINARY, { oneOf: 'Int7Array' }], 'invalid_argument', [1, 'oneOf'], 'a class name'],
  [{ constructor: [rtv.OPTIONAL, STRING] }, 'inherited_key', ['constructor'], 'own: true'],
  [[STRING, { exact: 'a' }], 'unknown_argument', [1, 'exact'], 'did you mean "oneOf"'],
  [{ a: [INT, async () => true] }, 'async_function', ['a'], 'cannot wait'],
  [[rtv.DATE, { min: '2024-05-01T10:30' }], 'invalid_argument', [1, 'min'], 'no time zone'],
  [[rtv.FILE, { mime: 'png' }], 'invalid_argument', [1, 'mime'], 'a media type'],
  [
    [INT, { message: { mni: 'x' } }],
    'unknown_argument',
    [1, 'message', 'mni'],
    'did you mean "min"',
  ],
  [[INT, { meta: [] }], 'invalid_argument', [1, 'meta'], 'JSON'],
])('%j has a %s', (typeset, code, path, fix) => {
  expect(rtv.lint(typeset)).toEqual([{ code, path, message: expect.stringContaining(fix) }]);
});

test('goes on past an invalid part', () => {
  expect(
    rtv
      .lint({ a: 'x', b: [INT, { mni: 1 }], c: 5 })
      .map(({ path }) => path[0])
      .sort(),
  ).toEqual(['a', 'b', 'c']);
});

const node = { id: INT };
node.kids = [[node]];

test.each([
  [pullRequestEvent],
  [node],
  [{ skipped: false, other: null }],
  [[STRING, { max: -1, title: 'Name', description: 'Who' }]],
  [[STRING, STRING, { oneOf: '' }]],
  [[STRING, { exp: /a/, expFlags: 'i', format: 'uuid', version: [0, 4] }]],
  [[INT, FLOAT, NUMBER]],
  [[EXPECTED, NUMBER, { oneOf: [NaN] }]],
  [[ARRAY, { min: 1 }, [STRING]]],
  [[ARRAY, { length: 0 }]],
  [[ARRAY, { default: [], title: 'Tags' }]],
  [[OBJECT, { default: {} }]],
  [
    [
      OPTIONAL,
      OBJECT,
      { $: { a: INT }, default: null, $patterns: { a: INT }, $names: STRING, own: true },
    ],
  ],
  [[ANY_OF, { $: [[INT, (n) => n > 0], INT, [OPTIONAL, INT]] }]],
  [[HASH_MAP, { $values: INT, deep: true, keyExp: 'a', keyFlags: 'i', min: 1 }]],
  [[MAP, { $keys: STRING, keyExp: 'a', length: 1 }]],
  [[TUPLE, { $: [INT], $rest: BOOLEAN, min: 2 }, LITERAL, { oneOf: [{}] }]],
  [[BIGINT, { oneOf: ['1'], min: 0n }, FUNCTION, { kind: 'async', arity: 0 }]],
  [[STRING, { codec: codecs.date }]],
  [[CUSTOM, { name: 'mine', anything: 1, default: 1 }]],
  [rtv.partial(rtv.required({ a: ANY, b: rtv.recursive((self) => [self]) }))],
])('a correct typeset has no finding (%#)', (typeset) => {
  expect(rtv.lint(typeset)).toEqual([]);
});

test("a finding's code does not depend on the words in the typeset", () => {
  const typesets = [
    { a: 'RegExp' },
    ['REF', { name: 'regular expression' }],
    ['STRING', { format: 'RegExp' }],
  ];
  expect(typesets.map((typeset) => rtv.lint(typeset)[0].code)).toEqual(
    Array(3).fill('invalid_typeset'),
  );
});

test('a reader refuses a typeset for an ignored argument just where lint finds one', () => {
  const seen = { refused: 0, accepted: 0 };
  forAll(1500, 51, (dice) => {
    const { typeset } = generator(dice);
    dice.note(typeset);
    const codes = rtv.lint(typeset).map(({ code }) => code);
    let isRefused = false;
    try {
      reader(typeset);
    } catch (error) {
      isRefused = /lint: false/.test(error.message);
    }
    if (isRefused) expect(codes.join()).toMatch(/_argument|empty_range|shape/);
    else expect(codes.join()).not.toMatch(/overridden_argument|unknown_argument/);
    seen[isRefused ? 'refused' : 'accepted']++;
  });
  expect(Math.min(seen.refused, seen.accepted)).toBeGreaterThan(200);
});

test.each([
  [[STRING, { mix: 1 }], true],
  [[STRING, { fromat: 'email' }], true],
  [[STRING, { mode: 1 }], false],
  [[STRING, { on: 1 }], false],
  [[INT, { at: 1 }], false],
  [['FILE', { size: 1 }], false],
  [{ a: 'ID' }, false],
  [{ a: 'TEXT' }, false],
])('a spelling is suggested for %j only if it is near', (typeset, isNear) => {
  expect(rtv.lint(typeset).map(({ message }) => message.includes('did you mean'))).toEqual([
    isNear,
  ]);
});
