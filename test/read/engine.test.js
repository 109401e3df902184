// What a read must get right when it waits, and how much work it may do.
const { ALL_OF, ANY_OF, CUSTOM, INT, recursive, SAME_AS, STRING } = require('rtv-ts');
const t = require('rtv-ts/builder');
const { read, readAsync, reader, tryRead, tryReadAsync } = require('rtv-ts/read');
const { awaitEverywhere, readEverywhere, waysToRead } = require('../support/readers');
const { nest, times } = require('../support/samples');

const o = t.object;
const TEXT = { convert: true };
const ok = async () => true;
const outline = ({ issues }) => issues?.map(({ code, path }) => [code, ...path]);

/** A function whose promise settles when the test says so. */
function gated() {
  let open;
  const promise = new Promise((resolve) => (open = resolve));
  return { test: () => promise, open: () => open(true) };
}

const idle = () => new Promise(setImmediate);

describe('a read that waits', () => {
  test('finds a bad field beside a promise, in an optional object in an intersection', async () => {
    const item = t.nullable(o({ id: t.refine(t.int(), ok), qty: t.int(), price: t.int() }));
    const typeset = t.intersect([o({ item, note: t.string() }), o({ agree: t.boolean() })]);
    const input = { item: { id: '1', qty: 'x', price: '5' }, note: 'hi', agree: true };
    expect(outline(await awaitEverywhere(input, typeset, TEXT))).toEqual([
      ['invalid_type', 'item', 'qty'],
    ]);
  });

  test('takes the branch that reads, in a counted record', async () => {
    const branches = [o({ a: t.int() }), o({ a: t.refine(t.string(), ok), b: t.boolean() })];
    const typeset = t.record(t.string(), t.union(branches), { max: 5 });
    expect((await awaitEverywhere({ p: { a: '1' } }, typeset, TEXT)).value).toEqual({
      p: { a: 1 },
    });
  });

  test('gives its output and its validators the values that it checked', async () => {
    const seen = [];
    const fields = o({
      age: t.int({ min: 18 }),
      tags: t.array(t.refine(t.int(), ok), { unique: true }),
      name: t.refine(t.string(), ok),
    });
    const typeset = t.refine(fields, (value) => seen.push(structuredClone(value)));
    const checked = { age: 20, tags: [1], name: 'a' };
    for (const way of waysToRead(typeset).waiting) {
      const input = structuredClone(checked);
      const result = way(input);
      input.age = input.tags[0] = 'x';
      expect([(await result).value, seen.pop()]).toEqual([checked, checked]);
    }
  });

  test("runs one field's transform while another's validator waits", async () => {
    const slow = gated();
    const change = jest.fn(String);
    const typeset = o({
      a: t.refine(t.int(), slow.test),
      b: t.transform(t.refine(t.int(), ok), change),
    });
    const result = readAsync({ a: 1, b: 2 }, typeset);
    await idle();
    expect(change).toHaveBeenCalledTimes(1);
    slow.open();
    expect(await result).toEqual({ a: 1, b: '2' });
  });

  test('calls nothing for the items past max', async () => {
    const test = jest.fn(ok);
    const result = await tryReadAsync(
      times(50_000, Number),
      t.array(t.refine(t.int(), test), { max: 100 }),
    );
    expect([outline(result), test.mock.calls.length]).toEqual([[['too_big']], 100]);
  });

  test('has no more calls waiting than concurrency allows', async () => {
    const slow = gated();
    const test = jest.fn(slow.test);
    const result = readAsync(times(50, Number), t.array(t.refine(t.int(), test)), {
      concurrency: 4,
    });
    await idle();
    expect(test).toHaveBeenCalledTimes(4);
    slow.open();
    expect([await result, test.mock.calls.length]).toEqual([times(50, Number), 50]);
  });

  test('starts no call once it has thrown', async () => {
    const test = jest.fn(ok);
    const input = Object.defineProperty({ a: [1, 2, 3] }, 'b', { get: () => JSON.parse('') });
    const typeset = { a: t.array(t.refine(t.int(), test)), b: INT };
    await expect(readAsync(input, typeset, { concurrency: 1 })).rejects.toThrow('JSON');
    await idle();
    expect(test).toHaveBeenCalledTimes(1);
  });

  test.each([0, 1.5, '2'])('refuses the concurrency %p', (concurrency) => {
    expect(() => reader(INT, { concurrency })).toThrow('Invalid option concurrency');
  });

  test('hands on an output that has a then', async () => {
    const then = jest.fn();
    const typeset = o({ then: t.unknown(), id: t.refine(t.int(), ok) });
    expect((await awaitEverywhere({ then, id: 1 }, typeset)).value).toEqual({ then, id: 1 });
    expect(then).not.toHaveBeenCalled();
  });
});

describe('each function runs once', () => {
  test('in a tree whose lists are unique', async () => {
    const test = jest.fn(ok);
    const tree = recursive((self) =>
      o({ id: t.refine(t.int(), test), kids: t.array(self, { unique: true }) }),
    );
    const input = nest(40, (kid) => ({ id: '1', kids: [kid] }), { id: '2', kids: [] });
    await readAsync(input, tree, TEXT);
    expect(test).toHaveBeenCalledTimes(41);
  });

  test.each([
    [
      'an optional in an intersection',
      (n) => t.intersect([o({ a: t.optional(n) }), o({})]),
      { a: '1' },
    ],
    [
      'a transform in a unique list',
      (n) => t.array(t.transform(n, String), { unique: true }),
      ['1'],
    ],
  ])('under %s', (_name, build, input) => {
    const test = jest.fn(() => true);
    read(input, build(t.refine(t.int(), test)), TEXT);
    expect(test).toHaveBeenCalledTimes(1);
  });
});

test('a validator sees a converted value beside a SAME_AS', () => {
  const same = [SAME_AS, { name: 'k' }];
  const validator = jest.fn();
  const typeset = { k: same, rows: [[{ v: [ANY_OF, { $: [same, INT] }] }], validator] };
  readEverywhere({ k: '1', rows: [{ v: '2' }] }, typeset, TEXT);
  expect(validator.mock.calls.map(([rows]) => rows)).toEqual(times(3, () => [{ v: 2 }]));
});

describe('work is linear', () => {
  /** How often a read asks for the members of its input. Its drafts hold that input's innermost part. */
  function workOf(typeset, wrap, last, depth) {
    let reads = 0;
    const watched = (object) =>
      new Proxy(object, { get: (...given) => (reads++, Reflect.get(...given)) });
    tryRead(
      nest(depth, (inner) => watched(wrap(inner)), watched(last)),
      typeset,
      TEXT,
    );
    return reads;
  }

  test.each([
    [
      'a union whose tag is missing',
      (s) => t.union([o({ k: t.literal('x'), a: s }), o({ k: t.literal('y'), a: s }), t.int()]),
      (a) => ({ a }),
    ],
    [
      'a union with no tag',
      (s) => t.union([o({ a: s, b: t.int() }), o({ a: s, c: t.int() }), t.int()]),
      (a) => ({ a, c: '1' }),
    ],
    [
      'an intersection',
      (s) => t.intersect([o({ id: t.int() }), o({ next: t.optional(s) })]),
      (next) => ({ id: '1', next }),
    ],
    [
      'an intersection whose branches share a key',
      (s) => t.intersect([o({ id: t.int(), next: t.optional(s) }), o({ next: t.optional(s) })]),
      (next) => ({ id: '1', next }),
    ],
    [
      'an intersection that undoes itself',
      (s) => [ALL_OF, { $: [INT, STRING].map((id) => ({ id, next: t.optional(s) })) }],
      (next) => ({ id: '1', next }),
    ],
  ])('through %s', (_name, build, wrap) => {
    for (const last of [{ id: 'x' }, { id: '1' }]) {
      const [shallow, deep] = [30, 90].map((depth) => workOf(recursive(build), wrap, last, depth));
      expect(shallow).toBeGreaterThan(0);
      expect(deep).toBeLessThan(shallow * 4);
    }
  });

  test('through a name with many parts', () => {
    const typeset = recursive((s) =>
      t.union([o({ k: t.literal('x'), a: s }), o({ k: t.literal('y'), a: s }), t.int()]),
    );
    expect(outline(readEverywhere({ [`a${'.a'.repeat(200)}`]: 1 }, typeset, TEXT))).toEqual([
      ['missing', 'k'],
    ]);
  });
});

describe('a CUSTOM type', () => {
  const checking = (typeset, key) => ({
    types: { box: (value, _args, { check }) => check(key ? value[key] : value, typeset, key) },
  });
  const box = [CUSTOM, { name: 'box' }];

  test('cannot wait for a child', async () => {
    await expect(readAsync({ a: 1 }, box, checking([INT, ok], 'a'))).rejects.toThrow(
      "a CUSTOM type's check cannot wait",
    );
  });

  test('that hands its value to itself is an invalid typeset', () => {
    expect(() => read(1, box, checking(box))).toThrow(/^Invalid typeset.*loops/);
  });

  test('ends on a cycle', () => {
    const cycle = {};
    cycle.a = cycle;
    expect(tryRead(cycle, box, checking(box, 'a')).issues.at(-1).code).toBe('too_deep');
  });
});

test('a fault in a typeset is thrown once a value leads to it', () => {
  const typeset = { a: [INT, STRING, { exp: '(' }], b: ['?', { c: 'STRNG' }] };
  expect(read({ a: 1 }, typeset)).toEqual({ a: 1 });
  expect(() => read({ a: 'x' }, typeset)).toThrow('Invalid typeset at "/a/2/exp"');
  expect(() => read({ a: 1, b: {} }, typeset)).toThrow('"STRNG" is not a type');
});

test('a typeset that is changed between two reads is read as it now is', () => {
  const typeset = { a: [INT, { max: 5 }] };
  const verdicts = () => times(3, () => tryRead({ a: 4 }, typeset).valid);
  expect(verdicts()).toEqual([true, true, true]);
  typeset.a[1].max = 3;
  expect(verdicts()).toEqual([false, false, false]);
});
