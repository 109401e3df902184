const { execFileSync } = require('node:child_process');
const { gzipSync } = require('node:zlib');
const rtv = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { checkEverywhere, generated, loadModule, passes } = require('../support/engines');
const { forAll } = require('../support/random');
const { times } = require('../support/samples');

const {
  ANY_OF,
  ARRAY,
  BIGINT,
  compile,
  FINITE,
  HASH_MAP,
  INSTANCE,
  INT,
  LITERAL,
  OBJECT,
  REF,
  SAME_AS,
  SCOPE,
  STRING,
  TUPLE,
} = rtv;
const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', cwd: __dirname }).trim();

test('works from a snapshot', () => {
  const typeset = { tag: [STRING, { oneOf: ['a'] }] };
  const options = { exactShapes: false };
  const validators = [compile(typeset, options), compile(typeset, { jit: false })];
  typeset.tag[1].oneOf.push('b');
  typeset.id = INT;
  options.exactShapes = true;
  for (const { is, check, typeset: kept } of validators) {
    expect([
      is({ tag: 'a', more: 1 }),
      check({ tag: 'a', more: 1 }).valid,
      check({ tag: 'b' }).valid,
    ]).toEqual([true, true, false]);
    expect(kept).toEqual({ tag: [STRING, { oneOf: ['a'] }] });
  }
});

test('is can be handed to filter', () => {
  expect([1, 'a', 2].filter(compile([INT, (n) => n > 1]).is)).toEqual([2]);
  expect([1, 'a', 2].filter(compile(INT).is)).toEqual([1, 2]);
});

test('a validator runs once per visit, whatever fails', () => {
  const validator = jest.fn((n) => n > 0);
  const compiled = compile({ a: [STRING, [INT, validator]], b: INT });
  for (const value of [
    { a: [1, 1], b: 'x' },
    { a: [1, 0], b: 1 },
  ]) {
    const entries = [
      compiled.is,
      compiled.issues,
      compiled['~standard'].validate,
      (v) => compiled.check(v).issue,
      (v) => expect(() => compiled.parse(v)).toThrow(),
    ];
    for (const entry of entries) {
      validator.mockClear();
      entry(value);
      expect(validator).toHaveBeenCalledTimes(2);
    }
  }
});

test.each([
  ['a list', (shapes) => shapes.flatMap(($) => [OBJECT, { $ }])],
  ['ANY_OF', ($) => [ANY_OF, { $ }]],
  [
    'REFs',
    (shapes) => [
      SCOPE,
      { $defs: { ...shapes }, $: shapes.flatMap((_, i) => [REF, { name: `${i}` }]) },
    ],
  ],
])('a union in %s goes straight to its tag, wherever that stands', (_form, unite) => {
  const { is, check } = compile(
    unite(times(30, (i) => ({ size: INT, kind: [LITERAL, { oneOf: [i] }] }))),
  );
  let reads = 0;
  const value = {
    kind: 29,
    get size() {
      return ++reads;
    },
  };
  expect([is(value), check(value).valid, reads]).toEqual([true, true, 2]);
});

test('a tag does not skip what the interpreter would have met before it', () => {
  const union = (first) => [
    { first, kind: [STRING, { oneOf: 'a' }] },
    OBJECT,
    { $: { kind: [STRING, { oneOf: 'b' }] } },
  ];
  const value = { first: [[1]], kind: 'b' };
  const validator = jest.fn();
  expect([compile(union(validator)).is(value), validator.mock.calls.length]).toEqual([true, 1]);
  expect([2, 3].map((maxDepth) => passes(value, union([[[INT]]]), { maxDepth }))).toEqual([
    false,
    true,
  ]);
});

test('a tag that its own typeset refuses is still refused', () => {
  const union = [
    { kind: [INT, { oneOf: [1, 2], gt: 1 }] },
    OBJECT,
    { $: { kind: [INT, { oneOf: 3 }] } },
    STRING,
  ];
  const values = [{ kind: 1 }, { kind: 2 }, { kind: 3 }, Object.assign([], { kind: 3 }), 'a', null];
  expect(values.map((value) => passes(value, union))).toEqual([
    false,
    true,
    true,
    false,
    true,
    false,
  ]);
});

test('a shape of 5,000 keys, and a union of 2,000, compile', () => {
  const value = Object.fromEntries(times(5000, (i) => [`k${i}`, [i]]));
  const shape = Object.fromEntries(times(5000, (i) => [`k${i}`, [[INT]]]));
  expect(passes(value, shape, { exactShapes: true })).toBe(true);
  expect(checkEverywhere({ ...value, k4999: ['x'] }, shape).result.path).toEqual(['k4999', '0']);
  expect(passes({ k1999: 1 }, [ANY_OF, { $: times(2000, (i) => ({ [`k${i}`]: INT })) }])).toBe(
    true,
  );
});

test('nothing from a typeset becomes code', () => {
  const pieces = [
    '"',
    "'",
    '`',
    '\\',
    '\n',
    '\r',
    '\u2028',
    '\u2029',
    '${',
    '}',
    ']',
    ')',
    ';',
    '*/',
    '//',
    '</script>',
    '\ud800',
    '\0',
    '__proto__',
    'constructor',
    '$0',
    '+(globalThis.escaped=1)+',
  ];
  forAll(250, 6, (dice) => {
    const text = dice.pick(pieces) + dice.list(3, () => dice.pick(pieces)).join('');
    const exp = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const literal = { [text]: [text] };
    const cases = [
      [{ [text]: 1 }, [OBJECT, { $: { [text]: INT }, exact: true, own: true }]],
      [
        { [text]: text },
        [
          { [text]: [STRING, { oneOf: `${text}x` }] },
          OBJECT,
          { $: { [text]: [STRING, { oneOf: text }] } },
        ],
      ],
      [text, [STRING, { partial: text, min: text, max: `1${text}`, message: text }]],
      [{ [text]: text }, [HASH_MAP, { keyExp: exp, $values: [STRING, { exp }], length: text }]],
      [literal, [LITERAL, { oneOf: [literal, text] }]],
      [
        [1, 1n],
        [
          TUPLE,
          {
            $: [
              [FINITE, { gt: text, multipleOf: text, oneOf: [1, text] }],
              [BIGINT, { min: text }],
            ],
            min: text,
          },
        ],
      ],
      [
        [1],
        [
          SCOPE,
          {
            $defs: { [text]: [SAME_AS, { name: text }] },
            $: [ARRAY, { $: [REF, { name: text }], max: text }],
          },
        ],
      ],
    ];
    for (const [value, typeset] of cases) {
      dice.note(value, typeset);
      expect(passes(value, typeset)).toBe(true);
      expect(toModule({ guard: typeset }).code).not.toMatch(/<\/script|[\u2028\u2029\0]/);
    }
  });
  expect(globalThis.escaped).toBeUndefined();
});

test('jit: false never generates code', () => {
  const { loads } = generated;
  const { is, check } = compile({ a: INT }, { jit: false });
  expect([is({ a: 1 }), check({}).path, generated.loads]).toEqual([true, ['a'], loads]);
});

test('interprets where generating code is forbidden', () => {
  const script = `const v = require('rtv-ts').compile({ a: 'INT' }); console.log(v.is({ a: 1 }), v.check({}).path[0])`;
  expect(node('--disallow-code-generation-from-strings', '-e', script)).toBe('true a');
});

describe('toModule', () => {
  test('leaves out of an intersection what says nothing of the type', () => {
    const { types } = toModule({ isId: ['ALL_OF', { $: [INT, ['NOT', { $: 'FLOAT' }]] }] });
    expect(types).toContain('value is number;');
  });

  const user = {
    id: INT,
    name: STRING,
    email: STRING,
    age: [INT, { min: 0 }],
    score: FINITE,
    admin: rtv.BOOLEAN,
    note: [rtv.OPTIONAL, STRING],
    role: [STRING, { oneOf: ['a', 'b'] }],
    tags: [[STRING]],
    city: STRING,
  };

  test('writes a real module that needs no library and no eval', () => {
    const { code } = toModule({ isEmail: [STRING, { format: 'email' }], isObject: { a: INT } });
    const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
    const script = `const m = await import('${url}'); console.log(m.isEmail('a@b.example'), m.isEmail('a'), m.isObject({ a: 1 }), m.isObject(new Date()))`;
    expect(
      node('--disallow-code-generation-from-strings', '--input-type=module', '-e', script),
    ).toBe('true false true false');
  });

  test('includes only the helpers that it uses', () => {
    const { code } = toModule({ isUser: user });
    expect(gzipSync(code).length).toBeLessThan(1000);
    expect(toModule({ isId: INT }).code).not.toContain('isObject');
  });

  test('takes options', () => {
    const { guard } = loadModule(
      toModule(
        { guard: { a: [SAME_AS, { name: 'x' }] } },
        { exactShapes: true, values: { x: [1] } },
      ).code,
    );
    expect([{ a: [1] }, { a: [2] }, { a: [1], b: 1 }].map((value) => guard(value))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    [{ isA: { a: [INT, () => true] } }, 'function at "/isA/a"'],
    [{ isA: [INSTANCE, { ctor: Date }] }, 'class at "/isA/1/ctor"'],
    [{ isA: [rtv.CUSTOM, { name: 'x' }] }, 'CUSTOM type at "/isA/1"'],
    [{ isA: [rtv.SYMBOL, { oneOf: [Symbol()] }] }, 'value at "/isA/1/oneOf/0"'],
    [{ isA: { a: 'x' } }, 'Invalid typeset at "/isA/a"'],
    [{ 'a(){}': INT }, 'cannot be the name of a function'],
    [{ class: INT }, 'cannot be the name of a function'],
  ])('refuses what it cannot write (%#)', (typesets, message) => {
    expect(() => toModule(typesets)).toThrow(message);
  });
});
