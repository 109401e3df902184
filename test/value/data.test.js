const fc = require('fast-check');
const fastJsonPatch = require('fast-json-patch');
const rfc6902 = require('rfc6902');
const rtv = require('rtv-ts');
const { clone, diff, equal, hash, mutate, patch, pointer } = require('rtv-ts/value');
const { deepFreeze, nest, times } = require('../support/samples');

class Point {
  x = 1;
}
const run = (...args) => fc.assert(fc.property(...args), { seed: 16, numRuns: 600 });
const viaJson = (value) => JSON.parse(JSON.stringify(value));

const valuesOf = (leaves, more = () => []) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves).map((make) => make()),
      fc.array(tie('value'), { maxLength: 5 }),
      fc.dictionary(fc.constantFrom('a', 'b', '', '~/', '0'), tie('value'), {
        noNullPrototype: true,
      }),
      ...more(tie('value')),
    ),
  })).value;
const JSON_LEAVES = [null, true, 0, 1, '', 'a'].map((value) => () => value);
const json = valuesOf(JSON_LEAVES);
const buffer = new ArrayBuffer(1);
// prettier-ignore
const rich = valuesOf(
  [...JSON_LEAVES, ...[undefined, NaN, -0, 1n, buffer, Math.abs].map((value) => () => value),
    () => new Date(0), () => /a/, () => new Uint8Array(1), () => new Point(), () => JSON.parse('{"__proto__":1}')],
  (inner) => [
    fc.array(inner, { maxLength: 2 }).map((items) => new Set(items)),
    fc.array(fc.tuple(inner, inner), { maxLength: 2 }).map((entries) => new Map(entries)),
  ],
);

describe('equal and hash', () => {
  test('agree with unique', () => {
    const counts = { true: 0, false: 0 };
    run(rich, rich, (a, other) => {
      for (const b of [other, patch(a, [])]) {
        const isSame = !rtv.is([a, b], [rtv.ARRAY, { unique: true }]);
        counts[isSame]++;
        expect(equal(a, b)).toBe(isSame);
        if (isSame) expect(hash(a)).toBe(hash(b));
      }
    });
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(400);
  });

  test('ignore the order of keys and members, and the sign of zero', () => {
    const a = {
      x: 0,
      y: new Set([1, 2]),
      z: new Map([
        [1, 2],
        [3, 4],
      ]),
    };
    const b = {
      z: new Map([
        [3, 4],
        [1, 2],
      ]),
      y: new Set([2, 1]),
      x: -0,
    };
    expect([equal(a, b), hash(a) === hash(b)]).toEqual([true, true]);
    expect(equal(new Point(), { x: 1 })).toBe(false);
  });

  test('like values have different hashes, in both halves', () => {
    const values = times(500, (i) => [
      i,
      `${i}`,
      [i],
      [[i]],
      { [i]: 0 },
      { a: i, b: 1 },
      { a: 1, c: i },
      BigInt(i),
    ]).flat();
    const hashes = values.map((value) => hash(value));
    expect(new Set(hashes.map((each) => each >> 32n)).size).toBe(4000);
    expect(new Set(hashes.map((each) => BigInt.asUintN(32, each))).size).toBe(4000);
  });

  test('hashes never change', () => {
    const values = [
      undefined,
      null,
      true,
      1.5,
      NaN,
      1n,
      'héllo',
      [1, [2]],
      { a: 1, b: [] },
      new Date(0),
      /a/g,
      new Uint8Array(2),
      new Set([1]),
      new Map([[1, 2]]),
      Math.abs,
    ];
    expect(values.map((value) => hash(value).toString(16))).toMatchInlineSnapshot(`
     [
       "a37c173b40ee780f",
       "1fcf64df8ea752b8",
       "7d2a6aa0625be153",
       "82c3495b0ea19439",
       "2bb1dcec1a9f274b",
       "4fbf46f9322a2126",
       "ca7b5d688a957c2d",
       "a18fa89cf45dd19c",
       "f643fe46b09086bf",
       "44062b8392b0abd4",
       "5b0d78b39711a602",
       "70d794af6da8a863",
       "692abebf1a5c7b96",
       "ba3bf0ab343a6883",
       "b861d7e2bfd05e65",
     ]
    `);
  });
});

describe('diff and patch', () => {
  test('a patch turns a into b, and changes neither', () => {
    const ops = new Set();
    run(rich, rich, (a, b) => {
      const before = patch([a, b], []);
      const edits = diff(a, b);
      for (const { op } of edits) ops.add(op);
      expect(equal(patch(a, edits), b)).toBe(true);
      expect(edits.length === 0).toBe(equal(a, b));
      expect(equal([a, b], before)).toBe(true);
    });
    expect([...ops].sort()).toEqual(['add', 'remove', 'replace']);
  });

  test('other libraries apply our patches, and we theirs', () => {
    const list = fc.array(fc.nat(4), { maxLength: 20, size: 'max' });
    let inner = 0;
    run(json, json, list, list, (x, y, one, other) => {
      const [a, b] = viaJson([
        { x, list: one },
        { x: y, list: other },
      ]);
      const edits = diff(a, b);
      inner += edits.filter(({ path }) => path.startsWith('/x/')).length;
      expect(fastJsonPatch.applyPatch(viaJson(a), viaJson(edits), true).newDocument).toEqual(b);
      expect(patch(a, fastJsonPatch.compare(a, b, true))).toEqual(b);
      expect(patch(a, rfc6902.createPatch(a, b))).toEqual(b);
    });
    expect(inner).toBeGreaterThan(200);
  });

  const long = times(5000, (id) => ({ id }));
  test.each([
    ['at the front', [0, ...long], 1],
    ['at both ends', [0, ...long, 1], 2],
    ['many at the front', [...times(50, String), ...long], 50],
    ['in and out', [0, ...long.slice(0, 99), ...long.slice(100)], 2],
    ['in, and one changed', [0, ...long.slice(0, -1), { id: 0 }], 2],
  ])('items put %s give a short patch', (_name, next, length) => {
    const edits = diff(long, clone(next));
    expect(edits).toHaveLength(length);
    expect(patch(long, edits)).toEqual(next);
  });

  test('takes all six operations, and changes a shared part in one place only', () => {
    const shared = { n: 1 };
    const edits = [
      { op: 'test', path: '/a', value: { n: 1 } },
      { op: 'replace', path: '/a/n', value: 2 },
      { op: 'copy', from: '/a', path: '/list/-' },
      { op: 'add', path: '/list/1/m', value: 3 },
      { op: 'move', from: '/list/0', path: '/x~1y' },
      { op: 'remove', path: '/gone' },
    ];
    const value = deepFreeze({ a: shared, b: shared, list: [0], gone: 1 });
    expect(patch(value, deepFreeze(edits))).toEqual({
      a: { n: 2 },
      b: { n: 1 },
      list: [{ n: 2, m: 3 }],
      'x/y': 0,
    });
  });

  // prettier-ignore
  test.each([
    [{ op: 'remove', path: '/b' }, 'Cannot apply edit 1, remove, at "/b": nothing is there'],
    [{ op: 'replace', path: '/a/length', value: 0 }, 'nothing is there'],
    [{ op: 'add', path: '/a/3', value: 0 }, 'an index from 0 to 2'],
    [{ op: 'add', path: '/a/01', value: 0 }, 'an index from 0 to 2'],
    [{ op: 'add', path: '/a/0/x', value: 0 }, 'neither an object nor a list'],
    [{ op: 'add', path: '/b' }, 'it has no value'],
    [{ op: 'add', path: 'b', value: 0 }, 'start with "/"'],
    [{ op: 'add', path: '/~2', value: 0 }, '"~0"'],
    [{ op: 'test', path: '/a/0', value: '1' }, 'another value is there'],
    [{ op: 'move', from: '/a', path: '/a/0' }, 'into itself'],
    [{ op: 'copy', from: '/constructor', path: '/b' }, 'copy, to "/b" from what is at "/constructor"'],
    [{ op: 'add', path: '/__proto__/x', value: 1 }, 'its parent is not there'],
    [{ op: 'add', path: '/constructor/prototype/x', value: 1 }, 'its parent is not there'],
    [{ op: 'merge', path: '' }, 'expected the op'],
    [null, 'edit 1'],
  ])('refuses %j', (edit, message) => {
    const value = { a: [1] };
    expect(() => patch(value, [{ op: 'add', path: '/a/-', value: 2 }, edit])).toThrow(message);
    expect(value).toEqual({ a: [1] });
  });
});

test('clone copies all that can change, and keeps cycles', () => {
  const value = {
    point: new Point(),
    bytes: Buffer.from('a'),
    buffer,
    map: new Map([[{}, [new Date(0)]]]),
  };
  value.self = value;
  const copy = clone(value);
  expect(copy).toStrictEqual(value);
  expect(copy.self).toBe(copy);
  expect(Object.keys(value).filter((key) => copy[key] === value[key])).toEqual([]);
  copy.bytes[0] = 0;
  expect(value.bytes.toString()).toBe('a');
});

describe('mutate', () => {
  test('makes the target equal, even where its parts are shared or are in the next value', () => {
    let kept = 0;
    run(rich, rich, rich, (a, b, c) => {
      const target = { a, again: a, c };
      const next = { a: b, again: c, d: a };
      const expected = patch(next, []);
      const own = patch(b, []);
      Object.assign(target, { own });
      for (const each of [next, expected]) each.own = patch(c, []);
      mutate(target, next);
      expect([equal(target, expected), equal(next, expected)]).toEqual([true, true]);
      if (typeof own === 'object' && own !== null && target.own === own) kept++;
    });
    expect(kept).toBeGreaterThan(30);
  });

  test('keeps what fits, replaces what is frozen, and takes nothing from the next value', () => {
    const [list, frozen] = [[{ n: 1 }, 2], Object.freeze({})];
    const [first] = list;
    const [target, next] = [
      { list, frozen },
      { list: [{ m: 2 }], frozen: { a: {} } },
    ];
    mutate(target, next);
    expect(target).toEqual(next);
    expect([target.list === list, list[0] === first, target.frozen === next.frozen]).toEqual([
      true,
      true,
      false,
    ]);
    expect(() => mutate({}, [])).toThrow('Cannot mutate an object into an array');
  });
});

test('pointer', () => {
  const value = { 'a/b': { '~': [1, undefined] }, '': 0 };
  expect(
    ['', '/', '/a~1b/~0/0', '/x/y', '/toString'].map((path) => pointer.get(value, path)),
  ).toEqual([value, 0, 1, undefined, undefined]);
  expect(
    ['/a~1b/~0/1', '/a~1b/~0/2', '/a~1b/~0/-'].map((path) => pointer.has(value, path)),
  ).toEqual([true, false, false]);
  pointer.set(value, '/a~1b/~0/-', 3);
  pointer.set(value, '/__proto__', { x: 1 });
  expect([pointer.delete(value, '/a~1b/~0/0'), pointer.delete(value, '/x')]).toEqual([true, false]);
  expect([value['a/b']['~'], value.x, Object.keys(value).at(-1)]).toEqual([
    [undefined, 3],
    undefined,
    '__proto__',
  ]);
  expect(() => pointer.set({}, '/a/b', 1)).toThrow('Cannot set at "/a/b": its parent is not there');
  expect(() => pointer.set({}, '', 1)).toThrow('the whole value');
  expect(() => pointer.delete(Object.freeze([1]), '/0')).toThrow('read-only');
});

test('cycles and great depth get a right answer or a clear error', () => {
  const loop = () => {
    const value = { list: [] };
    value.list.push(value, value);
    return value;
  };
  for (const make of [
    loop,
    () => nest(50_000, (a) => ({ a }), 0),
    () => nest(50_000, (a) => new Set([a]), 0),
  ]) {
    for (const use of [equal, hash, diff])
      expect(() => use(make(), make())).toThrow('contains itself, or nests');
    const target = clone(make());
    expect([patch(make(), []), mutate(target, make())]).toEqual([expect.any(Object), undefined]);
  }
  const [a, b] = [0, 1].map((leaf) => nest(512, (inner) => [inner], leaf));
  expect(equal(patch(a, diff(a, b)), b)).toBe(true);
});
