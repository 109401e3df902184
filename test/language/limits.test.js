const { execFileSync } = require('node:child_process');
const rtv = require('rtv-ts');
const { issuesIn, passes } = require('../support/engines');
const { nest, times } = require('../support/samples');

const {
  ALL_OF,
  ANY,
  ANY_OF,
  ARRAY,
  EXPECTED,
  HASH_MAP,
  INT,
  LITERAL,
  NOT,
  NULL,
  OBJECT,
  recursive,
  REF,
  SAME_AS,
  SCOPE,
  STRING,
} = rtv;
const chain = (depth) => nest(depth, (next) => ({ next }), null);
const cyclic = {};
cyclic.next = cyclic;
const list = recursive((self) => [EXPECTED, { next: self }]);
const codesIn = (...args) => issuesIn(...args).map(([code]) => code);

describe('depth', () => {
  const ring = {};
  ring.next = [EXPECTED, ring];

  test.each([
    ['REF', list],
    ['a typeset that contains itself', ring],
    ['ANY_OF', recursive((self) => [ANY_OF, { $: [NULL, { next: self }] }])],
    [
      'wrappers and a validator',
      recursive((self) => [ANY_OF, { $: [NULL, [ALL_OF, { $: [{ next: self }] }, () => true]] }]),
    ],
    ['two unions', recursive((self) => [STRING, OBJECT, { $: { next: [NULL, ...self] } }])],
    ['deep', [HASH_MAP, { $values: NULL, deep: true }]],
    ['JSON', ['JSON', { deep: true }]],
  ])('through %s: 500 levels pass, and 513 do not', (_name, typeset) => {
    expect(passes(chain(500), typeset)).toBe(true);
    expect(codesIn(chain(513), typeset)).toEqual(['too_deep']);
  });

  test('512 levels fit the stack in a fresh process, also while a fork keeps results', () => {
    const script = `const rtv = require('rtv-ts');
      const typeset = rtv.recursive((self) => ['ANY_OF', { $: [{ pad: [[[['INT']]]], absent: 'INT' }, 'NULL', ['ALL_OF', { $: [{ next: self }] }]] }]);
      let value = null;
      for (let i = 0; i < 512; i++) value = { next: value };
      value.pad = Array(20).fill([]);
      console.log(rtv.check(value, typeset).valid)`;
    expect(`${execFileSync(process.execPath, ['-e', script], { cwd: __dirname })}`).toBe('true\n');
  });

  test('the limit itself passes', () => {
    expect([512, 513].map((depth) => passes(chain(depth), list))).toEqual([true, false]);
    expect(issuesIn(chain(3), list, { maxDepth: 2 })).toEqual([['too_deep', 'next', 'next']]);
    expect(passes([[1]], [[[INT]]], { maxDepth: 2 })).toBe(true);
    expect(issuesIn([[1]], [[[INT]]], { maxDepth: 1 })).toEqual([['too_deep', 0]]);
  });

  describe.each([
    ['100,000 levels', chain(100_000)],
    ['a cycle', cyclic],
  ])('%s', (_name, value) => {
    test.each([
      ['REF', list],
      ['NOT', [NOT, { $: list }]],
      ['a union with ANY', [...list, ANY]],
      ['ANY_OF with ANY', [ANY_OF, { $: [list, ANY] }]],
      ['LITERAL', [LITERAL, { oneOf: [{ next: null }] }]],
      ['SAME_AS', [SAME_AS, { name: 'x' }]],
      ['JSON', ['JSON', { deep: true }]],
      ['a deep hash map', [HASH_MAP, { $values: INT, deep: true }]],
    ])('is too deep under %s', (_type, typeset) => {
      expect(codesIn(value, typeset)).toEqual(['too_deep']);
      expect(rtv.check(value, typeset).rootCause.message).toMatch('512 levels');
    });

    test('is too deep under unique', () =>
      expect(codesIn([value], [ARRAY, { unique: true }])).toEqual(['too_deep']));

    test('counts only as far as the typeset goes', () =>
      expect(passes(value, { next: OBJECT })).toBe(true));

    test('is too deep, and no RangeError, when maxDepth outruns the stack', () => {
      const options = { maxDepth: Infinity };
      const validator = rtv.compile(list, options);
      for (const error of [rtv.check(value, list, options), validator.check(value)])
        expect(error.issue.code).toBe('too_deep');
      expect(validator.is(value)).toBe(false);
    });

    test('ends the list of issues', () => {
      expect(codesIn({ b: value }, { a: INT, b: list, c: INT })).toEqual(['missing', 'too_deep']);
    });

    test('does not count in a branch that had already failed', () => {
      expect(passes({ b: value }, [{ a: INT, b: list }, ANY])).toBe(true);
    });
  });

  test('a typeset nested too deeply is invalid', () => {
    const wrapped = nest(100_000, (inner) => [ANY_OF, { $: [inner] }], INT);
    const shapes = nest(100_000, (next) => ({ next }), NULL);
    expect(() => rtv.check(1, wrapped)).toThrow(/^Invalid typeset/);
    for (const typeset of [wrapped, shapes, nest(513, (next) => ({ next }), NULL)]) {
      expect(() => rtv.compile(typeset)).toThrow(/^Invalid typeset/);
      expect(rtv.isTypeset(typeset, { deep: true })).toBe(false);
    }
    expect(rtv.check(1, shapes).message).toMatch('"..."');
    expect(
      passes(
        chain(512),
        nest(512, (next) => ({ next }), NULL),
      ),
    ).toBe(true);
  });

  test('a typeset that loops without descending is invalid', () => {
    const loop = recursive((self) => [ANY_OF, { $: [[NOT, { $: self }], self] }]);
    for (const action of [() => rtv.check(1, loop), () => rtv.compile(loop)]) {
      expect(action).toThrow(/^Invalid typeset at "\/1\/\$defs\/self.*loops/);
    }
  });
});

describe('work', () => {
  const tag = (name) => [STRING, { oneOf: name }];

  /** The most reads of `next` that any entry point makes. */
  function readsFor(depth, typeset, last, valid) {
    let reads = 0;
    const value = nest(
      depth,
      (next) => ({
        get next() {
          return (reads++, next);
        },
        kind: 'c',
        c: 1,
      }),
      last,
    );
    const { is, check } = rtv.compile(typeset);
    const verdicts = [
      () => rtv.is(value, typeset),
      () => rtv.check(value, typeset).valid,
      () => rtv.issues(value, typeset).length === 0,
      () => is(value),
      () => check(value).valid,
    ];
    return Math.max(
      ...verdicts.map((verdict) => ((reads = 0), expect(verdict()).toBe(valid), reads)),
    );
  }

  const itself = [NULL];
  for (const key of 'abc') itself.push(OBJECT, { $: { next: itself, [key]: INT } });
  const branches = (make) =>
    recursive((self) => [ANY_OF, { $: [NULL, ...[...'abc'].map((key) => make(self, key))] }]);

  test.each([
    ['the tag last', branches((next, key) => ({ next, kind: tag(key) }))],
    ['no tag', branches((next, key) => ({ next, [key]: INT }))],
    ['validators', branches((next, key) => [{ next }, (value) => key in value])],
    ['a typeset that contains itself', itself],
    ['ALL_OF', recursive((next) => [NULL, ALL_OF, { $: [{ next }, { next, c: INT }] }])],
    [
      'patterns',
      recursive((next) => [NULL, OBJECT, { $: { next }, $patterns: { '^next': next } }]),
    ],
  ])('a recursive union with %s takes linear work', (name, typeset) => {
    expect(readsFor(100, typeset, null, true)).toBeLessThan(100 * 12);
    // Every branch of these two reports the failure, up to the cap on issues.
    if (name !== 'ALL_OF' && name !== 'patterns')
      expect(readsFor(100, typeset, 1, false)).toBeLessThan(100 * 20);
  });

  describe('a remembered result is not reused', () => {
    // Checking `pad` is enough work to be remembered, once the first branch has thrown it away.
    const pad = times(20, () => []);
    const costly = { pad: [[[INT]]] };
    const afterWaste = (...others) => [ANY_OF, { $: [{ ...costly, absent: INT }, ...others] }];

    test('in another place', () => {
      const onlyA = [costly, (_value, _match, _typeset, { parentKey }) => parentKey === 'a'];
      const shared = { pad };
      expect(passes({ pad, a: shared, b: shared }, afterWaste({ a: onlyA, b: onlyA }))).toBe(false);
    });

    test('once SAME_AS has seen something else', () => {
      const same = [SAME_AS, { name: 'x' }];
      const inner = { ...costly, x: same };
      const value = { pad, p: 1, q: 2, inner: { pad, x: 2 } };
      expect(passes(value, afterWaste({ p: same, inner }, { q: same, inner }))).toBe(true);
    });
  });

  test('definitions that double at each step take no time', () => {
    const ref = (i) => [REF, { name: `d${i}` }];
    const $defs = Object.fromEntries(
      times(80, (i) => [`d${i}`, i === 0 ? INT : [ANY_OF, { $: [ref(i - 1), ref(i - 1)] }]]),
    );
    expect(passes('x', [SCOPE, { $defs, $: ref(79) }])).toBe(false);
  });

  test('unique reads each of 100,000 objects once', () => {
    let reads = 0;
    const items = times(100_000, (id) => ({
      get id() {
        return (reads++, id);
      },
      tag: 'x',
    }));
    expect(rtv.is(items, [ARRAY, { unique: true }])).toBe(true);
    expect(reads).toBe(100_000);
    expect(rtv.issues([...items, { tag: 'x', id: 7 }], [ARRAY, { unique: true }])).toMatchObject([
      { code: 'not_unique', path: [100_000] },
    ]);
  });

  test('unique tells apart long items that differ only at one end', () => {
    const long = 'x'.repeat(20_000);
    const items = times(5000, (i) => (i % 2 ? `${long}${1e4 + i}` : { long, id: 1e4 + i }));
    expect(rtv.is([...items, `1${long}`, `2${long}`], [ARRAY, { unique: true }])).toBe(true);
    expect(rtv.is([...items.slice(0, 2), `${long}10001`], [ARRAY, { unique: true }])).toBe(false);
  });

  test('a one-shot iterator is refused unread', () => {
    const iterator = [1, 2].values();
    for (const value of [iterator, { [Symbol.iterator]: () => iterator }])
      expect(passes(value, [rtv.ITERABLE, { $: INT }])).toBe(false);
    expect([...iterator]).toEqual([1, 2]);
  });
});
