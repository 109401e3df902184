const { inspect } = require('node:util');
const rtv = require('rtv-ts');
const { compileReader, read, readAsync, reader, tryReadAsync } = require('rtv-ts/read');
const { codecs, decode } = require('rtv-ts/value');
const z = require('zod');
const { generated } = require('../support/engines');
const { awaitEverywhere, readEverywhere, waysToRead } = require('../support/readers');
const { deepFreeze, nest, thrownBy } = require('../support/samples');

const {
  ALL_OF,
  ANY,
  ANY_OF,
  ARRAY,
  BIGINT,
  BOOLEAN,
  CUSTOM,
  DATE,
  EXPECTED,
  FILE,
  FINITE,
  HASH_MAP,
  INT,
  MAP,
  NULL,
  OBJECT,
  OPTIONAL,
  partial,
  recursive,
  SAFE_INT,
  SET,
  STRING,
  TUPLE,
} = rtv;

const query = (text) => new URLSearchParams(text);
function form(text, files = {}) {
  const data = new FormData();
  for (const [key, value] of [...query(text), ...Object.entries(files)]) data.append(key, value);
  return data;
}
const tag = (oneOf, more) => [STRING, { oneOf, ...more }];
const TEXT = { convert: true };

/** Rows of `[input, typeset, output, options?]`. */
function testOutputs(rows) {
  test.each(rows.map((row) => [...row, undefined].slice(0, 4)))(
    '%p under %j',
    (input, typeset, value, options) => {
      expect(readEverywhere(input, typeset, options)).toStrictEqual({ valid: true, value });
    },
  );
}

const issuesIn = (...args) =>
  readEverywhere(...args).issues?.map(({ code, path }) => [code, ...path]);

describe('the steps', () => {
  testOutputs([
    [
      { email: ' Ada@B.example ', z: 1 },
      { email: [STRING, { trim: true, case: 'lower', format: 'email' }] },
      { email: 'ada@b.example' },
    ],
    [
      {},
      {
        a: [INT, { default: 1 }],
        b: [OPTIONAL, INT],
        c: [STRING, { case: 'upper', default: 'c' }],
      },
      { a: 1, c: 'c' },
    ],
    [
      { a: undefined, b: null },
      { a: [OPTIONAL, INT], b: [EXPECTED, INT, { default: 1 }] },
      { a: undefined, b: null },
    ],
    [
      {},
      { o: [OBJECT, { $: { n: [INT, { defaultFrom: () => 4 }] }, default: {} }] },
      { o: { n: 4 } },
    ],
    [
      { id: '12' },
      { id: [STRING, { codec: codecs.bigint, transform: (id) => id + 1n }] },
      { id: 13n },
    ],
    [{ a: 1, z: 1 }, [OBJECT, { $: { a: INT }, transform: Object.keys }], ['a']],
    [{ a: 1, z: 1 }, { a: INT }, { a: 1, z: 1 }, { unknownKeys: 'keep' }],
    [
      { o: { z: 1 }, l: [{ z: 1 }], s: { z: 1 } },
      { o: OBJECT, l: ARRAY, s: false },
      { o: { z: 1 }, l: [{ z: 1 }], s: { z: 1 } },
    ],
    [{ a: '1', b: '2', z: 1 }, [ALL_OF, { $: [{ a: INT }, { b: INT }] }], { a: 1, b: 2 }, TEXT],
    [
      { o: { a: 1, b: 1, z: 1 } },
      [ALL_OF, { $: [{ o: { a: INT } }, { o: { b: INT } }] }],
      { o: { a: 1, b: 1 } },
    ],
    [{ a: 1, z: 1 }, [ALL_OF, { $: [{ a: INT }, [HASH_MAP, { $values: INT }]] }], { a: 1, z: 1 }],
    [
      { a: 1, x1: '1', z: 1 },
      [OBJECT, { $: { a: INT }, $patterns: { '^x': INT } }],
      { a: 1, x1: 1 },
      TEXT,
    ],
    [
      { a: ' x ', b: 1, z: 1 },
      [ALL_OF, { $: [z.object({ a: z.string().trim() }), { b: INT }] }],
      { a: 'x', b: 1 },
    ],
    [{}, { a: z.string().default('x'), b: z.string().optional() }, { a: 'x' }],
    [[1], [TUPLE, { $: [INT, [INT, { default: 2 }]] }], [1, 2]],
    [
      { kind: ' B ' },
      [ANY_OF, { $: [{ kind: tag('a') }, { kind: tag('b', { trim: true, case: 'lower' }) }] }],
      { kind: 'b' },
    ],
  ]);

  test('an instance under a shape becomes plain data, and its input is left alone', () => {
    class User {
      hash = 'secret';
      get id() {
        return '1';
      }
    }
    expect(read(deepFreeze(new User()), { id: INT }, TEXT)).toStrictEqual({ id: 1 });
  });

  test('a rule that spans members judges them as they were read', () => {
    expect(issuesIn(['1', '01'], [ARRAY, { $: INT, unique: true }], TEXT)).toEqual([
      ['not_unique', 1],
    ]);
    expect(issuesIn(['1', '01'], [SET, { $values: INT, min: 2 }], TEXT)).toEqual([['too_small']]);
    expect(
      issuesIn(' a ', [
        ALL_OF,
        {
          $: [
            [STRING, { min: 3 }],
            [STRING, { trim: true }],
          ],
        },
      ]),
    ).toEqual([['too_small']]);
    expect(issuesIn('1', [ALL_OF, { $: [STRING, INT] }], TEXT)).toEqual([['invalid_type']]);
  });

  test('a codec or transform that throws is an issue among the others', () => {
    const fail = () => {
      throw new Error('no');
    };
    const typeset = {
      a: INT,
      b: [INT, { transform: fail }],
      c: [ANY_OF, { $: [NULL, { d: [STRING, { codec: codecs.date }] }] }],
      e: INT,
    };
    expect(issuesIn({ b: 1, c: { d: 'x' } }, typeset)).toEqual([
      ['missing', 'a'],
      ['custom', 'b'],
      ['custom', 'c', 'd'],
      ['missing', 'e'],
    ]);
  });

  test('what cannot hold its decoded members is refused', () => {
    const id = [STRING, { codec: codecs.bigint }];
    const keys = new Map([
      ['1', 1],
      ['01', 2],
    ]);
    expect(issuesIn(keys, [MAP, { $keys: id }])).toEqual([['custom']]);
    expect(
      issuesIn(Object.assign(new Error(), { id: '1' }), ['ANY_OBJECT', { $: { id } }]),
    ).toEqual([['custom']]);
  });

  test('a CUSTOM type checks its children as they are', () => {
    const types = { pair: (value, _args, context) => context.check(value.n, INT, 'n') };
    expect(issuesIn({ n: '1' }, [CUSTOM, { name: 'pair' }], { types, ...TEXT })).toEqual([
      ['invalid_type', 'n'],
    ]);
  });
});

describe('text', () => {
  const optional = {
    n: [OPTIONAL, INT],
    s: [OPTIONAL, STRING],
    e: [OPTIONAL, STRING, { format: 'email' }],
  };
  testOutputs([
    [query('n=&s=&e='), optional, { s: '' }],
    [query('n=+&s=+&e=+'), optional, { s: ' ' }],
    [query('s='), { s: [STRING, { min: 0, default: 'x' }] }, { s: 'x' }],
    [query('n=2'), partial({ n: INT }), { n: 2 }],
    [
      query('limit=5'),
      [
        ANY_OF,
        { $: [{ by: tag('a', { default: 'a' }), limit: [INT, { default: 1 }] }, { by: tag('b') }] },
      ],
      { by: 'a', limit: 5 },
    ],
    [
      query('t=a&u=a&u=b'),
      { t: [[STRING]], u: [SET, { $values: STRING }] },
      { t: ['a'], u: new Set(['a', 'b']) },
    ],
    [query('n=1234567890123456800'), { n: [INT, BIGINT] }, { n: 1234567890123456800n }],
    [query('n=1'), { n: STRING }, { n: '1' }, { convert: false }],
    [
      form(''),
      { on: BOOLEAN, tags: [[STRING]], prefs: { news: BOOLEAN }, no: [OPTIONAL, BOOLEAN] },
      { on: false, tags: [], prefs: { news: false } },
    ],
    [form('on=0&on=1'), { on: BOOLEAN }, { on: true }],
    [
      form('', { a: new File([], ''), 'b[]': new File([], '') }),
      { a: [OPTIONAL, FILE], b: [[FILE]] },
      { b: [] },
    ],
    [{ a: new File([], '') }, { a: [OPTIONAL, FILE] }, {}, TEXT],
  ]);

  test('only a form from a browser has unticked boxes', () => {
    expect(issuesIn(query(''), { on: BOOLEAN, tags: [[STRING]] })).toEqual([
      ['missing', 'on'],
      ['missing', 'tags'],
    ]);
  });

  test('a bad field is never passed over', () => {
    for (const typeset of [
      partial({ n: INT }),
      [{ n: [OPTIONAL, INT] }, NULL],
      { n: [INT, { default: 1 }] },
    ]) {
      expect(issuesIn(query('n=abc'), typeset)).toEqual([['invalid_type', 'n']]);
    }
    expect(issuesIn(query('s=+'), { s: STRING })).toEqual([['missing', 's']]);
  });

  test('a tag that is text finds its branch', () => {
    const union = [ANY_OF, { $: [1, 2].map((v) => ({ v: [INT, { oneOf: v }], [`n${v}`]: INT })) }];
    expect(issuesIn(query('v=2'), union)).toEqual([['missing', 'n2']]);
    expect(issuesIn(query('v=3'), union)).toEqual([['not_one_of', 'v']]);
  });

  test.each([
    ['1,5', FINITE, 'decimal_comma'],
    ['1.000,50', [FINITE, NULL], 'decimal_comma'],
    ['1.5', INT, 'fraction'],
    ['1234567890123456800', INT, 'too_many_digits'],
    ['9007199254740992', SAFE_INT, 'too_many_digits'],
    ['03/04/2024', DATE, 'not_year_first'],
    ['2023-02-29', DATE, 'no_such_day'],
    ['2024-01-01T10:00', DATE, 'no_time_zone'],
    [['1', '2'], INT, 'several_values'],
    [['a', 'b'], STRING, 'several_values'],
    ['abc', INT, undefined],
  ])('%p under %j is refused for its %s', (value, typeset, cause) => {
    const [issue] = readEverywhere({ value }, { value: typeset }, TEXT).issues;
    expect([issue.code, issue.params.cause]).toEqual(['invalid_type', cause]);
  });

  test.each([
    ['2024-07-01T12:00', '2024-07-01T10:00:00Z'],
    ['2024-01-01T12:00:30.5', '2024-01-01T11:00:30.500Z'],
    ['2024-10-27T02:30', '2024-10-27T00:30:00Z'],
    ['2024-07-01T12:00Z', '2024-07-01T12:00:00Z'],
    ['2024-07-01', '2024-07-01T00:00:00Z'],
  ])('%s in Berlin is %s', (text, instant) => {
    expect(readEverywhere(text, DATE, { ...TEXT, timeZone: 'Europe/Berlin' }).value).toEqual(
      new Date(instant),
    );
  });

  test('a local time that the clocks skip is refused', () => {
    const { issues } = readEverywhere('2024-03-31T02:30', DATE, {
      ...TEXT,
      timeZone: 'Europe/Berlin',
    });
    expect(issues[0].params.cause).toBe('no_such_time');
  });
});

describe('nested keys', () => {
  const rows = { rows: [[{ n: INT }]] };
  testOutputs([
    [query('a.b=1&a[c]=2'), { a: { b: INT, c: INT } }, { a: { b: 1, c: 2 } }],
    [query('rows[10].n=2&rows.9.n=1'), rows, { rows: [{ n: 1 }, { n: 2 }] }],
    [query('rows[4294967294][n]=1'), rows, { rows: [{ n: 1 }] }],
    [query('a[]=1&a[]=2'), { a: [[INT]] }, { a: [1, 2] }],
    [
      { 'a[]': ['1', '2'], 'b.c': '3' },
      { a: [[INT]], b: { c: INT } },
      { a: [1, 2], b: { c: 3 } },
      TEXT,
    ],
    [
      query('a.b=1&o.x.y=2&t[]=3'),
      { 'a.b': INT, o: { 'x.y': INT }, 't[]': INT },
      { 'a.b': 1, o: { 'x.y': 2 }, 't[]': 3 },
    ],
    [query('by[2024]=1'), { by: [HASH_MAP, { $values: INT }] }, { by: { 2024: 1 } }],
    [query('a.example=1'), [HASH_MAP, { $values: INT }], { 'a.example': 1 }],
    [query('at[1]=5'), { at: [TUPLE, { $: [[INT, { default: 0 }], INT] }] }, { at: [0, 5] }],
    [query('a[=1&.b=2'), [HASH_MAP, { $values: ANY }], { 'a[': '1', '.b': '2' }],
  ]);

  test('a field that is given in two ways is an issue', () => {
    expect(issuesIn(query('a=1&a.b=2'), { a: { b: INT } })).toEqual([['invalid_type', 'a']]);
    expect(issuesIn({ 'n.x': '1' }, { n: [INT, { default: 1 }] }, TEXT)).toEqual([
      ['invalid_type', 'n'],
    ]);
  });

  test('no key reaches a prototype', () => {
    const input = query('__proto__.a=1&constructor[prototype][a]=1&o[__proto__][a]=1');
    const { value } = readEverywhere(input, { o: ANY }, { unknownKeys: 'keep' });
    expect([{}.a, value.a, value.o.a, Object.keys(value)]).toEqual([
      undefined,
      undefined,
      undefined,
      ['__proto__', 'constructor', 'o'],
    ]);
  });

  test.each([undefined, Infinity])(
    'a key that is too deep is refused, with maxDepth %p',
    (maxDepth) => {
      expect(issuesIn(query(`a${'.a'.repeat(50_000)}=1`), { a: ANY }, { maxDepth })).toEqual([
        ['too_deep'],
      ]);
    },
  );
});

describe('depth and work', () => {
  const n = [INT, { default: 1, transform: String }];
  const chain = (depth, last = null) => nest(depth, (next) => ({ next, z: 1 }), last);

  test.each([
    ['a qualifier', recursive((self) => [EXPECTED, { n, next: self }])],
    ['a union', recursive((self) => [ANY_OF, { $: [NULL, { n, next: self }] }])],
  ])('500 levels are read through %s, and 513 are not', async (_name, typeset) => {
    for (const way of Object.values(waysToRead(typeset)).flat()) {
      expect((await way(chain(500))).valid).toBe(true);
      expect((await way(chain(513))).issues.at(-1).code).toBe('too_deep');
    }
  });
});

describe('promises', () => {
  /** A function whose calls settle only when the test says so. */
  function gate() {
    const calls = [];
    const fn = (value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject }));
    return Object.assign(fn, { calls });
  }

  test('independent ones run at the same time, and issues keep their order', async () => {
    const isFree = gate();
    const name = [STRING, { trim: true }, isFree];
    const pending = tryReadAsync(
      { a: ' a ', b: 1, c: [{ d: 'd' }, { d: 'e' }] },
      { a: name, b: STRING, c: [[{ d: name }, INT]] },
    );
    expect(isFree.calls.map(({ value }) => value)).toEqual(['a', 'd', 'e']);
    isFree.calls[2].reject(new Error('down'));
    isFree.calls[1].resolve(true);
    isFree.calls[0].resolve(false);
    expect((await pending).issues.map(({ path, message }) => [path.join('.'), message])).toEqual([
      ['a', 'expected a valid value'],
      ['b', 'expected a string, got a number'],
      ['c.1.d', 'down'],
    ]);
    expect(isFree.calls).toHaveLength(3);
  });

  test('formats, CUSTOM types, codecs, transforms and Standard Schemas may return one', async () => {
    const options = {
      formats: { short: async (text) => text.length < 3 },
      types: {
        async even(value, _args, context) {
          await null;
          if (value % 2) context.report('odd');
        },
      },
    };
    const typeset = {
      a: [
        STRING,
        {
          format: 'short',
          codec: { decode: async (text) => [text], encode: String },
          transform: async ([text]) => text + text,
        },
      ],
      b: [CUSTOM, { name: 'even' }],
      c: z.string().transform(async (text) => text.length),
    };
    expect((await awaitEverywhere({ a: 'a', b: 2, c: 'abc' }, typeset, options)).value).toEqual({
      a: 'aa',
      b: 2,
      c: 3,
    });
    const { issues } = await awaitEverywhere({ a: 'abc', b: 1, c: 1 }, typeset, options);
    expect(issues.map(({ code, path }) => [code, ...path])).toEqual([
      ['invalid_format', 'a'],
      ['custom', 'b'],
      ['custom', 'c'],
    ]);
  });

  test('a typeset that a getter makes anew still calls each function once', async () => {
    let calls = 0;
    const typeset = {
      get id() {
        return [INT, { defaultFrom: () => ++calls }, async () => void calls++];
      },
    };
    expect([await readAsync({}, typeset), calls]).toEqual([{ id: 1 }, 2]);
  });

  test('~standard.validate returns a promise only if it met one', async () => {
    const { validate } = reader([STRING, (text) => text === 'now' || Promise.resolve(true)])[
      '~standard'
    ];
    expect(validate('now')).toEqual({ value: 'now' });
    await expect(validate('later')).resolves.toEqual({ value: 'later' });
  });

  test('read throws, and names readAsync', () => {
    const typeset = { a: [STRING, () => Promise.reject(new Error('late'))] };
    for (const action of [(input) => read(input, typeset), compileReader(typeset).tryRead]) {
      expect(() => action({ a: 'a' })).toThrow(/^Invalid typeset at "\/a".*readAsync/);
    }
  });
});

describe('a reader', () => {
  test('read throws every issue, with their summary', async () => {
    const [input, typeset] = [{ b: 'x' }, { a: INT, b: INT }];
    const late = await readAsync(input, typeset).catch((error) => error);
    for (const error of [
      thrownBy(() => read(input, typeset)),
      thrownBy(() => compileReader(typeset).read(input)),
      late,
    ]) {
      expect(error).toBeInstanceOf(rtv.RtvError);
      expect([error.issues.length, error.message, error.value]).toEqual([
        2,
        rtv.summarize(error.issues),
        input,
      ]);
    }
  });

  test.each([reader, compileReader])('refuses a typeset that ignores a rule (%#)', (make) => {
    const password = [STRING, { min: 8, exp: /\d/ }];
    expect(() => make({ password })).toThrow(
      'Invalid typeset at "/password/1/min": exp overrides min',
    );
    expect(make(password, { lint: false }).read('1')).toBe('1');
    expect(make([rtv.LITERAL, { oneOf: [1n] }, async () => true])).not.toHaveProperty('parse');
  });

  test.each([{ unknownKeys: 'drop' }, { timeZone: 'Mars/Base' }, { convert: 'yes' }])(
    'refuses the option %j',
    (options) => {
      expect(() => read(1, INT, options)).toThrow(`Invalid option ${Object.keys(options)[0]}`);
    },
  );

  test('compileReader runs generated code, unless it may not', () => {
    const containersRead = (options) => {
      const made = compileReader({ rows: [[{ n: INT }]] }, options);
      made.read({ rows: [] });
      const before = generated.containers;
      made.read({ rows: [{ n: 1 }, { n: 2 }] });
      return generated.containers - before;
    };
    expect([containersRead({ jit: false }), containersRead()]).toEqual([0, 1]);
  });
});

describe('nothing is lost or added', () => {
  const query = (text) => new URLSearchParams(text);
  const formOf = (text) => {
    const form = new FormData();
    for (const [key, value] of query(text)) form.append(key, value);
    return form;
  };
  const valueOf = (...args) => readEverywhere(...args).value;

  test.each([rtv.OPTIONAL, rtv.TRUTHY])('an absent string under %s stays absent', (qualifier) => {
    expect(Object.keys(valueOf({}, { name: [qualifier, STRING] }))).toEqual([]);
    expect(Object.keys(valueOf(query(''), { constructor: [qualifier, STRING] }))).toEqual([]);
  });

  test.each([
    [ARRAY, { $: INT }, [2, 1], (list) => list.sort()],
    [rtv.TUPLE, { $: [INT, INT] }, [2, 1], (list) => list.sort()],
    [rtv.HASH_MAP, { $values: INT }, { a: 1 }, (map) => delete map.a],
    [rtv.OBJECT, { $: { a: INT }, $rest: INT }, { a: 1 }, (map) => delete map.a],
    [rtv.SET, { $values: INT }, new Set([1]), (set) => set.delete(1)],
    [rtv.MAP, { $values: INT }, new Map([[1, 1]]), (map) => map.delete(1)],
  ])('a transform of %s may change what it is given', (type, args, input, transform) => {
    const before = inspect(input);
    for (const unknownKeys of ['strip', 'keep']) {
      expect(readEverywhere(input, [type, { ...args, transform }], { unknownKeys }).valid).toBe(
        true,
      );
    }
    expect(inspect(input)).toBe(before);
  });

  test.each([
    ['a.b[]=1', { 'a.b': [[INT]] }, { 'a.b': [1] }],
    ['a.b[1]=2&a.b[0]=1', { 'a.b': [[INT]] }, { 'a.b': [1, 2] }],
    ['x.a.b.c=1', { x: { 'a.b': { c: INT } } }, { x: { 'a.b': { c: 1 } } }],
    ['m[5]=a&m[900]=b', { m: ANY }, { m: { 5: 'a', 900: 'b' } }],
    ['m[1]=b&m[0]=a', { m: ANY }, { m: ['a', 'b'] }],
    ['b=on&b=', { b: BOOLEAN }, { b: true }],
    ['b=0&b=on', { b: [rtv.LITERAL, { oneOf: [true] }] }, { b: true }],
  ])('reads the form %s', (text, typeset, expected) => {
    expect(valueOf(formOf(text), typeset)).toEqual(expected);
  });

  test('reads headers', () => {
    const headers = new Headers({ 'X-Limit': '5' });
    expect(valueOf(headers, { 'x-limit': [INT, { default: 20 }] })).toEqual({ 'x-limit': 5 });
  });

  test('decodes the fields of a query', () => {
    const typeset = { a: [rtv.OPTIONAL, STRING, { codec: codecs.bigint }] };
    expect(decode(query('a=1'), typeset)).toEqual({ a: 1n });
  });

  test("refuses a map's keys that become equal", () => {
    const map = [rtv.MAP, { $keys: [STRING, { case: 'lower' }] }];
    const input = new Map(Object.entries({ A: 1, a: 2 }));
    for (const typeset of [map, [ALL_OF, { $: [map] }]]) {
      expect(readEverywhere(input, typeset).issues[0].message).toMatch('keys that still differ');
    }
  });
});

test("a list's validator sees its items converted and not yet stripped", () => {
  const seen = [];
  const made = jest.fn(() => 7);
  const item = { n: INT, m: [INT, { defaultFrom: made }] };
  const typeset = [ARRAY, { $: item }, (list) => void seen.push(list)];
  const output = read([{ n: '1', m: '2', x: 0 }, { n: '3' }], typeset, { convert: true });
  expect(seen).toEqual([
    [
      { n: 1, m: 2, x: 0 },
      { n: 3, m: 7 },
    ],
  ]);
  expect(output).toEqual([
    { n: 1, m: 2 },
    { n: 3, m: 7 },
  ]);
  expect(made).toHaveBeenCalledTimes(1);
});

describe('a validator of a list of objects', () => {
  const row = (shape) => ['OBJECT', { $: shape, title: 'Row' }];

  test('sees drafts, and no transform runs again for it', () => {
    const transform = jest.fn((text) => text.length);
    const seen = [];
    const item = row({ id: 'INT', name: ['STRING', { transform }] });
    const rows = [
      { id: 1, name: 'a', more: 1 },
      { id: '2', name: 'bc' },
    ];
    const output = read(rows, [item, (drafts) => seen.push(drafts)], { convert: true });
    expect(seen).toEqual([[rows[0], { id: 2, name: 'bc' }]]);
    expect(output).toEqual([1, 2].map((n) => ({ id: n, name: n })));
    expect(transform).toHaveBeenCalledTimes(2);
  });

  test('costs a deep member no more reads than a shallow one', () => {
    const readsAt = (depth) => {
      const get = jest.fn(() => '1');
      let value = Object.defineProperty({}, 'id', { get, enumerable: true });
      let typeset = row({ id: 'INT' });
      for (let i = 0; i < depth; i++)
        [value, typeset] = [{ rows: [value] }, row({ rows: [typeset] })];
      const validator = jest.fn();
      read([value], [typeset, validator], { convert: true });
      expect(JSON.stringify(validator.mock.calls[0][0])).toContain('{"id":1}');
      return get.mock.calls.length;
    };
    expect(readsAt(20)).toBe(readsAt(1));
  });
});
