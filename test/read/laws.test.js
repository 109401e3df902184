// The laws of reading in docs/reading.md, each over random typesets of the whole language.
const { inspect, isDeepStrictEqual } = require('node:util');
const rtv = require('rtv-ts');
const { tryRead } = require('rtv-ts/read');
const { asInput, generator, preparing } = require('../support/generators');
const { forEachCase } = require('../support/random');
const { agreed, waysToRead } = require('../support/readers');
const { deepFreeze } = require('../support/samples');

const KEEP = { unknownKeys: 'keep' };

/** No `OBJECT` takes one, so that no branch can mistake an output for an input. */
class Box extends WeakSet {
  constructor(mark, content) {
    super();
    Object.assign(this, { mark, content });
  }
}

/** The result of every way to read, on which they must agree. `after` sees each. */
async function readAllWays({ input, typeset, options }, { before, after } = {}) {
  const { now, waiting } = waysToRead(typeset, options);
  const results = [];
  for (const way of [...now, ...waiting]) {
    before?.();
    results.push(await way(input));
    after?.(results.at(-1));
  }
  return agreed(results);
}

function textCase(dice, decorate = preparing(dice), more) {
  const { typeset, make } = generator(dice, { decorate });
  return {
    typeset,
    input: deepFreeze(asInput(make(), dice)),
    options: { convert: dice.chance(0.7), ...more },
  };
}

const coding = (dice, box) => (type, make) => ({
  ...preparing(dice)(type, make),
  ...(dice.chance(0.15) && { codec: { decode: (value) => box('codec', value), encode: String } }),
  ...(dice.chance(0.15) && { transform: (value) => box('transform', value) }),
});

/** As for a default that needs itself. That ends the whole read. */
const endsTooDeep = ({ issues }) => issues?.at(-1).code === 'too_deep';

const isOddNumber = (key) =>
  typeof key === 'number' && !Object.is(JSON.parse(JSON.stringify(key)), key);

const hasUnion = (typeset) =>
  /ANY_OF|NOT|deep/.test(inspect(typeset, { depth: 20 })) ||
  containsList(
    typeset,
    (list) =>
      rtv.isTypeset(list) &&
      rtv
        .fullyQualify(list)
        .slice(1)
        .filter((part) => typeof part === 'string').length > 1,
  );

function containsList(part, test) {
  if (Array.isArray(part) && test(part)) return true;
  return (
    (Array.isArray(part) || part?.constructor === Object) &&
    Object.values(part).some((inner) => containsList(inner, test))
  );
}

function mapValidators(part, change) {
  if (Array.isArray(part)) {
    return part.map((each) =>
      typeof each === 'function' ? change(each) : mapValidators(each, change),
    );
  }
  if (part?.constructor !== Object) return part;
  const isData = (key) => ['default', 'oneOf', 'codec'].includes(key);
  return Object.fromEntries(
    Object.entries(part).map(([key, member]) => [
      key,
      isData(key) ? member : mapValidators(member, change),
    ]),
  );
}

test('1: the input is not changed, and what is read is valid', async () => {
  const seen = { converted: 0, filled: 0 };
  await forEachCase(
    1200,
    21,
    (dice) => textCase(dice, undefined, KEEP),
    async (each) => {
      const before = inspect(each.input, { depth: 20 });
      const { valid, value } = await readAllWays(each);
      expect(inspect(each.input, { depth: 20 })).toBe(before);
      if (!valid) return;
      expect(rtv.issues(value, each.typeset)).toEqual([]);
      const plain = tryRead(each.input, each.typeset, KEEP);
      if (!plain.valid) seen.converted++;
      else if (inspect(plain.value, { depth: 20 }).length > before.length) seen.filled++;
    },
  );
  expect(Math.min(seen.converted, seen.filled)).toBeGreaterThan(15);
});

test('1 and 2: with nothing to prepare, it finds what issues does, and adds no key', async () => {
  const seen = { refused: 0, stripped: 0 };
  const plainCase = (dice) => {
    const { typeset, make } = generator(dice);
    return {
      typeset,
      input: deepFreeze(make()),
      options: dice.some({ exactShapes: true, maxDepth: 2, maxIssues: 2 }, 0.15),
    };
  };
  const isPartOf = (output, input) =>
    typeof output !== 'object' ||
    output === input ||
    !(Array.isArray(output) || output.constructor === Object)
      ? output instanceof Map ||
        output instanceof Set ||
        typeof output === 'object' ||
        Object.is(output, input)
      : Object.keys(output).every((key) => key in input && isPartOf(output[key], input[key]));
  const outline = ({ code, path, message }) => ({ code, path, message });

  await forEachCase(1200, 22, plainCase, async (each) => {
    const { input, typeset, options } = each;
    const { valid, value, issues = [] } = await readAllWays(each);
    const checked = rtv.issues(input, typeset, options);
    // A read says what to pass in place of a promise.
    if (issues[0]?.params?.cause === 'not_awaited') return expect(checked).not.toEqual([]);
    // No validator sees the members past a `max`.
    const isPastMax = ({ code, params }) => code === 'too_big' && /items|keys/.test(params.measure);
    const calls = inspect(typeset, { depth: 20 }).includes('[Function');
    if (calls && checked.some(isPastMax)) return expect(issues.some(isPastMax)).toBe(true);
    const { issues: unstripped = [] } = tryRead(input, typeset, { ...options, ...KEEP });
    expect(unstripped.map(outline)).toEqual(checked.map(outline));
    // Stripping may make two items equal, and then the output would break a rule.
    if (valid || !/unique: true|exclusive|HASH_MAP/.test(inspect(typeset, { depth: 20 })))
      expect(issues.map(outline)).toEqual(checked.map(outline));
    if (!valid) return void seen.refused++;
    expect(tryRead(input, typeset, { ...options, ...KEEP }).value).toEqual(input);
    expect(isPartOf(value, input)).toBe(true);
    if (!isDeepStrictEqual(value, input)) seen.stripped++;
  });
  expect(Math.min(seen.refused, seen.stripped)).toBeGreaterThan(30);
});

/** A default is taken as it is written, so a second read may still tidy it. */
function hasUntidyDefault(part) {
  if (typeof part !== 'object' || part === null) return false;
  const { default: text, trim, case: letters } = part;
  const isUntidy =
    typeof text === 'string' &&
    tryRead(text, ['STRING', { min: 0, trim, case: letters }]).value !== text;
  return isUntidy || Object.values(part).some(hasUntidyDefault);
}

test('1: with no codec or transform, an output passes its own typeset, and reads to itself', async () => {
  const seen = { stripped: 0, converted: 0 };
  const freeCase = (dice) => {
    const { typeset, make } = generator(dice, { decorate: preparing(dice), validators: false });
    return { typeset, input: deepFreeze(asInput(make(), dice)), options: { convert: true } };
  };
  await forEachCase(2500, 28, freeCase, async ({ input, typeset, options }) => {
    const { valid, value } = tryRead(input, typeset, options);
    const text = inspect(typeset, { depth: 20 });
    // These may look at keys that no shape keeps.
    if (!valid || /NOT|SAME_AS|LITERAL[^]*ALL_OF|ALL_OF[^]*LITERAL/.test(text)) return;
    expect(rtv.issues(value, typeset)).toEqual([]);
    // With fewer keys, or with its defaults, a value may pass an earlier branch.
    if (!hasUnion(typeset) && !hasUntidyDefault(typeset))
      expect(tryRead(value, typeset, options).value).toEqual(value);
    if (!isDeepStrictEqual(tryRead(input, typeset, { ...options, ...KEEP }).value, value))
      seen.stripped++;
    if (!rtv.is(input, typeset)) seen.converted++;
  });
  expect(Math.min(seen.stripped, seen.converted)).toBeGreaterThan(20);
});

test('3: a union takes the branch that a check would, or else the first that reads', async () => {
  const seen = { checkedOverRead: 0, read: 0 };
  const unionCase = (dice) => {
    const sources = [0, 1, 2].map(() =>
      generator(dice, { decorate: preparing(dice), json: dice.chance(0.7) }),
    );
    const input = deepFreeze(asInput(dice.pick(sources).make(), dice));
    const branches = sources.map(({ typeset }, i) => [
      'SCOPE',
      { $defs: {}, $: typeset, transform: () => i },
    ]);
    return { typeset: ['ANY_OF', { $: branches }], branches, input, options: { convert: true } };
  };
  await forEachCase(1200, 23, unionCase, async (each) => {
    const { input, branches, options } = each;
    // Whether these are absent is settled for the union as a whole.
    if (input === undefined || (typeof input === 'string' && input.trim() === '')) return;
    const results = branches.map((branch) => tryRead(input, branch, options));
    if (results.some(endsTooDeep)) return;
    const reads = results.map(({ valid }) => valid);
    const passing = branches.findIndex((branch) => rtv.is(input, branch));
    const { value } = await readAllWays(each);
    if (passing >= 0 && !reads[passing])
      return expect([undefined, reads.indexOf(true)]).toContain(value);
    const first = reads.indexOf(true);
    expect(value ?? -1).toBe(passing >= 0 ? passing : first);
    if (passing > first) seen.checkedOverRead++;
    if (passing < 0 && first >= 0) seen.read++;
  });
  expect(Math.min(seen.checkedOverRead, seen.read)).toBeGreaterThan(30);
});

test('4: a validator sees drafts, whatever its siblings did, and outside unions it runs once', async () => {
  const seen = { changed: 0, afterFailure: 0, counted: 0 };
  const box = (mark, content) => new Box(mark, content);
  const pairCase = (dice) => {
    const { typeset: member, input, options } = textCase(dice, coding(dice, box));
    const log = { calls: [], inner: 0 };
    const counted = mapValidators(
      member,
      (validator) =>
        (...args) => (log.inner++, validator(...args)),
    );
    const spy = (value, _match, _typeset, { parent }) => void log.calls.push([value, parent.first]);
    const typeset = { first: counted, last: ['INT', { transform: String }, spy] };
    return {
      typeset,
      member,
      log,
      input: deepFreeze({ first: input, last: options.convert ? '7' : 7 }),
      options,
    };
  };
  const withoutCoding = (part) =>
    Array.isArray(part)
      ? part.map(withoutCoding)
      : part?.constructor === Object
        ? Object.fromEntries(
            Object.entries(part).flatMap(([key, each]) =>
              /codec|transform/.test(key)
                ? []
                : [[key, key === 'default' ? each : withoutCoding(each)]],
            ),
          )
        : part;

  await forEachCase(900, 24, pairCase, async (each) => {
    const { input, member, options, log } = each;
    const bare = { first: withoutCoding(member) };
    const draft = tryRead(input, bare, { ...options, ...KEEP });
    if (endsTooDeep(draft)) return;
    let expectedCalls;
    if (draft.valid && !hasUnion(member)) {
      expectedCalls = 0;
      rtv.issues(
        draft.value,
        mapValidators(bare, () => () => void expectedCalls++),
      );
      seen.counted += expectedCalls;
    }
    await readAllWays(each, {
      before: () => Object.assign(log, { calls: [], inner: 0 }),
      after() {
        expect(log.calls.map(([value]) => value)).toEqual([7]);
        if (draft.valid) expect(log.calls[0][1]).toEqual(draft.value.first);
        if (expectedCalls !== undefined) expect(log.inner).toBe(expectedCalls);
      },
    });
    if (!draft.valid) seen.afterFailure++;
    else if (!isDeepStrictEqual(draft.value.first, input.first)) seen.changed++;
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(15);
});

test('5: a codec or transform runs once, and only in the branch that wins', async () => {
  let inUnions = 0;
  const boxesIn = (value, found = new Set()) => {
    if (typeof value !== 'object' || value === null) return found;
    if (value instanceof Box) found.add(value);
    for (const member of value instanceof Map || value instanceof Set
      ? value
      : Object.values(value))
      boxesIn(member, found);
    return found;
  };
  const codedCase = (dice) => {
    const made = [];
    const box = (mark, content) => (made.push(new Box(mark, content)), made.at(-1));
    return { ...textCase(dice, coding(dice, box)), made };
  };
  await forEachCase(1500, 25, codedCase, async (each) => {
    const { made, typeset } = each;
    // Of two outputs for one value, only the first is kept.
    const merges = /ALL_OF|\$patterns/.test(inspect(typeset, { depth: 20 }));
    const { valid } = await readAllWays(each, {
      before: () => made.splice(0),
      after: ({ valid: isRead, value }) =>
        isRead && !merges && expect(boxesIn(value).size).toBe(made.length),
    });
    if (valid && !merges && made.length > 0 && hasUnion(typeset)) inUnions++;
  });
  expect(inUnions).toBeGreaterThan(50);
});

test('6: issues survive JSON and structuredClone', async () => {
  let refused = 0;
  await forEachCase(500, 26, textCase, async (each) => {
    const { issues } = await readAllWays(each);
    // JSON has no way to write every key that a `Map` may have.
    if (!issues || issues.some(({ path }) => path.some(isOddNumber))) return;
    refused++;
    expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
    expect(structuredClone(issues)).toEqual(issues);
  });
  expect(refused).toBeGreaterThan(100);
});

test('7: functions that return promises, in any order, give the same result', async () => {
  const seen = { waited: 0, refused: 0 };
  const slowCase = (dice) => {
    const state = { isSlow: false, calls: 0 };
    const delays = dice.list(6, () => dice.below(5)).concat(0);
    const maybeLater =
      (action) =>
      (...args) => {
        if (!state.isSlow) return action(...args);
        const ticks = delays[state.calls++ % delays.length];
        return Array.from({ length: ticks })
          .reduce((wait) => wait.then(), Promise.resolve())
          .then(() => action(...args));
      };
    const box = maybeLater((mark, content) => {
      if (content === 2) throw new Error('two');
      return new Box(mark, content);
    });
    const each = textCase(dice, coding(dice, box));
    return { ...each, typeset: mapValidators(each.typeset, maybeLater), state };
  };
  await forEachCase(1500, 27, slowCase, async ({ input, typeset, options, state }) => {
    // A promise cannot hand on a value that is itself a promise.
    if (/PROMISE|THENABLE/.test(inspect(typeset, { depth: 20 }))) return;
    const expected = tryRead(input, typeset, options);
    state.isSlow = true;
    const results = [];
    for (const way of waysToRead(typeset, options).waiting) results.push(await way(input));
    agreed([expected, ...results]);
    if (state.calls > 0) seen[expected.valid ? 'waited' : 'refused']++;
  });
  expect(Math.min(seen.waited, seen.refused)).toBeGreaterThan(50);
});
