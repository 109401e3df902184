const Ajv07 = require('ajv');
const Ajv04 = require('ajv-draft-04');
const Ajv2020 = require('ajv/dist/2020');
const rtv = require('rtv-ts');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { cast, clean, create } = require('rtv-ts/value');
const { checkEverywhere, issuesIn, testTable } = require('../support/engines');
const { readEverywhere } = require('../support/readers');

const { ALL_OF, ANY_OF, HASH_MAP, INT, NOT, OBJECT, OPTIONAL, REF, SCOPE, STRING } = rtv;
const all = (...$) => [ALL_OF, { $ }];
const exact = (...$) => [ALL_OF, { $, exact: true }];
const union = (...$) => [ANY_OF, { $ }];
const tag = (oneOf) => [STRING, { oneOf }];
const pair = exact({ a: INT }, { b: INT });
const figure = exact(union({ k: tag('c'), r: INT }, { k: [INT, { oneOf: 2 }], s: INT }));
const patterned = [OBJECT, { $patterns: { '^x': INT } }];

// prettier-ignore
const ROWS = [
  [pair, [{ a: 1, b: 2 }], [{ a: 1, b: 2, c: 3 }, { a: 1 }]],
  [exact(), [{}, 1, [1], null], [{ a: 1 }]],
  [exact({ a: INT, b: false }), [{ a: 1, b: 'x' }], [{ a: 1, c: 1 }]],
  [exact({ a: INT }, patterned), [{ a: 1, x1: 1 }], [{ a: 1, y: 1 }]],
  [exact({ a: INT }, [OBJECT, { $rest: INT }]), [{ a: 1, y: 1 }], []],
  [exact({ a: INT }, [HASH_MAP, { $values: INT }]), [{ a: 1, y: 1 }], []],
  [exact({ a: INT }, HASH_MAP), [{ a: 1 }], [{ a: 1, y: 1 }]],
  [exact({ a: INT }, [NOT, { $: { b: INT } }]), [{ a: 1 }], [{ a: 1, b: 'x' }]],
  [[SCOPE, { $defs: { A: { a: INT } }, $: exact([REF, { name: 'A' }]) }], [{ a: 1 }], [{ a: 1, b: 1 }]],
  [figure, [{ k: 'c', r: 1 }, { k: 2, s: 1 }], [{ k: 'c', r: 1, s: 1 }, { k: 2, r: 1, s: 1 }]],
  [exact(union({ a: INT }, { b: INT }, INT)), [{ a: 1, b: 'x' }, 1], [{ a: 1, c: 1 }]],
  [exact(union({ k: [OPTIONAL, ...tag('c')], r: INT }, { s: INT })), [{ r: 1 }], [{ r: 1, t: 1 }]],
  [
    exact(union(all({ k: tag('p') }, patterned), [OBJECT, { $: { k: tag('o') }, $rest: INT }], { k: tag('c') })),
    [{ k: 'p', x: 1 }, { k: 'o', y: 1 }, { k: 'c' }],
    [{ k: 'p', y: 1 }, { k: 'c', x: 1 }],
  ],
];

describe('exact', () => {
  testTable(ROWS);

  test.each([
    ['draft-2020-12', Ajv2020],
    ['draft-07', Ajv07],
    ['openapi-3.0', Ajv04],
  ])('is exported to %s', (target, Ajv) => {
    const ajv = new Ajv({ strict: false });
    for (const [typeset, passing, failing] of ROWS) {
      if (target === 'openapi-3.0' && JSON.stringify(typeset).includes('$patterns')) {
        expect(() => toJsonSchema(typeset, { target })).toThrow('a rule for keys');
        continue;
      }
      const takes = ajv.compile(toJsonSchema(typeset, { target }));
      expect([...passing, ...failing].filter((value) => takes(value))).toEqual(passing);
    }
  });

  test('has the issues and the message of an exact shape', () => {
    const typeset = [ALL_OF, { ...pair[1], message: { exact: 'no' } }];
    const { issues } = checkEverywhere({ a: 1, b: 2, c: 3 }, typeset);
    expect(issues).toMatchObject([{ code: 'unexpected_key', path: ['c'], message: 'no' }]);
    expect(rtv.lint(typeset)).toEqual([]);
    expect(rtv.lint([ALL_OF, { $: [OBJECT], exact: 1 }])).toHaveLength(1);
  });

  test('blames a wrong tag alone', () => {
    expect(issuesIn({ k: 'z', r: 1 }, figure).map(([, key]) => key)).toEqual(['k']);
  });

  test('takes a Standard Schema to know every key', () => {
    expect(rtv.is({ a: 1, z: 1 }, exact(rtv.compile({ a: INT })))).toBe(true);
  });

  test('a read goes by the converted tag', () => {
    const read = (input) => readEverywhere(input, figure, { convert: true });
    expect(read({ k: '2', s: '1' }).value).toEqual({ k: 2, s: 1 });
    expect(read({ k: '2', s: '1', r: 1 }).issues).toMatchObject([{ code: 'unexpected_key' }]);
  });

  test.each([clean, cast])('%p drops the unknown keys', (operation) => {
    expect(operation({ a: 1, b: 2, c: 3 }, pair)).toEqual({ a: 1, b: 2 });
    expect(operation({ k: 'c', r: 1, s: 1 }, figure)).toEqual({ k: 'c', r: 1 });
    expect(operation({ x: 1, y: 1 }, exact(patterned))).toEqual({ x: 1 });
    expect(operation({ a: 1, b: 2, c: 3 }, union(INT, pair))).toEqual({ a: 1, b: 2 });
  });

  test('create makes a value', () => {
    expect(create(pair)).toEqual({ a: 0, b: 0 });
  });
});

describe('scalars of one type', () => {
  const password = all([STRING, { exp: '\\d' }], [STRING, { min: 8 }]);
  const exported = (typeset) => toJsonSchema(typeset, { target: 'openapi-3.0' });

  test('are exported as one schema', () => {
    const notes = { title: 'T', description: 'D', default: 'abcdefg1' };
    expect(exported([ALL_OF, { ...password[1], ...notes, meta: { deprecated: true } }])).toEqual({
      type: 'string',
      pattern: '\\d',
      minLength: 8,
      deprecated: true,
      ...notes,
    });
  });

  test.each([
    [all([STRING, { exp: 'a' }], [STRING, { exp: 'b' }])],
    [all([OPTIONAL, STRING], STRING)],
    [all(INT, STRING)],
  ])('are not, in a conflict: %j', (typeset) => {
    expect(exported(typeset).allOf).toHaveLength(2);
  });

  test('read as one type', () => {
    expect(rtv.issues(true, union(password, INT))[0].message).toContain(
      'a string matching /\\d/ and of at least 8 characters or an integer',
    );
  });
});
