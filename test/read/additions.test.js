// What real schemas say: coerce, preprocess, pipe, fallback, refinements with needs, and onError.
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { toJsonSchema } = require('rtv-ts/json-schema');
const locales = require('rtv-ts/locales');
const { read, reader, tryRead } = require('rtv-ts/read');
const { fromTemplate } = require('rtv-ts/template');
const { cast, create } = require('rtv-ts/value');
const { checkEverywhere, issuesIn, passes, testTable } = require('../support/engines');
const { awaitEverywhere, readEverywhere, waysToRead } = require('../support/readers');

const o = t.object;
const TEXT = { convert: true };
const query = (text) => new URLSearchParams(text);
const fail = () => {
  throw new Error('down');
};
const split = (text) => text.split(',');
const outline = ({ issues }) => issues.map(({ message, path }) => [...path, message].join(' '));

/** Rows of `[input, typeset, output, options?]`. */
function testOutputs(rows) {
  test.each(rows.map((row) => [...row, undefined].slice(0, 4)))(
    '%#: %p',
    async (input, typeset, value, options) => {
      expect(readEverywhere(input, typeset, options)).toEqual({ valid: true, value });
      expect(await awaitEverywhere(input, typeset, options)).toEqual({ valid: true, value });
    },
  );
}

const pathsIn = (...given) =>
  readEverywhere(...given).issues?.map(({ code, path }) => [code, ...path]);

describe('convert', () => {
  const number = t.coerce(t.int());
  testOutputs([
    [{ a: '1' }, o({ a: number }), { a: 1 }],
    [{ a: '', b: ' ' }, o({ a: t.optional(number), b: t.coerce(t.int({ default: 2 })) }), { b: 2 }],
    [
      { a: '1', 'b.0': 'on' },
      t.coerce(o({ a: t.int(), b: t.array(t.boolean()) })),
      { a: 1, b: [true] },
    ],
    ['1', t.nullable(number), 1],
    [{ k: '2' }, t.union([1, 2].map((n) => o({ k: t.coerce(t.literal(n)) }))), { k: 2 }],
    [['1'], t.array(number, { unique: true }), [1]],
    [{ a: '' }, o({ a: t.optional(t.string({ convert: false, default: 'x' })) }), { a: '' }, TEXT],
  ]);

  test('the nearest wins, over the option too', () => {
    const typeset = o({
      a: t.int({ convert: false }),
      b: t.with(o({ c: t.int(), d: number }), { convert: false }),
    });
    expect(pathsIn({ a: '1', b: { c: '1', d: '1' } }, typeset, TEXT)).toEqual([
      ['invalid_type', 'a'],
      ['invalid_type', 'b', 'c'],
    ]);
    expect(pathsIn({ a: '1', b: '1' }, o({ a: number, b: t.int() }))).toEqual([
      ['invalid_type', 'b'],
    ]);
  });
});

describe('preprocess', () => {
  const ids = t.preprocess(split, t.array(t.coerce(t.int())));
  testOutputs([
    ['1,2', ids, [1, 2]],
    [query('ids='), o({ ids: t.optional(ids) }), {}],
    [{}, o({ ids: t.optional(ids, { default: [1] }) }), { ids: [1] }],
    [
      query('a='),
      o({ a: t.preprocess((text) => `<${text}>`, t.string({ default: 'x' })) }),
      { a: '<>' },
    ],
    [
      { a: '' },
      o({ a: t.preprocess((text) => text || undefined, t.int({ default: 3 })) }),
      { a: 3 },
    ],
    [
      query('a='),
      o({
        a: t.nullable(t.preprocess((text) => (text === '' ? null : text), t.nullable(t.int()))),
      }),
      { a: null },
    ],
    [query('n=1'), t.preprocess((form) => ({ m: form.get('n') }), o({ m: t.int() })), { m: 1 }],
    [
      'a',
      t.preprocess(
        (x) => `${x}1`,
        t.preprocess((x) => `${x}2`, t.string()),
      ),
      'a12',
    ],
    [' A', ['STRING', { preprocess: (x) => `${x}B `, trim: true, case: 'lower' }], 'ab'],
    [
      { k: 'B' },
      t.union(['a', 'b'].map((k) => o({ k: t.preprocess((x) => x.toLowerCase(), t.literal(k)) }))),
      { k: 'b' },
    ],
  ]);

  test('runs once, and a rule around it judges what it made', () => {
    const change = jest.fn((text) => text.toLowerCase());
    const typeset = t.array(t.preprocess(change, t.string()), { unique: true });
    expect(tryRead(['a', 'A'], typeset).issues).toMatchObject([{ code: 'not_unique' }]);
    expect(change).toHaveBeenCalledTimes(2);
  });

  test('may wait, and what it throws is an issue', async () => {
    const typeset = o({ a: t.preprocess(async (text) => JSON.parse(text), t.int()) });
    expect((await awaitEverywhere({ a: '1' }, typeset)).value).toEqual({ a: 1 });
    expect((await awaitEverywhere({ a: '{' }, typeset)).issues).toMatchObject([
      { code: 'custom', path: ['a'] },
    ]);
  });
});

describe('pipe', () => {
  const json = t.pipe(
    t.transform(t.string(), JSON.parse, { message: 'Not JSON' }),
    o({ n: t.int({ default: 1 }) }),
  );
  testOutputs([
    ['{"x":1}', json, { n: 1 }],
    [' 1 ', t.pipe(t.string({ trim: true }), t.coerce(t.int({ transform: (n) => n + 1 }))), 2],
    [{}, o({ a: t.optional(json) }), {}],
    [{ a: '{}' }, t.intersect([o({ a: t.string() }), o({ a: json })]), { a: { n: 1 } }],
    [
      '["[]"]',
      t.recursive((self) => t.pipe(t.transform(t.string(), JSON.parse), t.array(self))),
      [[]],
    ],
  ]);

  test('its issues have the same path', () => {
    expect(pathsIn({ a: '{"n":"x"}' }, o({ a: json }))).toEqual([['invalid_type', 'a', 'n']]);
    expect(outline(readEverywhere({ a: 'secret' }, o({ a: json })))).toEqual(['a Not JSON']);
  });

  test('a reader and lint look into it', () => {
    const typeset = ['STRING', { pipe: ['STRING', { min: 8, exp: 'a' }] }];
    expect(() => reader(typeset)).toThrow('"/1/pipe/1/min"');
    expect(rtv.lint(typeset)).toMatchObject([{ code: 'overridden_argument' }]);
  });
});

describe('fallback', () => {
  const page = t.int({ min: 1, fallback: 1, transform: (n) => n * 10 });
  testOutputs([
    [query('a=x&b=0&d=2'), o({ a: page, b: page, c: page, d: page }), { a: 1, b: 1, c: 1, d: 20 }],
    [{ b: 'x' }, o({ a: t.optional(page), b: t.optional(page) }), { b: 1 }],
    [{ a: 'x' }, o({ a: t.optional(t.int(), { fallback: undefined }) }), {}],
    ['x', t.nullable(t.int(), { fallback: null }), null],
    [1, t.int({ transform: fail, fallback: 0 }), 0],
    [
      { a: 1 },
      t.union([o({ a: t.int({ transform: fail, fallback: 0 }) }), o({ b: t.int() })]),
      { a: 0 },
    ],
    [['x', 2], t.array(page, { unique: true }), [1, 20]],
    [{ a: 'x' }, t.intersect([o({ a: t.unknown() }), o({ a: page })]), { a: 1 }],
    ['x', t.union([page, t.string()]), 'x'],
    [1, t.with(t.preprocess(fail, t.int()), { fallback: 0 }), 0],
    [
      1,
      t.with(
        t.refine(t.int(), () => false),
        { fallback: 0 },
      ),
      0,
    ],
    [{ a: 'x' }, t.refine(o({ a: page }), ({ a }) => a === 1), { a: 1 }],
  ]);

  test('is a fresh copy, and does not hide what is too deep or a test around it', () => {
    const list = t.array(t.array(t.int()), { fallback: [] });
    expect(read(1, list)).not.toBe(read(1, list));
    expect(pathsIn([[1]], list, { maxDepth: 1 })).toEqual([['too_deep', 0]]);
    expect(
      pathsIn(
        5,
        t.refine(page, () => false),
      ),
    ).toEqual([['custom']]);
  });
});

test('a check ignores all four', () => {
  const typeset = t.int({ convert: true, preprocess: fail, pipe: t.never(), fallback: 0 });
  expect([1, '1'].map((value) => passes(value, typeset))).toEqual([true, false]);
  expect([create(typeset), cast('2', typeset)]).toEqual([0, 2]);
});

describe('refinements', () => {
  const fields = o({
    name: t.string({ min: 1 }),
    password: t.string({ min: 3 }),
    again: t.string(),
  });
  const differ = { message: 'Differ', path: ['again'], needs: ['password', 'again'] };
  const same = ({ password, again }) => password === again;
  const signup = t.refine(fields, same, differ);
  const bad = { name: '', password: 'abc', again: 'x' };

  function everywhere(value, typeset) {
    const found = outline(readEverywhere(value, typeset));
    expect(outline(checkEverywhere(value, typeset))).toEqual(found);
    return found.map((text) => text.split(' ', 2).join(' '));
  }

  test.each([
    ['a shape', signup],
    [
      'another refinement',
      t.refine(
        t.refine(fields, () => true),
        same,
        differ,
      ),
    ],
    ['an intersection', t.refine(t.intersect([fields, o({ name: t.string() })]), same, differ)],
    ['a shape with a message', t.refine(t.with(fields, { message: { type: 'M' } }), same, differ)],
  ])('with needs, one on %s runs whatever the other keys did', (_name, typeset) => {
    expect(everywhere(bad, typeset)).toEqual(['name expected', 'again Differ']);
    expect(everywhere({ ...bad, password: '' }, typeset)).toEqual([
      'name expected',
      'password expected',
    ]);
    expect(everywhere(1, typeset)).toHaveLength(1);
  });

  test('with needs, it sees converted keys, and runs after another has refused', async () => {
    const range = o({ from: t.int(), to: t.int(), note: t.refine(t.string(), async () => false) });
    const ordered = t.refine(range, ({ from, to }) => from < to, {
      message: 'A',
      needs: ['from', 'to'],
    });
    const typeset = t.refine(ordered, ({ to }) => to !== 9, { message: 'B', needs: ['to'] });
    const { issues } = await awaitEverywhere(query('from=10&to=9&note=x'), typeset);
    expect(issues.map(({ message }) => message).slice(1)).toEqual(['A', 'B']);
  });

  test('superRefine reports any number of issues, in a check too', () => {
    const typeset = t.superRefine(t.array(t.int()), (list, { report }) =>
      list.forEach((n, i) => n < 0 && report('Negative', { path: [i], params: { index: i } })),
    );
    expect(everywhere({ a: [-1, 1, -1] }, o({ a: typeset }))).toEqual(['a 0', 'a 2']);
    expect(readEverywhere([-1], typeset).issues[0]).toEqual({
      code: 'custom',
      path: [0],
      message: 'Negative',
      params: { index: 0 },
    });
    expect(passes([1], typeset)).toBe(true);
    expect(tryRead([-1, -1, -1], typeset, { maxIssues: 2 }).issues.at(-1).code).toBe(
      'too_many_issues',
    );
  });

  test('on the output, only a read runs it', () => {
    const list = t.transform(t.string(), split);
    const short = t.refine(o({ a: list }), ({ a }) => a.length < 2, {
      on: 'output',
      message: 'Long',
      path: ['a'],
    });
    expect(outline(readEverywhere({ a: 'x,y' }, short))).toEqual(['a Long']);
    expect([read({ a: 'xy' }, short), passes({ a: 'x,y' }, short)]).toEqual([{ a: ['xy'] }, true]);
    expect(() => t.partial(short)).toThrow("pass { validator: 'keep' }");
    expect(read({ a: 'x,y' }, t.partial(short, { validator: 'drop' }))).toEqual({ a: ['x', 'y'] });
  });

  test('text stands for a message', () => {
    expect(
      everywhere(
        1,
        t.refine(t.int(), () => false, 'No'),
      ),
    ).toEqual(['No']);
  });
});

describe('onError', () => {
  const down = new Error('down');
  const outage = () => Promise.reject(down);
  const within = (typeset) => o({ rows: t.array(o({ a: typeset })) });

  test.each([
    ['a refinement', t.refine(t.int(), outage)],
    ['one with a message', t.refine(t.int(), outage, 'Taken')],
    ['superRefine', t.superRefine(t.int(), outage)],
    ['a transform', t.transform(t.int(), outage, { message: 'M' })],
    ['preprocess', t.preprocess(outage, t.int())],
    ['a function under a fallback', t.int({ transform: outage, fallback: 0 })],
    ['a branch that loses', t.union([t.refine(t.int(), outage), t.int()])],
  ])('is told of %s, and can end the read', async (_name, typeset) => {
    const input = query('rows.3.a=1');
    const onError = jest.fn();
    await awaitEverywhere(input, within(typeset), { onError });
    expect(onError.mock.calls).toEqual(Array(4).fill([down, { path: ['rows', 3, 'a'] }]));
    for (const onError of [fail, async () => fail()])
      for (const way of waysToRead(within(typeset), { onError }).waiting)
        await expect(way(input)).rejects.toThrow('down');
  });

  test('may return a promise, which only an async read waits for', async () => {
    const typeset = o({ a: t.refine(t.int(), fail), b: t.int() });
    const { issues } = readEverywhere({ a: 1 }, typeset, { onError: outage });
    expect(issues.map(({ path }) => path)).toEqual([['a'], ['b']]);
    const waited = await awaitEverywhere({ a: 1 }, typeset, { onError: async () => {} });
    expect(waited.issues).toEqual(issues);
  });

  test('is not told of a refusal', () => {
    const refusals = [
      t.refine(t.int(), () => false),
      t.refine(t.int(), () => false, 'M'),
      t.superRefine(t.int(), (_n, { report }) => report('M')),
    ];
    expect(readEverywhere([1, 1, 1], t.tuple(refusals), { onError: fail }).issues).toHaveLength(3);
    expect(() => tryRead(1, t.refine(t.int(), fail), { onError: fail })).toThrow('down');
  });
});

describe('builders', () => {
  const Size = { Small: 0, Large: 1, 0: 'Small', 1: 'Large' };
  const profile = o({
    role: t.enum(['a', 'b'], { default: 'a' }),
    inner: o({ n: t.optional(t.int({ default: 1 })) }, { default: {} }),
  });
  testOutputs([
    [{}, o({ a: t.nullable(t.string(), { default: null }) }), { a: null }],
    [{}, o({ a: t.with(t.int(), { default: 1 }) }), { a: 1 }],
    ['1', t.enum(Size), 1, TEXT],
    [{}, t.partial(profile), { role: 'a', inner: { n: 1 } }],
    [{}, t.partial(profile, { defaults: 'drop' }), {}],
    [{ inner: {} }, t.partial(profile, { defaults: 'drop' }), { inner: { n: 1 } }],
    [{ inner: {} }, t.deepPartial(profile, { defaults: 'drop' }), { inner: {} }],
    [
      {},
      t.partial(o({ a: t.recursive((self) => t.array(self, { default: [] })) }), {
        defaults: 'drop',
      }),
      {},
    ],
    [
      {},
      o({ ...t.shapeOf(t.refine(profile, fail)), x: t.int({ default: 2 }) }),
      { role: 'a', inner: { n: 1 }, x: 2 },
    ],
    [query('a='), o({ a: t.exactOptional(t.int()) }), {}],
  ]);

  testTable([
    [o({ a: t.exactOptional(t.int()) }), [{}, { a: 1 }], [{ a: undefined }, { a: null }]],
    [
      t.template('option${A | B}-${number}'),
      ['optionA-1', 'optionB-2.5'],
      ['optionC-1', 'optionA-'],
    ],
    [t.string({ format: 'local-time' }), ['10:00', '23:59:59.5'], ['24:00', '10:00Z', '10']],
    [t.string({ format: 'month' }), ['2024-02'], ['2024-13', '2024-02-01']],
    [t.string({ format: 'week' }), ['2024-W01', '2020-W53', '2026-W53'], ['2024-W53', '2024-W00']],
    [
      t.string({ format: 'url', schemes: ['https', 'postgres', 'mailto'] }),
      ['HTTPS://a.example', 'postgres://u:p@db:5432/app', 'mailto:a@b.example'],
      ['http://a.example', 'https:a', 'postgres://', 'javascript:alert(1)', 'https'],
    ],
  ]);

  test.each([
    [() => o({ a: t.string }), 't.object: a: t.string is a builder; call it'],
    [() => t.array(t.int), 't.int is a builder'],
    [() => t.literal(true, { message: 'x' }), 't.enum'],
    [() => t.enum([]), 'the values'],
    [() => t.with(t.int(), { mni: 1 }), 'it takes no "mni"'],
    [() => t.pipe(t.int(), 'STRNG'), 'the second'],
    [() => t.preprocess(t.int(), split), 'the change'],
    [() => t.refine(profile, fail, { needs: ['rol'] }), 'no key "rol"'],
    [() => t.refine(profile, fail, { needs: ['role'], on: 'output' }), 'not both'],
    [() => t.string({ schemes: ['https'] }), 'needs format'],
    [() => t.shapeOf(t.int()), 'one object'],
    [() => t.partial(profile, { defaults: true }), "{ defaults: 'drop' }"],
    [() => t.pick(t.pipe(profile, profile), ['role']), 'its pipe was written for the old shape'],
    [() => reader(profile, { onError: 1 }), 'Invalid option onError'],
  ])('%s throws', (build, message) => expect(build).toThrow(message));

  test('lint reports a builder that was not called, and no use of the additions', () => {
    expect(rtv.lint({ a: t.string })).toMatchObject([
      { path: ['a'], message: expect.stringContaining('t.string()') },
    ]);
    const later = async () => true;
    const all = [
      t.exactOptional(t.coerce(t.int())),
      t.int({ fallback: 0, preprocess: Number }),
      t.refine(t.int(), later, { on: 'output' }),
    ];
    expect(rtv.lint({ ...all })).toEqual([]);
    expect(rtv.lint(['INT', { convert: 1, preprocess: 1 }])).toHaveLength(2);
  });

  test.each(['local-time', 'month', 'week'])('%s can be created, exported and worded', (format) => {
    const typeset = t.string({ format });
    expect(create(typeset)).toMatch(new RegExp(toJsonSchema(typeset).pattern));
    for (const messages of Object.values(locales)) {
      const words = [typeset, t.string({ exp: /a/ })].map(
        (each) => rtv.issues('', each, { messages })[0].message,
      );
      expect(words[0]).not.toBe(words[1]);
    }
  });

  test('schemes are created, exported and worded', () => {
    const typeset = t.string({ format: 'url', schemes: ['git+ssh'] });
    expect(tryRead('https://a.example', typeset).issues[0].message).toBe(
      'expected a string in url format, with the scheme "git+ssh"',
    );
    expect(create(typeset)).toMatch(new RegExp(toJsonSchema(typeset).pattern, 'u'));
    for (const messages of Object.values(locales))
      expect(rtv.issues('http://a.example', typeset, { messages })[0].message).toContain(
        'git+ssh:',
      );
  });
});

test.each([
  [t.coerce(t.date()), { type: 'string', format: 'date-time' }, undefined],
  [t.preprocess(split, t.boolean()), { type: 'boolean' }, { type: 'boolean' }],
  [
    t.pipe(t.transform(t.string(), JSON.parse), t.boolean()),
    { type: 'string' },
    { type: 'boolean' },
  ],
  [t.boolean({ fallback: false }), { type: 'boolean' }, { type: 'boolean' }],
  [['BOOLEAN', { fallback: null }], { type: 'boolean' }, { type: ['boolean', 'null'] }],
  [
    t.with(t.boolean(), { description: 'D' }),
    { type: 'boolean', description: 'D' },
    { type: 'boolean', description: 'D' },
  ],
  [t.exactOptional(t.boolean()), { type: 'boolean' }, { type: 'boolean' }],
])('%# is exported on both sides', (typeset, input, output) => {
  const sideOf = (io) => toJsonSchema(o({ a: typeset }), { io }).properties.a;
  expect(sideOf('input')).toEqual(input);
  if (output) expect(sideOf('output')).toEqual(output);
});

test.each(['$and', '$or'])("%s lists every failed predicate's issue", (name) => {
  const typeset = fromTemplate({ [name]: ['$string', { $int: { $min: 9 } }] });
  expect(issuesIn(5, typeset)).toEqual([['invalid_type'], ['too_small']]);
  expect(pathsIn(5, typeset)).toEqual([['invalid_type'], ['too_small']]);
});

test('a CUSTOM type can ask for its path', () => {
  const paths = [];
  const types = { spy: (_value, _args, { path }) => void paths.push(path.join('.')) };
  const shared = { b: 1 };
  const typeset = { a: t.array(t.nullable({ b: ['CUSTOM', { name: 'spy' }] })) };
  checkEverywhere({ a: [shared, null, shared] }, typeset, { types });
  readEverywhere({ a: [shared, null, shared] }, typeset, { types });
  expect(paths.length).toBeGreaterThan(12);
  expect(paths).toEqual(paths.map((_path, i) => (i % 2 ? 'a.2.b' : 'a.0.b')));
});
