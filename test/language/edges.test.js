const { execFileSync } = require('node:child_process');
const { reactive, readonly } = require('@vue/reactivity');
const rtv = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { create } = require('rtv-ts/value');
const { checkEverywhere, issuesIn, passes, testTable } = require('../support/engines');
const { nest, times } = require('../support/samples');

const {
  ANY_OF,
  FILE,
  HASH_MAP,
  INT,
  MAP,
  NULL,
  OBJECT,
  recursive,
  REF,
  SAME_AS,
  SCOPE,
  SET,
  STRING,
} = rtv;

describe('FILE', () => {
  const file = (size, type) => new File(['x'.repeat(size)], 'a', { type });
  testTable([
    [
      FILE,
      [file(0), new Blob([])],
      ['a', { size: 1, type: '' }, Object.create(File.prototype), new Uint8Array(1)],
    ],
    [
      [FILE, { min: 1, max: 2 }],
      [file(1), file(2)],
      [file(0), file(3)],
    ],
    [[FILE, { mime: 'image/*' }], [file(1, 'image/png')], [file(1, 'text/image'), file(1, '')]],
    [
      [FILE, { mime: ['Text/Plain', 'image/png'] }],
      [file(1, 'text/plain;charset=utf-8'), file(1, 'image/png')],
      [file(1, 'image/gif'), file(1, 'text/plainer')],
    ],
    [[FILE, { mime: '*/*' }], [file(1, ''), file(1, 'a/b')], [null]],
  ]);

  test('is worded, created and exported', () => {
    const typeset = [FILE, { max: 1, mime: 'image/*' }];
    expect(rtv.issues(file(2, 'a/b'), typeset)).toMatchObject([
      { message: 'expected a file of at most 1 byte', params: { max: 1, measure: 'bytes' } },
      { message: 'expected a file of type "image/*"', params: { mime: ['image/*'] } },
    ]);
    expect(passes(create(typeset), typeset)).toBe(true);
    expect(toJsonSchema(typeset)).toMatchObject({
      type: 'string',
      format: 'binary',
      maxLength: 1,
      contentMediaType: 'image/*',
    });
  });
});

test('meta goes to JSON Schema as it is, and changes no verdict', () => {
  const meta = { examples: [true], deprecated: true, 'x-order': { $: 'no typeset' } };
  expect(toJsonSchema({ on: ['BOOLEAN', { meta }] }).properties.on).toEqual({
    type: 'boolean',
    ...meta,
  });
  expect([passes(true, ['BOOLEAN', { meta }]), rtv.lint(['BOOLEAN', { meta }])]).toEqual([
    true,
    [],
  ]);
});

test.each([reactive, readonly])(
  'a collection behind a proxy has the verdicts of the plain one (%#)',
  (wrap) => {
    const typesets = [
      MAP,
      SET,
      'WEAK_MAP',
      OBJECT,
      [HASH_MAP, { $values: INT }],
      [MAP, { $values: STRING }],
      [SET, { $values: INT, min: 1 }],
    ];
    for (const plain of [new Map([['a', 'x']]), new Map([['a', 1]]), new Set([1]), new WeakMap()]) {
      const verdictsOf = (value) => typesets.map((typeset) => passes(value, typeset));
      expect(verdictsOf(wrap(plain))).toEqual(verdictsOf(plain));
    }
  },
);

test.each(['Asia/Tokyo', 'America/Los_Angeles'])('a bound with no zone is UTC in %s', (TZ) => {
  const script = `const { is } = require('rtv-ts'), at = Date.UTC(2024, 4, 1, 10, 30);
    for (const min of ['2024-05-01T10:30', '2024-05-01 10:30', '2024-05-01T10:30:00.000', '2024-05-01T12:30+02:00'])
      console.log(is(new Date(at), ['DATE', { min }]) && !is(new Date(at - 1), ['DATE', { min }]))`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: __dirname, env: { TZ } });
  expect(`${output}`).toBe('true\n'.repeat(4));
});

test('an asynchronous format is an invalid typeset', () => {
  const options = { formats: { f: async () => false } };
  const typeset = { a: [STRING, { format: 'f' }] };
  for (const action of [
    () => rtv.is({ a: 'x' }, typeset, options),
    () => rtv.compile(typeset, options).is({ a: 'x' }),
  ]) {
    expect(action).toThrow(/^Invalid typeset at "\/a\/1".*synchronous/);
  }
});

describe('a recursive union with SAME_AS', () => {
  const unionOf = (names) =>
    recursive((n) => [
      ANY_OF,
      { $: [...names.map((name) => ({ id: [SAME_AS, { name }], n, a: INT })), { n, b: INT }, INT] },
    ]);

  /** The verdict, and the most reads that any engine makes. */
  function measure(depth, typeset, idAt) {
    let reads = 0;
    let level = 0;
    const value = nest(
      depth,
      (inner) => ({
        id: idAt(level++),
        get n() {
          return (reads++, inner);
        },
        b: 1,
      }),
      1,
    );
    const { is, check } = rtv.compile(typeset);
    const engines = [
      () => rtv.is(value, typeset),
      () => rtv.check(value, typeset),
      () => rtv.issues(value, typeset),
      () => is(value),
      () => check(value),
    ];
    const most = Math.max(...engines.map((engine) => ((reads = 0), engine(), reads)));
    return { issues: issuesIn(value, typeset), most };
  }

  test('takes linear work', () => {
    const [small, large] = [50, 200].map((depth) => measure(depth, unionOf(['x', 'y']), () => 1));
    expect([small.issues, large.issues]).toEqual([[], []]);
    expect(large.most).toBeLessThan(small.most * 4.5);
  });

  test.each([
    ['many names', times(12, String), () => 1],
    ['many values', ['x', 'y'], (level) => level],
  ])('is refused quickly with %s', (_name, names, idAt) => {
    const { issues, most } = measure(100, unionOf(names), idAt);
    expect(issues).toEqual([['too_deep']]);
    expect(most).toBeLessThan(20_000);
  });
});

describe('a typeset that is used in several scopes', () => {
  test('is read a number of times that grows with its size', () => {
    let reads = 0;
    const leaf = {
      get id() {
        return (reads++, INT);
      },
    };
    const wrap = (inner) => recursive((self) => [NULL, OBJECT, { $: { inner, self } }]);
    const typeset = nest(30, (inner) => ({ a: wrap(inner), b: wrap(inner) }), leaf);
    reads = 0;
    expect(rtv.lint(typeset)).toEqual([]);
    expect(toModule({ guard: typeset }).code.length).toBeLessThan(100_000);
    expect(reads).toBeLessThan(30);
    expect(rtv.compile(typeset).is({ a: null, b: null })).toBe(true);
  });

  test('still means what each scope says', () => {
    const shared = [SCOPE, { $defs: { own: NULL }, $: [REF, { name: 'own' }, REF, { name: 'x' }] }];
    const under = (x) => [
      SCOPE,
      { $defs: { x }, $: [SCOPE, { $defs: { other: NULL }, $: shared }] },
    ];
    const typeset = { a: under(INT), b: under(STRING) };
    expect(checkEverywhere({ a: 1, b: 'x' }, typeset).issues).toEqual([]);
    expect(issuesIn({ a: 'x', b: 1 }, typeset)).toEqual([
      ['no_match', 'a'],
      ['no_match', 'b'],
    ]);
  });
});
