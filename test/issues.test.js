const rtv = require('rtv-ts');
const { checkEverywhere, issuesIn } = require('./support/engines');
const { times } = require('./support/samples');

const {
  ALL_OF,
  ANY_OF,
  ARRAY,
  BIGINT,
  BOOLEAN,
  DATE,
  FINITE,
  HASH_MAP,
  INT,
  LITERAL,
  MAP,
  NOT,
  OBJECT,
  REF,
  SAME_AS,
  SCOPE,
  SET,
  STRING,
  TUPLE,
  UNDEFINED,
} = rtv;
const tag = (oneOf) => [STRING, { oneOf }];
const either = (...shapes) => shapes.flatMap(($) => [OBJECT, { $ }]);
const textOf = (...args) => rtv.summarize(checkEverywhere(...args).issues);

test.each([
  [1, STRING, 'invalid_type', 'expected a string, got a number', { type: STRING }],
  [1.5, INT, 'invalid_type', 'expected an integer, got a decimal number', { type: INT }],
  [undefined, DATE, 'missing', 'expected a date, got nothing', { type: DATE }],
  ['', STRING, 'too_small', 'expected a non-empty string', { min: 1, measure: 'characters' }],
  [
    'abc',
    [STRING, { max: 2 }],
    'too_big',
    'expected a string of at most 2 characters',
    { max: 2, measure: 'characters' },
  ],
  [
    17,
    [INT, { min: 18 }],
    'too_small',
    'expected an integer of at least 18',
    { min: 18, measure: 'number' },
  ],
  [
    1,
    [FINITE, { lt: 1 }],
    'too_big',
    'expected a finite number less than 1',
    { lt: 1, measure: 'number' },
  ],
  [
    1n,
    [BIGINT, { min: '2' }],
    'too_small',
    'expected a bigint of at least 2',
    { min: 2n, measure: 'number' },
  ],
  [
    new Date(0),
    [DATE, { min: 1 }],
    'too_small',
    'expected a date no earlier than 1970-01-01T00:00:00.001Z',
    { min: 1, measure: 'date' },
  ],
  [
    [],
    [ARRAY, { min: 1 }],
    'too_small',
    'expected an array of at least 1 item',
    { min: 1, measure: 'items' },
  ],
  [
    3,
    [INT, { multipleOf: 2 }],
    'not_multiple_of',
    'expected an integer that is a multiple of 2',
    { multipleOf: 2, measure: 'number' },
  ],
  ['c', tag(['a', 'b']), 'not_one_of', 'expected "a" or "b"', { oneOf: ['a', 'b'] }],
  [
    'x',
    [STRING, { format: 'email' }],
    'invalid_format',
    'expected a string in email format',
    { format: 'email' },
  ],
  [
    'x',
    [STRING, { exp: '^a' }],
    'invalid_format',
    'expected a string matching /^a/',
    { exp: '^a' },
  ],
  [1, [NOT, { $: INT }], 'forbidden', 'expected anything but an integer, got a number', undefined],
  [
    1,
    [ANY_OF, { $: [INT, FINITE], exclusive: true }],
    'ambiguous',
    'expected exactly one alternative to match, got several',
    undefined,
  ],
  [
    null,
    [STRING, BOOLEAN, [INT]],
    'no_match',
    'expected a string, a boolean, or an array with each item an integer, got null',
    undefined,
  ],
  [1, () => false, 'custom', 'expected a valid value', undefined],
])('%p against %j', (value, typeset, code, message, params) => {
  expect(checkEverywhere(value, typeset).issues).toEqual([
    { code, message, params, path: [], mismatch: rtv.fullyQualify(typeset) },
  ]);
});

test('lists every failure, with numbers for indexes', () => {
  const typeset = {
    a: [ARRAY, { $: { b: INT }, min: 3 }],
    c: [STRING, { min: 5, partial: '@' }],
    d: [TUPLE, { $: [INT] }],
  };
  expect(
    issuesIn({ a: [{}, { b: 'x' }], c: 'abc', d: ['x', 1], e: 1, f: 1 }, typeset, {
      exactShapes: true,
    }),
  ).toEqual([
    ['unexpected_key', 'e'],
    ['unexpected_key', 'f'],
    ['too_small', 'a'],
    ['missing', 'a', 0, 'b'],
    ['invalid_type', 'a', 1, 'b'],
    ['too_small', 'c'],
    ['invalid_format', 'c'],
    ['too_big', 'd'],
    ['invalid_type', 'd', 0],
  ]);
});

test('collections go by key, or by position where the key is a value', () => {
  expect(issuesIn({ B: 'x' }, [HASH_MAP, { keyExp: '^[a-z]', $values: INT }])).toEqual([
    ['invalid_key', 'B'],
    ['invalid_type', 'B'],
  ]);
  expect(
    issuesIn(
      new Map([
        ['a', 'x'],
        [{}, 1],
      ]),
      [MAP, { $keys: STRING, $values: INT }],
    ),
  ).toEqual([
    ['invalid_type', 'a'],
    ['invalid_key', 1],
  ]);
  expect(issuesIn(new Set([1, 'secret']), [SET, { $values: INT }])).toEqual([['invalid_type', 1]]);
  expect(
    issuesIn({ a: 1, b: 2 }, { a: [SAME_AS, { name: 'x' }], b: [SAME_AS, { name: 'x' }] }),
  ).toEqual([['not_same', 'b']]);
});

test('a hole fails at its index', () => {
  const { result, issues } = checkEverywhere(Object.assign(['a'], { 2: 'c' }), [[STRING]]);
  expect([result.path, issues.map(({ path }) => path)]).toEqual([['1'], [[1]]]);
});

describe('unions', () => {
  const [a, b] = [
    { kind: tag('a'), name: STRING },
    { kind: tag('b'), size: INT },
  ];
  const state = tag(['on', 'off']);
  test.each([
    ['first', either(a, b)],
    ['last', either({ name: STRING, kind: tag('a') }, { size: INT, kind: tag('b') })],
    [
      'after a shared list',
      either({ state: [...state, UNDEFINED], ...a }, { state: [...state, UNDEFINED], ...b }),
    ],
    ['under ANY_OF', [ANY_OF, { $: [a, { ...b, kind: [LITERAL, { oneOf: ['b', 'c'] }] }] }]],
    [
      'behind REF and ALL_OF',
      [
        SCOPE,
        { $defs: { a, b: [ALL_OF, { $: [{}, b] }] }, $: [REF, { name: 'a' }, REF, { name: 'b' }] },
      ],
    ],
    ['beside a validator', [...either(a, b), () => true]],
  ])('go inside the branch whose tag matches, with the tag %s', (_where, typeset) => {
    expect(issuesIn({ kind: 'b', size: 'x' }, typeset)).toEqual([['invalid_type', 'size']]);
    expect(rtv.check({ kind: 'b', size: 'x' }, typeset).path).toEqual([]);
  });

  test("go inside the only branch of the value's kind", () => {
    expect(issuesIn([1, 'x', 'y'], [STRING, [INT]])).toEqual([
      ['invalid_type', 1],
      ['invalid_type', 2],
    ]);
    expect(issuesIn({ kind: 'z' }, [STRING, ...either(a)])).toEqual([
      ['not_one_of', 'kind'],
      ['missing', 'name'],
    ]);
  });

  test('go on past an issue only in the branch that was meant', () => {
    const spy = jest.fn();
    const value = { a: 1, b: 1 };
    expect(rtv.issues(value, either({ a: () => false, b: spy }, { a: INT }))).toEqual([]);
    expect(spy).not.toHaveBeenCalled();
    expect(rtv.issues(value, [...either({ a: STRING, b: spy }), INT])).toHaveLength(1);
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('otherwise name every alternative', () => {
    const ranges = [0, 10, 20].flatMap((min) => [INT, { min, max: min + 9 }]);
    expect(textOf(40, ranges)).toBe(
      'expected an integer of at least 0 and at most 9, an integer of at least 10 and at most 19, or an integer of at least 20 and at most 29, got a number',
    );
    expect(textOf({ kind: 'z' }, either(a, b))).toBe('kind: expected "a" or "b"');
  });
});

describe('wording', () => {
  const messages = ({ code, params }) =>
    code === 'too_small' ? `mindestens ${params.min}` : undefined;

  test("a message argument covers its own type's failures, not its members'", () => {
    const typeset = [
      ARRAY,
      { min: 2, message: 'two, please', $: [INT, { message: 'odd only' }, (n) => n % 2 === 1] },
    ];
    expect(textOf([2], typeset)).toBe('two, please\n0: odd only');
    expect(textOf(['x'], [ARRAY, { $: INT, message: 'a list' }])).toBe(
      '0: expected an integer, got a string',
    );
    expect(textOf(1, [ANY_OF, { $: [STRING, [INT, { min: 2 }]], message: 'no' }])).toBe('no');
  });

  test('the messages option rewords the rest', () => {
    const typeset = { a: [INT, { min: 2 }], b: INT, c: [INT, { min: 2, message: 'mine' }] };
    expect(textOf({ a: 1, c: 1 }, typeset, { messages })).toBe(
      'a: mindestens 2\nb: expected an integer, got nothing\nc: mine',
    );
  });

  test('summarize and flatten take any key and value', () => {
    const value = Object.assign(Object.create(null), JSON.parse('{"__proto__": 1, "a\\nb": 1}'), {
      constructor: 1n,
    });
    const { issues } = checkEverywhere(value, [
      HASH_MAP,
      { $values: [BIGINT, { oneOf: [2n] }], max: 1 },
    ]);
    expect(rtv.summarize(issues).split('\n')).toEqual([
      'expected an object of at most 1 key',
      '__proto__: expected a bigint, got a number',
      'a\\u000ab: expected a bigint, got a number',
      'constructor: expected 2n',
    ]);
    expect(Object.keys(rtv.flatten(issues))).toEqual(['', '__proto__', 'a\nb', 'constructor']);
    expect(rtv.flatten([]).constructor).toBeUndefined();
    expect(
      rtv.flatten(rtv.issues({ a: [''] }, { a: [[STRING, { min: 1, partial: 'x' }]] }))['a.0'],
    ).toHaveLength(2);
  });
});

describe('the cap', () => {
  test('adds one last issue, only if some were left out', () => {
    expect(issuesIn(times(2, String), [[INT]], { maxIssues: 2 })).toEqual([
      ['invalid_type', 0],
      ['invalid_type', 1],
    ]);
    expect(issuesIn(times(3, String), [[INT]], { maxIssues: 2 })).toEqual([
      ['invalid_type', 0],
      ['invalid_type', 1],
      ['too_many_issues'],
    ]);
  });

  test.each([[[[INT]]], [[STRING, [INT]]]])(
    'stops reading millions of bad elements under %j',
    (typeset) => {
      let reads = 0;
      const value = new Proxy(new Array(5_000_000), { get: (list, key) => (reads++, list[key]) });
      expect(rtv.issues(value, typeset)).toHaveLength(101);
      expect(reads).toBeLessThan(120);
    },
  );
});
