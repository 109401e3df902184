const { inspect } = require('node:util');
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { withJsonSchema } = require('rtv-ts/json-schema');
const { de } = require('rtv-ts/locales');
const { reader } = require('rtv-ts/read');
const unchecked = require('rtv-ts/plugin/builder');
const { asText, damaged, formGenerator } = require('../support/forms');
const { asForm, asInput, generator, preparing } = require('../support/generators');
const { printed, printedIfItCan, printReader, standInFor } = require('../support/printed');
const { forEachCase } = require('../support/random');
const { deepFreeze } = require('../support/samples');

const textOf = (value) => inspect(value, { depth: 30, sorted: true });

/** All that a caller can learn from a read. */
async function seenOf(made, input) {
  const result = await made.tryReadAsync(input);
  if (result.valid) return inspect(result, { depth: 30 });
  const error = await made.readAsync(input).catch((thrown) => thrown);
  const { name, message, issue, rootCause } = error;
  const isOurs = error instanceof rtv.RtvError && error instanceof Error;
  // An error's own path stops at a union or not, as the engine happens to meet the limit.
  const isWhole = result.issues.every(({ code }) => !/^too_(deep|many)/.test(code));
  return textOf({
    issues: result.issues,
    mismatches: isWhole && result.issues.map(({ mismatch }) => mismatch),
    error: { isOurs, name, message, code: issue.code },
    blame: isWhole && [error.toJSON(), `${error}`, rootCause?.message],
  });
}

/** Asserts that a printed reader reads as `reader` does, and counts what came of it. */
async function compare({ typeset, input, options }, counts) {
  const ours = printedIfItCan(typeset, options);
  const kind = ours ? 'printed' : 'left';
  counts[kind] = (counts[kind] ?? 0) + 1;
  if (!ours) return;
  const theirs = reader(typeset, { lint: false, ...options });
  expect(await seenOf(ours, input)).toBe(await seenOf(theirs, input));
  for (const { code } of (await ours.tryReadAsync(input)).issues ?? [{ code: 'valid' }])
    counts[code] = (counts[code] ?? 0) + 1;
}

function inputOf(value, dice) {
  const ways = [value, asText(value), asForm(value, dice), Object.fromEntries(asForm(value, dice))];
  return dice.pick(ways);
}

const optionsOf = (dice) => ({
  ...dice.some({ convert: true, messages: de }, 0.5),
  ...dice.some({ maxIssues: 2, maxDepth: 3, unknownKeys: 'keep', concurrency: 1 }, 0.08),
});

describe('a printed reader reads as `reader` does', () => {
  test('on typesets of the whole language', async () => {
    const counts = {};
    const make = (dice) => {
      const decorate = (type, sample) => ({
        ...preparing(dice)(type, sample),
        ...dice.some({ message: `Bad ${type}`, transform: (made) => [made], convert: true }, 0.08),
      });
      const { typeset, make: valueOf } = generator(dice, { decorate });
      const value = asInput(valueOf(), dice);
      const isForm = value?.constructor === Object && dice.chance(0.3);
      const input = isForm ? asForm(value, dice) : deepFreeze(value);
      return { typeset, input, options: optionsOf(dice) };
    };
    await forEachCase(4000, 251, make, (each) => compare(each, counts));
    expect(counts.printed).toBeGreaterThan(700);
    for (const code of ['valid', 'missing', 'invalid_type', 'no_match', 'too_small', 'custom'])
      expect([code, counts[code] > 2]).toEqual([code, true]);
  });

  test.each([
    ['at once', 252, (action) => action],
    [
      'later, in any order',
      253,
      (action, dice) => {
        const turns = dice.below(4);
        return async (value) => {
          for (let turn = 0; turn < turns; turn++) await null;
          return action(value);
        };
      },
    ],
  ])('on forms whose functions answer %s', async (_when, seed, wrap) => {
    const counts = {};
    const make = (dice) => {
      const form = formGenerator(dice, (action) => wrap(action, dice));
      const input = inputOf(damaged(form.make(), dice), dice);
      return { typeset: form.typeset, input, options: optionsOf(dice), calls: form.places.length };
    };
    let withFunctions = 0;
    await forEachCase(1200, seed, make, async (each) => {
      const before = counts.printed;
      await compare(each, counts);
      if (counts.printed > before && each.calls > 0) withFunctions++;
    });
    expect(withFunctions).toBeGreaterThan(100);
    expect(Math.min(counts.valid, counts.missing, counts.invalid_type)).toBeGreaterThan(50);
  });

  const o = t.object;
  const F = (query) => {
    const form = new FormData();
    for (const entry of new URLSearchParams(query)) form.append(...entry);
    return form;
  };
  const fail = () => {
    throw new Error('No');
  };
  const pay = t.union(
    [o({ by: t.literal('card'), last: t.int() }), o({ by: t.literal('bank'), iban: t.string() })],
    { message: 'Choose one' },
  );
  const firm = t.union([
    o({ firm: t.literal(true), vat: t.string() }),
    o({ firm: t.literal(false) }),
  ]);
  const same = ({ a, b }) => a === b;
  const png = new File(['abc'], 'a.png', { type: 'image/png' });
  const INPUTS = [
    ...[
      undefined,
      null,
      '',
      ' ',
      'null',
      '5',
      '1,5',
      '12.000',
      ' x ',
      'a,b',
      5,
      1.5,
      5n,
      true,
      false,
    ],
    ...[
      '2024-02-30',
      '2024-02-29',
      '2024-02-29T10:00',
      new Date(0),
      new Date(NaN),
      png,
      new Blob([]),
    ],
    ...[[], ['a', 'a'], ['1', 1], ['', 'on'], { 0: 'a', 30: [] }, { 0: 'a', x: 1 }, {}, new Map()],
    ...[
      { by: 'card' },
      { by: 'cash' },
      { by: ' bank', iban: 5 },
      { a: 1, b: 2, c: 'x' },
      { 'a.b': 1 },
    ],
    ...[
      F('by=card&last=1'),
      F(''),
      F('a=1&a=2&b.c=3'),
      F('a.3.b=x&a.7.b=1'),
      new Headers({ A: '1' }),
    ],
    ...[
      new URL('http://a.test/?a=1&search=2'),
      new Response(''),
      Promise.resolve(),
      { a: undefined },
    ],
    { ['__proto__']: 1, constructor: 2 },
    Object.create({ a: '1', b: '1' }),
    { a: 1, [Symbol.for('key')]: 1 },
  ];
  test.each(
    Object.entries({
      'a tagged union': pay,
      'a box as a tag': firm,
      'an optional tagged union': t.nullish(pay),
      'scalars that compete': t.union([t.int(), t.boolean(), t.string({ trim: true, min: 2 })]),
      'a refined branch': t.union([t.refine(t.string({ trim: true }), fail), t.literal('')]),
      'a nullable list': t.nullable(t.array(t.refine(t.int(), (n) => n > 1))),
      'a file': t.file({ max: 2, mime: 'text/*' }),
      'a date': t.date({ min: '2000-01-01' }),
      'a bigint': t.bigint({ max: 4n }),
      'a unique list': t.array(t.string({ trim: true }), { unique: true, min: 1 }),
      'rows with gaps': o({ a: t.array(o({ b: t.int() }), { max: 1 }) }),
      'a tuple': t.tuple([t.string(), t.int({ default: 1 })]),
      'a record': t.record(t.string({ min: 2 }), t.int()),
      'a map with a pattern': ['HASH_MAP', { keyExp: '^a', $values: 'INT' }],
      'an exact shape': o({ a: t.exactOptional(t.int()) }, { exact: true }),
      'names of a URL': o({ search: t.string() }),
      'inherited names': o({ ['__proto__']: t.int(), constructor: t.int() }),
      'a test with needs': t.refine(o({ a: t.int(), b: t.int(), c: t.int() }), same, {
        needs: ['a', 'b'],
        path: ['b'],
      }),
      'a test of the parent': o({
        a: t.int(),
        b: t.refine(t.int(), (b, { parent }) => b === parent.a),
      }),
      'a test of the output': t.refine(t.transform(t.string(), Number), Boolean, { on: 'output' }),
      'a held transform': t.optional(o({ a: t.transform(t.int(), fail), b: t.int() }), {
        message: 'M',
      }),
      'a pipe': t.pipe(
        t.preprocess((v) => `${v}`.split(','), t.array(t.string())),
        t.array(t.coerce(t.int())),
      ),
      'a fallback': t.int({ fallback: 7, convert: true }),
      'a made default': t.string({ defaultFrom: fail }),
      'a default that is no literal': t.unknown({ default: new Map([[1, [2]]]) }),
      'an instance': t.instance(Map),
      'a version of UUID': t.string({ format: 'uuid', version: 4 }),
      'text that is code': o({
        '"+1</script>\u2028': t.literal('`${x}`', "'"),
        a: t.int({ message: '*/"' }),
      }),
    }),
  )('on %s, whatever the input', async (_name, own) => {
    const counts = {};
    for (const options of [
      {},
      { convert: true, timeZone: 'Europe/Berlin' },
      { unknownKeys: 'keep' },
    ]) {
      for (const value of INPUTS) {
        await compare({ typeset: own, input: value, options }, counts);
        await compare({ typeset: o({ v: own }), input: { v: value }, options }, counts);
      }
    }
    expect(counts.left).toBeUndefined();
  });
});

describe("users' functions", () => {
  test('get the same arguments, and tell onError the same', async () => {
    const logOf = async (make) => {
      const log = [];
      const test = (value, { parent, parentKey, originalValue }) => {
        log.push(textOf([value, parent, parentKey, originalValue]));
        if (value === 2) throw new Error('Outage');
        return true;
      };
      const onError = (error, { path }) => log.push([error.message, path]);
      const typeset = t.object({ rows: t.array(t.object({ n: t.refine(t.int(), test) })) });
      await make(typeset, { onError }).tryRead(new URLSearchParams('rows.0.n=1&rows.5.n=2'));
      return log;
    };
    expect(await logOf(printed)).toEqual(await logOf(reader));
    expect((await logOf(printed)).at(-1)).toEqual(['Outage', ['rows', 5, 'n']]);
  });

  test('end an async read if onError rejects', async () => {
    const outage = () => Promise.reject(new Error('Outage'));
    const made = printed(t.refine(t.int(), JSON.parse.bind(null, '{')), { onError: outage });
    await expect(made.tryReadAsync(1)).rejects.toThrow('Outage');
    expect(made.tryRead(1).issues).toMatchObject([{ code: 'custom' }]);
  });

  test('wait within the option concurrency', async () => {
    let [waiting, most] = [0, 0];
    const slow = async () => {
      most = Math.max(most, ++waiting);
      await new Promise(setImmediate);
      return waiting--;
    };
    const list = [1, 2, 3, 4, 5, 6, 7];
    const made = printed(t.array(t.refine(t.int(), slow)), { concurrency: 3 });
    expect([await made.readAsync(list), most]).toEqual([list, 3]);
  });

  test('see what was checked, though the caller changes it while the read waits', async () => {
    const typeset = t.refine(
      t.object({ a: t.refine(t.int(), async () => true) }),
      ({ a }) => a === 1,
    );
    const input = { a: 1 };
    const result = printed(typeset).tryReadAsync(input);
    input.a = 2;
    expect(await result).toEqual({ valid: true, value: { a: 1 } });
  });

  test('may not return a promise to a read that cannot wait', () => {
    const typeset = t.object({ a: t.refine(t.int(), () => Promise.reject(new Error())) });
    const messageOf = (make) => {
      try {
        return make(typeset).read({ a: 1 });
      } catch ({ message }) {
        return message;
      }
    };
    expect(messageOf(printed)).toBe(messageOf(reader));
    expect(messageOf(printed)).toMatch(/at "\/\S+": a function returned a promise/);
  });
});

test.each(['k=a&p[101]=5', 'p[0]=5&k=a', 'k=b&p[0]=1&p[2]=x', 'k=c&p[0]=1', 'p[0]=1'])(
  'the tag in %s says how its names nest',
  async (text) => {
    const branch = (k, p) => t.object({ k: t.literal(k), p });
    const typeset = t.union([
      branch('a', t.record(t.string(), t.int())),
      branch('b', t.array(t.int())),
    ]);
    const counts = {};
    await compare({ typeset, input: new URLSearchParams(text) }, counts);
    expect(counts.printed).toBe(1);
  },
);

test('it is a Standard Schema with a snapshot of its typeset, and its options', () => {
  const typeset = t.object({ n: t.int({ default: 1 }) });
  const made = printed(typeset, { convert: true });
  expect(made['~standard'].validate({ n: '2' })).toEqual({ value: { n: 2 } });
  expect(made.typeset).toEqual(typeset);
  expect(made.typeset).not.toBe(typeset);
  const schemaOf = (each) =>
    withJsonSchema(each)['~standard'].jsonSchema.input({ target: 'draft-07' });
  expect(schemaOf(made)).toEqual(schemaOf(reader(typeset, { convert: true })));
});

test('a cycle ends the read, and an error does not show the value', () => {
  const made = printed(rtv.recursive((self) => t.object({ next: t.optional(self) })));
  const cycle = { secret: 'hunter2' };
  cycle.next = cycle;
  expect(made.tryRead(cycle).issues).toMatchObject([{ code: 'too_deep' }]);
  return made.readAsync(cycle).catch((error) => {
    expect(error.value).toBe(cycle);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2');
  });
});

test.each([
  ['bound', t.int({ max: 2 }), {}],
  ['type', t.number({ max: 1 }), {}],
  ['option that the plan depends on', t.int({ max: 1 }), { timeZone: 'UTC' }],
])('it throws if it is given another %s than at build time', (_name, typeset, options) => {
  expect(() => standInFor(t.int({ max: 1 }))(typeset, options)).toThrow(
    'The typeset of the test is not the one',
  );
});

test.each([
  [t.set(t.int()), 'a SET'],
  [t.not(t.int()), 'the type NOT'],
  [t.union([t.object({ a: t.int() }), t.object({ b: t.int() })]), 'no one plain tag'],
  [t.record(t.string(), t.int(), { max: 2 }), 'a record with a min'],
  [t.array(t.object({}), { unique: true }), 'a unique list'],
  [t.object({ a: require('zod').string() }), 'a Standard Schema'],
])('%j is not printed, and the cause is named', (typeset, cause) => {
  expect(() => printReader(typeset, {}, '')).toThrow(cause);
});

test('the builders that check nothing make the same typesets', () => {
  const build = (b) => [
    b.string({ exp: /a/i, max: 3, trim: true, message: { length: 'L' }, default: 'a' }),
    b.string({ oneOf: ['a'], length: 1 }),
    b.int({ min: 0.5, lt: Infinity, convert: true }),
    b.number({ oneOf: [1, 2] }),
    b.bigint({ min: 1n }),
    b.date({ min: new Date(0) }),
    b.file({ max: 1, mime: 'image/*' }),
    b.enum({ A: 'a' }, { default: 'a' }),
    b.literal('a', undefined),
    b.object({ constructor: b.boolean() }, { exact: true }),
    b.array(b.json(), { length: 1, unique: true }),
    b.tuple([b.unknown()], { $rest: b.never() }),
    b.record(b.string(), b.int(), { max: 2 }),
    b.record(b.literal('a'), b.instance(Map)),
    b.map(b.int(), b.set(b.binary())),
    b.union([b.not(b.int()), b.intersect([b.object({})], { exact: true })]),
    b.optional(b.nullish(b.coerce(b.int())), { fallback: undefined }),
    b.pipe(b.preprocess(String, b.transform(b.string(), Number)), b.with(b.int(), { title: 'T' })),
    b.refine(
      b.superRefine(b.object({ a: b.int() }), () => {}),
      Boolean,
      { needs: ['a'] },
    ),
  ];
  expect(textOf(build(unchecked))).toBe(textOf(build(t)));
  expect(Object.keys(unchecked).sort()).toEqual(Object.keys(t).sort());
  expect(unchecked.int({ min: 2, max: 1 })).toEqual(['SAFE_INT', { min: 2, max: 1 }]);
});
