const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { codecs } = require('rtv-ts/value');
const z = require('zod');
const { awaitEverywhere, readEverywhere } = require('../support/readers');

const { compile, is, issues, lint, recursive } = rtv;
const stored = (typeset) => JSON.parse(JSON.stringify(typeset));
const messages = (value, typeset) => issues(value, typeset).map(({ message }) => message);

describe('every rule applies', () => {
  // prettier-ignore
  test.each([
    ['string', t.string(), ['', 'a'], [1, null, undefined]],
    ['min and exp', t.string({ min: 8, exp: /\d/ }), ['password1'], ['1', 'password']],
    ['max, partial and exp', t.string({ max: 3, partial: 'b', exp: /^A/i }), ['ab'], ['abcd', 'ac', 'b']],
    ['max alone', t.string({ max: 1 }), ['', 'a'], ['ab']],
    ['length', t.string({ length: 1, codePoints: true }), ['😀'], ['', 'ab']],
    ['oneOf and others', t.string({ oneOf: ['a', 'bb', 'c1'], min: 2, exp: /^\D+$/ }), ['bb'], ['a', 'c1', 'dd']],
    ['format', t.string({ format: 'email', max: 6 }), ['a@b.co'], ['', 'ab@b.co']],
    ['number', t.number({ gt: 0, max: Infinity }), [0.5], [0, Infinity, NaN]],
    ['int', t.int({ min: 0.5, max: 2.5 }), [1, 2], [0, 3, 1.5]],
    ['wide int', t.int({ min: -1e300 }), [-5], [2 ** 53]],
    ['int choices', t.int({ oneOf: [1, 2, 4], min: 2, lt: 4 }), [2], [1, 3, 4]],
    ['bigint', t.bigint({ min: 2n, oneOf: [1n, 2n] }), [2n], [1n, 3n, 2]],
    ['boolean', t.boolean(), [false], [0]],
    ['date', t.date({ min: new Date(5) }), [new Date(5)], [new Date(4), new Date(NaN)]],
    ['file', t.file({ max: 1 }), [new Blob(['a'])], [new Blob(['ab'])]],
    ['binary', t.binary({ oneOf: 'Uint8Array', min: 1 }), [new Uint8Array(1)], [new Uint8Array(0), new Int8Array(1)]],
    ['json', t.json(), [{ a: [null] }], [{ a: [undefined] }]],
    ['unknown', t.unknown(), [undefined, 1], []],
    ['never', t.never(), [], [undefined, 1]],
    ['literal', t.literal('a', 1, undefined), ['a', 1, undefined], [null, '1']],
    ['object', t.object({ a: t.int() }, { exact: true }), [{ a: 1 }], [{}, { a: 1, b: 1 }]],
    ['inherited names', t.object({ toString: t.optional(t.int()) }), [{}], [{ toString: 'a' }]],
    ['array', t.array(t.int(), { length: 2, min: 1, unique: true }), [[1, 2]], [[1], [1, 1]]],
    ['tuple', t.tuple([t.int(), t.int()], { min: 1, $rest: t.string() }), [[1], [1, 2, '']], [[], [1, 2, 3]]],
    ['record', t.record(t.string(), t.int(), { max: 1 }), [{}, { '': 1 }], [{ a: '' }, { a: 1, b: 1 }]],
    ['record keys', t.record(t.string({ min: 2 }), t.int(), { min: 1 }), [{ ab: 1 }], [{}, { a: 1 }]],
    ['number keys', t.record(t.int({ min: 1 }), t.int()), [{ 10: 1 }], [{ 0: 1 }, { a: 1 }]],
    ['listed keys', t.record(t.literal('a', 'b'), t.int()), [{ a: 1, b: 2 }], [{ a: 1 }]],
    ['partial listed keys', rtv.partial(t.record(t.literal('a', 'b'), t.int())), [{ a: 1 }], [{ a: '' }]],
    ['map', t.map(t.int(), t.string(), { min: 1 }), [new Map([[1, '']])], [new Map(), new Map([['', '']])]],
    ['set', t.set(t.int(), { length: 1 }), [new Set([1])], [new Set(), new Set([''])]],
    ['union', t.union([t.int(), t.number({ gt: 0 })], { exclusive: true }), [-1, 0.5], [1]],
    ['intersect', t.intersect([t.string(), t.not(t.literal('a'))]), ['b'], ['a', 1]],
    ['optional', t.optional(t.string({ min: 1 })), [undefined, 'a'], [null, '', ['a']]],
    ['nullable', t.nullable([[rtv.INT]]), [null, [1]], [undefined, 1]],
    ['nullish', t.nullish({ a: rtv.INT }), [null, undefined, { a: 1 }], [0]],
    ['recursive', recursive((self) => t.object({ kids: t.array(self) })), [{ kids: [{ kids: [] }] }], [{ kids: [{}] }]],
  ])('%s', (_name, typeset, valid, invalid) => {
    for (const each of [typeset, stored(typeset)]) {
      for (const test of [(value) => is(value, each), compile(each).is]) {
        expect(valid.filter((value) => !test(value))).toEqual([]);
        expect(invalid.filter((value) => test(value))).toEqual([]);
      }
    }
    expect(lint(typeset)).toEqual([]);
  });

  test('a class, a Standard Schema and a format of the user', () => {
    expect(is([new URL('a:b'), 'x'], t.tuple([t.instance(URL), z.string()]))).toBe(true);
    const slug = t.string({ format: 'slug', oneOf: ['a', 'B'], default: 'a' });
    const formats = { slug: (text) => /^[a-z]+$/.test(text) };
    expect(['a', 'B'].map((text) => is(text, slug, { formats }))).toEqual([true, false]);
  });

  test('rules that need two types read as those of one', () => {
    const password = t.string({ min: 8, exp: /\d/, trim: true, description: 'A secret' });
    expect(messages('a', password)).toEqual([
      'expected a string of at least 8 characters',
      'expected a string matching /\\d/',
    ]);
    expect(messages(1, password)).toEqual(['expected a string, got a number']);
    expect(toJsonSchema(password)).toEqual({
      $schema: expect.any(String),
      type: 'string',
      minLength: 8,
      pattern: '\\d',
      description: 'A secret',
    });
    expect(readEverywhere(' password1 ', password).value).toBe('password1');
    const worded = t.string({ length: 2, exp: /\d/, message: { length: 'Two', exp: 'A digit' } });
    expect(messages('a', worded)).toEqual(['Two', 'A digit']);
  });

  test('a read fills, converts and decodes', () => {
    const query = t.object({
      page: t.int({ min: 1, default: 1 }),
      sort: t.optional(t.literal('asc', 'desc')),
      id: t.string({ codec: codecs.bigint }),
      tags: t.transform(t.string(), (text) => text.split(',')),
    });
    const { value } = readEverywhere(new URLSearchParams('id=7&tags=a,b&sort='), query);
    expect(value).toStrictEqual({ page: 1, id: 7n, tags: ['a', 'b'] });
  });
});

// prettier-ignore
test.each([
  [() => t.int({ mni: 1 }), 't.int: it takes no "mni"; did you mean'],
  [() => t.int({ min: '1' }), 't.int: min: expected a number, got a string'],
  [() => t.int({ min: 2, max: 1 }), 'min is greater than max'],
  [() => t.int({ gt: 1, lt: 2 }), 'no safe integer'],
  [() => t.int({ min: 1, max: 4, multipleOf: 5 }), 'no safe integer'],
  [() => t.number({ gt: 1, max: 1 }), 'no number'],
  [() => t.int({ min: 1, default: 0 }), 'the default breaks'],
  [() => t.int({ default: 1, defaultFrom: () => 1 }), 'not both'],
  [() => t.string({ oneOf: ['a'], min: 2 }), 'nothing in oneOf'],
  [() => t.string({ length: 1, min: 2 }), 'length is not between'],
  [() => t.string({ partial: 'abc', max: 2 }), 'partial is longer'],
  [() => t.string({ version: 4 }), 'version needs'],
  [() => t.string({ exp: '(' }), 't.string: exp:'],
  [() => t.bigint({ min: 2n, max: 1 }), 'min is greater'],
  [() => t.date({ min: '2024-01-02', max: '2024-01-01' }), 'min is greater'],
  [() => t.date({ min: '2024-01-02T10:00' }), 'no time zone'],
  [() => t.date({ max: 'soon' }), 'max is no valid date'],
  [() => t.file({ mime: 'png' }), 't.file: mime'],
  [() => t.literal(), 'at least one value'],
  [() => t.literal(true, { message: 'Accept the terms' }), 'takes only values'],
  [() => t.literal('a', 'b', { default: 'a' }), 'takes only values'],
  [() => t.object({ a: undefined }), 't.object: a: undefined is not a typeset'],
  [() => t.object({}, { exact: true, $rest: t.int() }), 'exact refuses'],
  [() => t.array(t.int(), { min: 1, default: [] }), 't.array: default'],
  [() => t.tuple([t.int()], { min: 2 }), 'number of positions'],
  [() => t.union([t.int(), 'STRNG']), 'list.1: "STRNG" is not a type'],
  [() => t.union(t.object({ a: t.int() })), 'got one typeset'],
  [() => t.union(t.string()), 'got one typeset'],
  [() => t.record(t.string({ trim: true }), t.int()), 'leaves keys as they are'],
  [() => t.record(t.intersect([t.literal('a', 'b'), t.not(t.literal('a'))]), t.int()), 'use t.exclude'],
  [() => t.record(t.date(), t.int()), 'a key must be'],
  [() => t.record(t.union([t.literal('a'), t.int()]), t.int()), 'list all of the keys'],
])('throws at once: %s', (build, message) => {
  expect(build).toThrow(message);
});

test('a literal may be an object that looks like arguments, alone or among objects', () => {
  const [yes, no] = [{ message: 'yes' }, { message: 'no' }];
  const literals = [t.literal(no), t.literal(yes, no), t.literal(1, no, 2)];
  expect(literals.map((literal) => is({ message: 'no' }, literal))).toEqual([true, true, true]);
});

describe('refine', () => {
  const form = t.object({ password: t.string(), again: t.string() });
  const matching = ({ password, again }) => password === again;

  test.each([form, t.object(form[1].$, { message: 'Bad form' }), t.refine(form, () => true)])(
    'reports its message at its path (%#)',
    (typeset) => {
      const outer = { user: t.refine(typeset, matching, { message: 'Differ', path: ['again'] }) };
      const value = { user: { password: 'a', again: 'b' } };
      const expected = [{ code: 'custom', path: ['user', 'again'], message: 'Differ' }];
      expect(issues(value, outer)).toMatchObject(expected);
      expect(compile(outer).issues(value)).toMatchObject(expected);
      expect(readEverywhere(value, outer).issues).toMatchObject(expected);
      expect(is({ user: { password: 'a', again: 'a' } }, outer)).toBe(true);
    },
  );

  const outage = new Error('connect ECONNREFUSED');
  const fail = () => {
    throw outage;
  };

  test.each([fail, async () => fail(), () => Promise.reject(outage)])(
    'keeps its message and its path when the test throws (%#)',
    async (test) => {
      const found = async (options) =>
        (await awaitEverywhere(1, t.refine('INT', test, options))).issues;
      expect(await found({ message: 'No', path: ['a'] })).toMatchObject([
        { message: 'No', path: ['a'] },
      ]);
      expect(await found({ path: ['a'] })).toMatchObject([
        { message: outage.message, path: ['a'] },
      ]);
      expect(await found()).toMatchObject([{ message: outage.message, path: [] }]);
    },
  );

  test('keeps what the test threw as the cause of the root cause', () => {
    expect(rtv.check(1, t.refine('INT', fail, { message: 'No' })).rootCause.cause).toBe(outage);
  });

  test('fails on anything falsy, and gets only values of its type', () => {
    const test = jest.fn((user) => user.name);
    const named = t.refine(t.object({ name: t.optional(t.string()) }), test);
    expect([{}, null, { name: 'a' }].map((user) => is(user, named))).toEqual([false, false, true]);
    expect(test).toHaveBeenCalledTimes(2);
  });

  test.each([async (name) => name !== 'ada', (name) => Promise.resolve(name !== 'ada')])(
    'may wait in a read (%#)',
    async (isFree) => {
      const name = t.refine(t.string({ trim: true }), isFree, { message: 'Taken' });
      expect((await awaitEverywhere(' ada', name)).issues).toMatchObject([{ message: 'Taken' }]);
      expect((await awaitEverywhere('bob', name)).value).toBe('bob');
    },
  );
});
