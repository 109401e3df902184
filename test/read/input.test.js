// Input as clients really send it: none is lost or misread, and an issue blames the right field.
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const locales = require('rtv-ts/locales');
const { tryRead } = require('rtv-ts/read');
const { cast, clean, codecs, convert, create, decode, withDefaults } = require('rtv-ts/value');
const { checkEverywhere } = require('../support/engines');
const { readEverywhere } = require('../support/readers');

const { ALL_OF, ANY, INT, NUMBER, OPTIONAL, omit, partial, pick, STRING } = rtv;
const o = t.object;
const TEXT = { convert: true };
const query = (text) => new URLSearchParams(text);
function form(text) {
  const data = new FormData();
  for (const entry of query(text)) data.append(...entry);
  return data;
}

/** Rows of `[input, typeset, output]`, read with conversion. */
function testOutputs(rows) {
  test.each(rows)('%#: %p', (input, typeset, value) => {
    expect(readEverywhere(input, typeset, TEXT)).toEqual({ valid: true, value });
  });
}

/** Rows of `[input, typeset, ...issues]`, where an issue is its cause or code, and then its path. */
function testIssues(rows) {
  test.each(rows.map(([input, typeset, ...issues]) => [input, typeset, issues]))(
    '%#: %p is refused',
    (input, typeset, expected) => {
      const { issues } = readEverywhere(input, typeset, TEXT);
      expect(issues?.map(({ code, params, path }) => [params?.cause ?? code, ...path])).toEqual(
        expected,
      );
    },
  );
}

describe('what is let in skips the transform within', () => {
  const orNull = t.transform(t.nullish(t.string()), (text) => text || null);
  const marked = t.transform(t.unknown(), () => 'made');
  testOutputs([
    [{}, partial(o({ note: orNull })), {}],
    [{ note: undefined }, partial(o({ note: orNull })), {}],
    [{ note: null }, partial(o({ note: orNull })), { note: null }],
    [{}, o({ note: orNull }), { note: null }],
    [
      { b: null, c: null },
      o({ a: t.optional(marked), b: t.nullable(marked), c: t.nullish(marked) }),
      { b: null, c: null },
    ],
    [{}, o({ a: t.nullable(marked) }), { a: 'made' }],
    [{}, partial(o({ n: t.int({ default: 1, transform: String }) })), { n: '1' }],
  ]);
});

describe('an object with indexes for keys', () => {
  const lines = o({ line: t.array(o({ qty: t.int({ default: 1 }) })) });
  const pair = t.tuple([t.int({ default: 0 }), t.int()], { $rest: t.int() });
  testOutputs([
    [{ line: { 0: { qty: '7' }, 1: { qty: '8' } } }, lines, { line: [{ qty: 7 }, { qty: 8 }] }],
    [{ line: { 30: { qty: '8' }, 4: { qty: '7' } } }, lines, { line: [{ qty: 7 }, { qty: 8 }] }],
    [{ line: { qty: '7' } }, lines, { line: [{ qty: 7 }] }],
    [{ 0: '1', 1: '2' }, t.set(t.int()), new Set([1, 2])],
    [{ 1: '5', 7: '6' }, pair, [0, 5, 6]],
    [{ 0: '1' }, t.nullable(t.array(t.int())), [1]],
    [{ 2024: '5' }, t.array(t.record(t.string(), t.int())), [{ 2024: 5 }]],
    [{ 0: 'a' }, t.record(t.string(), t.string()), { 0: 'a' }],
  ]);
  testIssues([
    [{ line: { 0: { qty: '7' }, qty: '8' } }, lines, ['invalid_type', 'line']],
    [{ line: { 0: 'x' } }, lines, ['invalid_type', 'line', 0]],
    [{ 3: 'x' }, t.nullable(t.array(t.int())), ['invalid_type', 3]],
  ]);
});

describe('an issue has the index that was sent', () => {
  const row = o({ qty: t.int(), tags: t.optional(t.array(t.int())) });
  const items = (args) => o({ items: t.array(row, args) });
  const blaming = t.refine(items(), () => false, { path: ['items', 1, 'qty'] });
  testIssues([
    [form('items.0.qty=1&items.2.qty=x'), items(), ['invalid_type', 'items', 2, 'qty']],
    [
      query('items[9][qty]=1&items[9][tags][4]=x'),
      items(),
      ['invalid_type', 'items', 9, 'tags', 4],
    ],
    [{ 'items.5.qty': '' }, items({ unique: true }), ['missing', 'items', 5, 'qty']],
    [form('items.1.qty=1&items.4.qty=1'), items({ unique: true }), ['not_unique', 'items', 4]],
    [form('items.0.qty=1&items.2.qty=2'), blaming, ['custom', 'items', 2, 'qty']],
    [
      { body: form('items.3.qty=x') },
      o({ body: items() }),
      ['invalid_type', 'body', 'items', 3, 'qty'],
    ],
    [query('ids.0=1&ids.7=x'), o({ ids: t.set(t.int()) }), ['invalid_type', 'ids', 7]],
  ]);

  test('for the option messages', () => {
    const messages = ({ path }) => path.join('/');
    const { issues } = tryRead(form('items.2.qty=x'), items(), { messages });
    expect(issues[0].message).toBe('items/2/qty');
  });
});

describe('a branch that the tag rules out has no say in nested names', () => {
  const either = (a, b) =>
    t.union([o({ k: t.literal('a'), p: a }), o({ k: t.literal('b'), p: b })]);
  const [counts, ints] = [t.record(t.string(), t.int()), t.array(t.int())];
  const row = o({ n: t.optional(t.int()) });
  testOutputs([
    [query('k=a&p[101]=5'), either(counts, ints), { k: 'a', p: { 101: 5 } }],
    [query('p[0]=5&k=a'), either(counts, ints), { k: 'a', p: { 0: 5 } }],
    [query('p[0]=5&k=b'), either(counts, ints), { k: 'b', p: [5] }],
    [query('k=a&p=x&p.dir=ltr'), either(t.string(), row), { k: 'a', p: 'x' }],
    [
      query('r.0.k=a&r.0.p.0=1&r.1.k=b&r.1.p.0=2'),
      o({ r: t.array(either(counts, ints)) }),
      {
        r: [
          { k: 'a', p: { 0: 1 } },
          { k: 'b', p: [2] },
        ],
      },
    ],
    [query('p[101]=5&p[205]=1'), o({ p: t.union([counts, ints]) }), { p: { 101: 5, 205: 1 } }],
    [query('p[101]=5&p[205]=1'), o({ p: t.union([ints, counts]) }), { p: [5, 1] }],
    [query('p[3].n=1'), o({ p: t.union([row, t.array(row)]) }), { p: [{ n: 1 }] }],
  ]);
  testIssues([
    [query('k=b&p[0].n=1&p[2].n=x'), either(row, t.array(row)), ['invalid_type', 'p', 2, 'n']],
  ]);
});

describe('a field that is sent in two ways', () => {
  const rows = o({ r: t.array(t.int()) });
  testOutputs([
    [query('r[]=3&r[5]=2&r[1]=1&r[]=4'), rows, { r: [1, 2, 3, 4] }],
    [query(`r[${2 ** 53}]=1&r[]=2&r[]=3`), rows, { r: [1, 2, 3] }],
    [query('p=&p.min=1'), o({ p: t.optional(o({ min: t.int() })) }), { p: { min: 1 } }],
  ]);
  testIssues([
    [query('r[1]=1&r[5]=x&r[]=3'), rows, ['invalid_type', 'r', 5]],
    [query('r[1]=1&r[5]=2&r[]=x'), rows, ['invalid_type', 'r', 6]],
    [
      { id: '12' },
      t.intersect([o({ id: t.int() }), o({ id: t.string() })]),
      ['invalid_type', 'id'],
    ],
  ]);
});

describe("a map's key keeps its dots", () => {
  const hosts = (value) => t.record(t.string(), value);
  const flag = o({ on: t.optional(t.boolean()) });
  testOutputs([
    [{ 'a.com': { on: true } }, hosts(flag), { 'a.com': { on: true } }],
    [{ 'a.on': {} }, hosts(flag), { 'a.on': {} }],
    [{ 'a.com': { x: '1' } }, hosts(hosts(t.int())), { 'a.com': { x: 1 } }],
    [{ 'a.com': ['1'], 'b.org': '2' }, hosts(t.array(t.int())), { 'a.com': [1], 'b.org': [2] }],
    [query('a.com.on=1&b.on=0'), hosts(flag), { 'a.com': { on: true }, b: { on: false } }],
    [query('by.a.com.0=1'), o({ by: hosts(t.array(t.int())) }), { by: { 'a.com': [1] } }],
    [{ 'a.b': { on: '1' } }, o({ a: o({ b: flag }) }), { a: { b: { on: true } } }],
  ]);
});

describe('boxes', () => {
  const firmOrNot = t.union([
    o({ firm: t.literal(true), vat: t.string() }),
    o({ firm: t.literal(false), name: t.string() }),
  ]);
  testOutputs([
    [{ topics: false }, o({ topics: t.array(t.string()) }), { topics: [] }],
    [false, t.set(t.literal('a')), new Set()],
    [false, t.array(t.boolean()), [false]],
    [form('name=x'), firmOrNot, { firm: false, name: 'x' }],
    [form('firm=on&vat=1'), firmOrNot, { firm: true, vat: '1' }],
  ]);
  testIssues([
    [{ topics: false }, o({ topics: t.array(t.string(), { min: 1 }) }), ['too_small', 'topics']],
    [form('vat=1'), firmOrNot, ['missing', 'name']],
    [form(''), o({ agree: t.literal(true) }), ['missing', 'agree']],
  ]);
});

describe('scalars', () => {
  testOutputs([
    ['12.0', t.int(), 12],
    ['1200.000', t.int(), 1200],
    ['12.000', t.number(), 12],
    ['−42', t.int(), -42],
    ['４２', t.int(), 42],
    ['1 000', t.int(), 1000],
    ['1\u202f234\u00a0567.5', t.number(), 1234567.5],
    ['1 000', t.bigint(), 1000n],
    ['2024-02-29 10:00Z', t.date(), new Date('2024-02-29T10:00Z')],
    ['2024-02-29 10:00:00.5+01', t.date(), new Date('2024-02-29T09:00:00.5Z')],
    ['2024-02-29T10:00:00-0130', t.date(), new Date('2024-02-29T11:30Z')],
    ['Wed, 21 Oct 2015 07:28:00 GMT', t.date(), new Date('2015-10-21T07:28Z')],
    ['prod\r', t.literal('dev', 'prod'), 'prod'],
    [' prod', t.string({ oneOf: ['dev', 'prod'] }), 'prod'],
    [' a', t.literal('a', ' a'), ' a'],
    [{ k: 'b\r' }, t.union([o({ k: t.literal('a') }), o({ k: t.literal('b') })]), { k: 'b' }],
    ['null', t.nullable(t.int()), null],
    ['null', t.nullable(t.string()), 'null'],
    ['null', t.nullable(t.string({ oneOf: ['a'] })), null],
  ]);
  testIssues([
    ['12.000', t.int(), ['thousands_separator']],
    [' -1.500', INT, ['thousands_separator']],
    ['1.000.000', t.number(), ['thousands_separator']],
    ['12.000', t.bigint(), ['thousands_separator']],
    ['12.000', t.literal(12, 12000), ['not_one_of']],
    ['Mon, 30 Feb 2015 07:28:00 GMT', t.date(), ['invalid_type']],
    ['1 00', t.int(), ['invalid_type']],
    ['5²', t.int(), ['invalid_type']],
    ['2024-02-29 10:00', t.date(), ['no_time_zone']],
    [form('a=null'), o({ a: t.nullable(t.string({ min: 8 })) }), ['too_small', 'a']],
    ['null', t.union([t.string({ min: 8 }), t.literal(null)]), ['too_small']],
  ]);

  test.each(Object.entries(locales))('%s words each cause differently', (_name, messages) => {
    const refused = [
      ['x', t.int()],
      ['1,5', t.int()],
      ['12.000', t.int()],
      [new Response(''), o({ a: t.int() })],
      [Promise.resolve(), o({ a: t.int() })],
      [1, o({ a: t.int() })],
    ];
    const texts = refused.map((each) => tryRead(...each, { ...TEXT, messages }).issues[0].message);
    expect(new Set(texts).size).toBe(refused.length);
  });
});

describe('what stands for the data', () => {
  const paging = o({ page: t.optional(t.int()), search: t.optional(t.string()) });
  const url = new URL('https://example.com/list?page=2&search=tea');
  testOutputs([
    [
      new Headers({ 'If-Match': 'v1', ETAG: 'x' }),
      o({ 'If-Match': t.optional(t.string()), etag: t.string() }),
      { 'If-Match': 'v1', etag: 'x' },
    ],
    [url, paging, { page: 2, search: 'tea' }],
    [url, o({ hostname: t.string() }), { hostname: 'example.com' }],
    [url, t.instance(URL), url],
    [new Request(url), o({ method: t.string() }), { method: 'GET' }],
    [{ photo: new Blob([]) }, o({ photo: t.optional(t.file()) }), {}],
    [{ photo: new File([], 'undefined') }, o({ photo: t.optional(t.file()) }), {}],
  ]);
  testIssues([
    [new Request(url), paging, ['unread_body']],
    [url, o({ search: t.string() }), ['several_values']],
    [{ body: new Response('') }, o({ body: paging }), ['unread_body', 'body']],
    [Promise.resolve({}), paging, ['not_awaited']],
    [new Headers({ 'x-limit': 'many' }), o({ 'X-Limit': t.int() }), ['invalid_type', 'X-Limit']],
    [{ photo: new Blob([]) }, o({ photo: t.file() }), ['missing', 'photo']],
  ]);

  test('a URL is converted with no option, and an issue says what to pass', () => {
    expect(readEverywhere(url, paging).value.page).toBe(2);
    expect(readEverywhere(new Request(url), paging).issues[0].message).toMatch(
      /formData\(\) or json\(\)/,
    );
  });
});

describe('an output passes its own typeset', () => {
  const unique = t.array(o({ id: t.int() }), { unique: true });
  const twins = [
    { id: 1, x: 1 },
    { id: 1, x: 2 },
  ];
  testIssues([
    [twins, unique, ['not_unique', 1]],
    [
      { a: twins, b: 1 },
      t.intersect([o({ a: unique }), o({ a: t.unknown(), b: t.int() })]),
      ['not_unique', 'a', 1],
    ],
  ]);

  test('with its unknown keys kept, the items still differ', () => {
    expect(readEverywhere(twins, unique, { unknownKeys: 'keep' }).value).toEqual(twins);
  });
});

describe('blank and extra fields', () => {
  const site = t.refine(t.string(), (text) => text.includes('.'));
  testOutputs([
    [form('site='), o({ site: t.optional(site) }), {}],
    [form('site='), o({ site: t.optional(t.string()) }), { site: '' }],
    [form('comment=hi&comment.dir=ltr'), o({ comment: t.string() }), { comment: 'hi' }],
    [
      form('a.0=hi&a.0.dir=ltr&b=1&b=2&b.dir=ltr'),
      o({ a: t.array(t.string()), b: t.array(t.int()) }),
      { a: ['hi'], b: [1, 2] },
    ],
    [form('go=1&go.x=3&go.y=4'), o({ go: t.int() }), { go: 1 }],
  ]);
  testIssues([
    [form('site='), o({ site }), ['custom', 'site']],
    [form('site=x'), o({ site: t.optional(site) }), ['custom', 'site']],
    [form('c=hi&c.dir=ltr'), o({ c: t.string() }, { exact: true }), ['unexpected_key', 'c.dir']],
  ]);
});

test('text past max meets no regex and no format', () => {
  const long = 'a'.repeat(100);
  const format = jest.fn(() => false);
  for (const typeset of [
    [
      ALL_OF,
      {
        $: [
          [STRING, { max: 50 }],
          [STRING, { exp: 'b' }],
          [STRING, { format: 'own' }],
        ],
      },
    ],
    [
      ALL_OF,
      {
        $: [
          [STRING, { max: 50 }],
          [STRING, { exp: 'b' }],
        ],
      },
    ],
    [STRING, { max: 50, format: 'own' }],
    t.string({ max: 50, exp: /\d+$/, format: 'email', trim: true }),
  ]) {
    const options = { formats: { own: format } };
    expect(rtv.issues(long, typeset, options).map(({ code }) => code)).toEqual(['too_big']);
    expect(readEverywhere(long, typeset, options).issues.map(({ code }) => code)).toEqual([
      'too_big',
    ]);
  }
  expect(format).not.toHaveBeenCalled();
});

describe('whom a union blames', () => {
  function summaryOf(value, typeset) {
    const summary = rtv.summarize(checkEverywhere(value, typeset).issues);
    expect(rtv.summarize(readEverywhere(value, typeset).issues)).toBe(summary);
    return summary;
  }
  const tagged = (tag, more) => o({ action: t.literal(tag), ...more });
  const needs = (...keys) => Object.fromEntries(keys.map((key) => [key, t.int()]));
  const branches = [
    tagged('revoked'),
    tagged('opened', needs('a', 'b', 'c')),
    tagged('opened', needs('d', 'e', 'f', 'g')),
  ];

  test('a branch with the tag that was sent', () => {
    expect(summaryOf({ action: 'opened' }, t.union(branches))).toMatch(/^a: .*\nb: .*\nc: [^\n]*$/);
  });

  test.each(['M', { type: 'M' }])('its message %j is that of a bad tag', (message) => {
    expect(summaryOf({ action: 'x' }, t.union(branches, { message }))).toBe('action: M');
  });

  test('the refinement of a branch whose type has passed', () => {
    const email = t.refine(t.string({ format: 'email' }), () => false, { message: 'M' });
    expect(summaryOf('a@b.co', t.union([email, t.literal('')]))).toBe('M');
  });
});

test.each([
  ['abc', t.string({ length: 5 }), 'Enter exactly 5 characters'],
  ['abcdef', t.string({ length: 5, exp: /a/ }), 'Enter exactly 5 characters'],
  [[1], t.array(t.int(), { length: 2 }), 'Choose exactly 2 items'],
  ['abc', t.string({ min: 5, max: 6 }), 'Enter at least 5 characters'],
])('%p is worded by its bounds', (value, typeset, message) => {
  expect(readEverywhere(value, typeset, { messages: locales.en }).issues[0].message).toBe(message);
});

describe('a default is reshaped with its shape', () => {
  const shape = { a: t.int(), b: t.int() };
  const fixed = o(shape, { exact: true, default: { a: 1, b: 2 } });
  const made = o(shape, { exact: true, defaultFrom: () => ({ a: 1, b: 2 }) });
  testOutputs([
    [{}, o({ c: pick(fixed, ['a']) }), { c: { a: 1 } }],
    [{}, o({ c: omit(made, ['a']) }), { c: { b: 2 } }],
    [
      {},
      o({ c: pick(t.union([o(shape, { exact: true })], { default: { a: 1, b: 2 } }), ['a']) }),
      { c: { a: 1 } },
    ],
  ]);
});

test('the value operations lose nothing', () => {
  const bad = [OPTIONAL, INT, { min: 5, default: 1 }];
  expect(withDefaults({}, { n: bad, m: [INT, { default: 2 }] })).toEqual({ m: 2 });
  const word = t.string({ max: 9, exp: /^[a-z]*$/, default: 'abc' });
  expect([null, {}, 'A', 'ok'].map((value) => cast(value, word))).toEqual([
    'abc',
    'abc',
    'abc',
    'ok',
  ]);
  expect(create(t.intersect([t.int(), t.int({ default: 5 })]))).toBe(5);
  const nested = (n) => o({ n, inner: o({ n }) });
  expect(create(t.intersect([nested(t.int()), nested(t.int({ default: 5 }))]))).toEqual({
    n: 5,
    inner: { n: 5 },
  });
});

test('the value operations give what they gave in the first release', () => {
  expect(convert({ a: '' }, partial({ a: STRING }))).toEqual({});
  expect(decode(1700000000123.456, [NUMBER, { codec: codecs.date }])).toEqual(
    new Date(1700000000123),
  );
  const value = { m: { a: 1, z: 2 } };
  expect(clean(value, [ALL_OF, { $: [{ m: { a: INT } }, { m: ANY }] }])).toEqual(value);
});
