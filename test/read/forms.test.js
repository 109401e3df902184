// Properties of reading, over the typesets that applications write.
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { compileReader, reader, tryRead } = require('rtv-ts/read');
const { generated } = require('../support/engines');
const { asText, damaged, formGenerator } = require('../support/forms');
const { asForm } = require('../support/generators');
const { forAll, forEachCase } = require('../support/random');
const { agreed, waysToRead } = require('../support/readers');
const { deepFreeze } = require('../support/samples');

const o = t.object;
const TEXT = { convert: true };

const afterTicks = (ticks) =>
  Array.from({ length: ticks }).reduce((wait) => wait.then(), Promise.resolve());

/** A typeset whose functions are counted, and wait for a random while once `state.isSlow`. */
function watchedCase(dice, spoil) {
  const state = { isSlow: false, calls: new Map(), waiting: 0, mostWaiting: 0 };
  const delays = [0, ...dice.list(8, () => dice.below(12))];
  let turn = 0;
  const { typeset, make, places } = formGenerator(dice, (action, place) => (value) => {
    state.calls.set(place, (state.calls.get(place) ?? 0) + 1);
    if (!state.isSlow) return action(value);
    state.mostWaiting = Math.max(state.mostWaiting, ++state.waiting);
    return afterTicks(delays[turn++ % delays.length]).then(() => (state.waiting--, action(value)));
  });
  const input = deepFreeze(asText(spoil ? damaged(make(), dice, 0.03) : make()));
  const options = { ...TEXT, ...dice.some({ concurrency: 1 + dice.below(2) }, 0.3) };
  return { typeset, input, options, places, state };
}

test('a read that waits equals one that does not, wherever its functions stand', async () => {
  const reached = new Set();
  let [refused, limited] = [0, 0];
  const make = (dice) => watchedCase(dice, dice.chance(0.5));
  await forEachCase(900, 31, make, async ({ typeset, input, options, state }) => {
    const expected = tryRead(input, typeset, options);
    state.isSlow = true;
    for (const way of waysToRead(typeset, options).waiting) {
      Object.assign(state, { waiting: 0, mostWaiting: 0 });
      agreed([expected, await way(input)]);
      expect(state.mostWaiting).toBeLessThanOrEqual(options.concurrency ?? Infinity);
    }
    for (const { kind, around } of state.calls.keys()) {
      if (kind !== 'test') continue;
      around.forEach((outer, i) =>
        around.slice(i + 1).forEach((inner) => reached.add(`${inner} in ${outer}`)),
      );
    }
    if (!expected.valid && state.calls.size > 0) refused++;
    if (state.mostWaiting === options.concurrency) limited++;
  });
  for (const outer of ['intersection', 'unique', 'counted'])
    for (const inner of ['tagged', 'untagged', 'optional'])
      expect(reached).toContain(`${inner} in ${outer}`);
  expect(Math.min(refused, limited)).toBeGreaterThan(30);
});

test('each function is called once for each of its values, unless branches compete for one', async () => {
  const reached = new Set();
  const make = (dice) => watchedCase(dice, false);
  await forEachCase(900, 32, make, async ({ typeset, input, options, places, state }) => {
    const { now, waiting } = waysToRead(typeset, options);
    for (const way of [...now, ...waiting]) {
      Object.assign(state, { isSlow: waiting.includes(way), calls: new Map() });
      const { valid } = await way(input);
      for (const place of places.filter(({ around }) => !around.includes('untagged'))) {
        const calls = state.calls.get(place) ?? 0;
        if (valid) expect(calls).toBe(place.values);
        else expect(calls).toBeLessThanOrEqual(place.values);
        if (valid && calls > 1)
          for (const name of place.around) reached.add(`${place.kind} in ${name}`);
      }
    }
  });
  for (const kind of ['test', 'transform', 'preprocess'])
    for (const name of ['recursive', 'intersection', 'unique', 'counted', 'tagged'])
      expect(reached).toContain(`${kind} in ${name}`);
});

test('with nothing to convert or fill, the issues are those of a check', () => {
  let refused = 0;
  forAll(600, 33, (dice) => {
    const { typeset: built, make } = formGenerator(dice);
    const typeset = withoutPreparing(built);
    const input = damaged(make(), dice);
    dice.note(input, typeset);
    const { issues = [] } = tryRead(input, typeset);
    const outline = ({ code, path, message, params }) => ({ code, path, message, params });
    expect(issues.map(outline)).toEqual(rtv.issues(input, typeset).map(outline));
    if (issues.length > 1) refused++;
  });
  expect(refused).toBeGreaterThan(50);
});

function withoutPreparing(part) {
  if (Array.isArray(part)) return part.map(withoutPreparing);
  if (part?.constructor !== Object) return part;
  const entries = Object.entries(part).filter(
    ([key]) => !/^(default|trim|convert|fallback|pipe)$/.test(key),
  );
  return Object.fromEntries(entries.map(([key, member]) => [key, withoutPreparing(member)]));
}

test('compileReader agrees with reader, by code that it generated', () => {
  const seen = { valid: 0, refused: 0, withNoStep: 0 };
  forAll(700, 34, (dice) => {
    const { typeset, make } = formGenerator(dice);
    const [linked, compiled] = [reader, compileReader].map((each) => each(typeset, TEXT));
    for (const value of [make(), make(), { ...damaged(make(), dice) }]) {
      for (const input of [deepFreeze(value), asText(value), asForm(value, dice)]) {
        dice.note(input, typeset);
        const { containers, steps } = generated;
        const { valid } = agreed([linked.tryRead(input), compiled.tryRead(input)]);
        expect(generated.containers).toBeGreaterThan(containers);
        seen[valid ? 'valid' : 'refused']++;
        if (generated.steps === steps) seen.withNoStep++;
      }
    }
  });
  expect(Math.min(seen.valid, seen.refused)).toBeGreaterThan(500);
  expect(seen.withNoStep / seen.valid).toBeGreaterThan(0.1);
});

test.each([
  [
    'a shape with a refinement',
    t.refine(o({ a: t.string({ trim: true }) }), ({ a }) => a === 'x'),
    { a: ' x', z: 1 },
  ],
  [
    'lists, tuples and records',
    o({ a: t.tuple([t.int()], { $rest: t.date() }), b: t.record(t.string(), t.array(t.int())) }),
    { a: ['1', '2024-01-01'], b: { c: ['1'] } },
  ],
  [
    'optional and nullable keys',
    o({ a: t.optional(o({ n: t.int() })), b: t.nullable(t.array(t.int())), c: t.optional(o({})) }),
    { a: { n: '1' }, b: null },
  ],
  [
    'a tagged union',
    t.array(t.union([o({ k: t.literal('a') }), o({ k: t.literal('b'), n: t.int() })])),
    [{ k: 'b', n: '1' }],
  ],
  [
    'an intersection of shapes',
    t.intersect([o({ a: t.int() }), o({ b: t.int() })]),
    { a: '1', b: '2' },
  ],
  [
    'recursion',
    t.recursive((self) => o({ kids: t.array(o({ kid: self })) })),
    { kids: [{ kid: { kids: [] } }] },
  ],
  [
    'defaults and fallbacks',
    o({ a: t.int({ default: 1 }), b: t.int({ fallback: 0 }), c: t.coerce(t.boolean()) }),
    { b: '', c: 'on' },
  ],
  [
    'transforms',
    o({ a: t.transform(t.int(), String), b: t.optional(t.transform(t.string(), Number)) }),
    { a: '1', b: '2' },
  ],
])('compileReader reads %s with no step', (_name, typeset, input) => {
  const { steps, containers } = generated;
  expect(compileReader(typeset, TEXT).read(input)).toEqual(reader(typeset, TEXT).read(input));
  expect([generated.steps, generated.containers]).toEqual([steps, containers + 1]);
});

test('a transform in a tagged union runs once its branch has passed, and only once', async () => {
  const answers = {
    fails: () => JSON.parse(''),
    absent: () => undefined,
    waits: async () => 1,
    passes: () => 2,
  };
  let calls = 0;
  const member = t.transform(t.string(), (name) => (calls++, answers[name]()));
  const typeset = t.union([
    o({ k: t.literal('a'), one: member, all: t.array(member), n: t.int() }),
    o({ k: t.literal('b') }),
  ]);
  for (const one of Object.keys(answers)) {
    for (const other of Object.keys(answers)) {
      for (const n of [1, 'x']) {
        calls = 0;
        const input = { k: 'a', one, all: ['passes', other], n };
        agreed(
          await Promise.all(
            [reader, compileReader].map((each) => each(typeset).tryReadAsync(input)),
          ),
        );
        expect(calls).toBe(n === 1 ? 6 : 0);
      }
    }
  }
});

test.each([
  'a=1&b.c=2&rows.0.n=1&rows[1][n]=2&tags=x&tags=y&tags=z&csrf=1&csrf=2',
  'rows.1.n=1&rows.0.n=2&rows.0.n=3',
  'b=1&b.c=2&a.x=1&tags[]=x&tags.1=y',
  'rows.5.n=1&other.deep=1&__proto__=1&b.constructor=1&=1',
])('compileReader nests %s as reader does', (query) => {
  const typeset = t.partial(
    o({
      a: t.int(),
      b: o({ c: t.int() }),
      rows: t.array(o({ n: t.int() })),
      tags: t.array(t.string()),
    }),
  );
  const readers = [reader, compileReader].map((each) => each(typeset, { unknownKeys: 'keep' }));
  const { forms } = generated;
  agreed(readers.map(({ tryRead }) => tryRead(new URLSearchParams(query))));
  expect(generated.forms).toBe(forms + 1);
});

test('compileReader reads each member of a refused input once', () => {
  const reads = [];
  const watched = (object) =>
    new Proxy(object, { get: (target, key) => (reads.push(key), target[key]) });
  const typeset = o({ a: t.int(), inner: o({ b: t.int(), c: t.int() }), d: t.int() });
  const { issues } = compileReader(typeset).tryRead(
    watched({ a: 1, inner: watched({ b: 'x', c: 1 }), d: 'x' }),
  );
  expect(issues).toHaveLength(2);
  expect(reads.filter((key) => key.length === 1)).toEqual(['a', 'b', 'c', 'd']);
});

test("users' text stays text in a reader's code", () => {
  const text = '"\'`${x}\\\u2028*/</script>';
  const branch = (tag) => o({ [text]: t.literal(tag), n: t.string({ default: text }) });
  const made = compileReader(t.union([branch(text), branch('b')]), TEXT);
  expect(made.read({ [text]: text })).toEqual({ [text]: text, n: text });
});
