const { spawnSync } = require('node:child_process');
const pino = require('pino');
const rtv = require('rtv-ts');
const { checkEverywhere, issuesIn } = require('./support/engines');
const { thrownBy } = require('./support/samples');

const {
  ANY_OF,
  ARRAY,
  BIGINT,
  BINARY,
  DATE,
  HASH_MAP,
  INT,
  LITERAL,
  MAP,
  NULL,
  OPTIONAL,
  SET,
  STRING,
  TUPLE,
  UNDEFINED,
} = rtv;
const tag = (oneOf, more) => [STRING, { oneOf, ...more }];
const textOf = (...args) => rtv.summarize(checkEverywhere(...args).issues);

describe('a tagged union', () => {
  const union = (card, cash) => [
    ANY_OF,
    {
      $: [
        { method: card, number: STRING },
        { method: cash, given: INT },
      ],
    },
  ];

  test('blames a tag that is none of its own', () => {
    const typeset = union(tag('card'), tag('cash'));
    expect(checkEverywhere({ method: '' }, typeset)).toMatchObject({
      issues: [{ code: 'not_one_of', path: ['method'], params: { oneOf: ['card', 'cash'] } }],
      result: { path: [] },
    });
    expect(issuesIn({}, typeset)).toEqual([['missing', 'method']]);
    expect(textOf({ method: '' }, union(tag('card'), tag('cash', { message: 'Choose' })))).toBe(
      'method: Choose',
    );
  });

  test('blames a position of a tuple', () => {
    const pair = (name) => [TUPLE, { $: [tag(name), INT] }];
    expect(issuesIn(['c', 1], [...pair('a'), ...pair('b')])).toEqual([['not_one_of', 0]]);
  });

  test.each([
    [undefined, [OPTIONAL, ...tag('cash')]],
    [null, [OPTIONAL, ...tag('cash')]],
    [undefined, [...tag('cash'), UNDEFINED]],
    [undefined, rtv.partial({ a: tag('cash') }).a],
    [2n, [BIGINT, { oneOf: 2n }]],
    [2n, [BIGINT, { oneOf: ['2'] }]],
    [2, [...tag('cash'), INT, { oneOf: 2 }]],
  ])('finds the branch for the tag %p (%#)', (method, cash) => {
    expect(issuesIn({ method }, union(tag('card'), cash))).toEqual([['missing', 'given']]);
  });
});

test('a key that may be absent is worded as its own typeset is', () => {
  expect(textOf({ n: 'x' }, rtv.partial({ n: [INT, { message: 'M' }] }))).toBe('n: M');
  expect(textOf('x', [INT, UNDEFINED])).toBe('expected an integer, got a string');
  expect(textOf('x', [ANY_OF, { $: [[INT, { message: 'M' }], NULL] }])).toBe('M');
});

test.each([
  [[SET, { min: -1 }], 'a Set'],
  [[MAP, { max: 'x' }], 'a Map'],
  [[HASH_MAP, { min: -1, format: 'x' }], 'an object'],
  [['OBJECT', { min: 1, oneOf: [1] }], 'an object'],
  [[DATE, { min: 'soon' }], 'a date'],
  [[BIGINT, { min: 1.5 }], 'a bigint'],
  [[BINARY, { max: -1 }], 'binary data'],
  [[STRING, { min: 0 }], 'a string'],
])('a message has no word of an idle argument in %j', (typeset, noun) => {
  expect(textOf(true, [...typeset, NULL])).toBe(`expected ${noun} or null, got a boolean`);
});

describe('a message for each rule', () => {
  const message = { type: 'T', missing: 'M', min: 'short', format: 'F', custom: 'C' };
  const email = [STRING, { min: 3, max: 9, format: 'email', message }, (text) => text !== 'a@b.c'];

  test.each([
    [1, email, 'T'],
    [undefined, email, 'M'],
    ['a', email, 'short\nF'],
    ['a@b.c', email, 'C'],
    ['ada@b.example', email, 'expected a string of at most 9 characters'],
    [undefined, [INT, { message: { type: 'T' } }], 'T'],
    ['', [STRING, { message: { missing: 'M' } }], 'M'],
    [[], [ARRAY, { length: 1, message: { length: 'one' } }], 'one'],
    [1, [ANY_OF, { $: [[INT, { min: 2 }], NULL], message: { min: 'two' } }], 'two'],
    [true, [INT, { message: { type: 'T' } }, NULL], 'T'],
  ])('%p (%#)', (value, typeset, text) => {
    expect([textOf(value, typeset), rtv.lint(typeset)]).toEqual([text, []]);
  });
});

test.each([
  ['', STRING, 'characters'],
  [[], [ARRAY, { min: 1 }], 'items'],
  [new Set(), [SET, { min: 1 }], 'items'],
  [{}, [HASH_MAP, { min: 1 }], 'keys'],
  [new Uint8Array(), [BINARY, { min: 1 }], 'bytes'],
  [0, [INT, { gt: 0 }], 'number'],
  [0n, [BIGINT, { min: 1 }], 'number'],
  [new Date(0), [DATE, { min: 1 }], 'date'],
])('params say what was measured (%#)', (value, typeset, measure) => {
  expect(checkEverywhere(value, typeset).issues[0].params.measure).toBe(measure);
});

test('a Standard Schema failure can be sent anywhere, and holds no part of the typeset', () => {
  const validator = rtv.compile({
    key: [STRING, { default: 'hunter2' }, () => true],
    size: [BIGINT, { min: 2n }],
    kind: [LITERAL, { oneOf: [Symbol('s'), () => {}, 1n] }],
  });
  const { issues } = validator['~standard'].validate({ size: 1n });
  expect(issues[0].mismatch[2].default).toBe('hunter2');
  expect(JSON.stringify(issues)).not.toMatch(/hunter2|mismatch/);
  for (const copy of [JSON.parse(JSON.stringify(issues)), structuredClone(issues)])
    expect(copy).toEqual(issues);
  expect(issues[1].params.min).toBe('2');
});

describe('an error', () => {
  const args = [{ age: 'x' }, { age: INT }];
  const words = 'expected an integer, got a string';

  test.each([rtv.check(...args), thrownBy(() => rtv.verify(...args))])(
    'shows its issue to JSON and to pino (%#)',
    (error) => {
      expect(error.issues).toEqual([
        { code: 'invalid_type', path: ['age'], message: words, params: { type: INT } },
      ]);
      expect(error.message).toBe('Verification failed: path="/age", mismatch=["!","INT"]');
      let logged;
      pino({}, { write: (line) => (logged = line) }).error(error);
      for (const text of [JSON.stringify(error), logged]) expect(text).toContain(words);
    },
  );

  test('that is thrown is a native one, and Node prints its issue', () => {
    const script = `const rtv = require('rtv-ts'), fail = () => rtv.verify('x', 'INT');
      try { fail() } catch (error) {
        const copy = structuredClone(error);
        console.log(util.types.isNativeError(error), error instanceof rtv.RtvError, copy instanceof Error, copy.message === error.message);
      }
      fail();`;
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
      cwd: __dirname,
      encoding: 'utf8',
    });
    expect(stdout).toBe('true true true true\n');
    expect(stderr).toContain(words);
  });
});
