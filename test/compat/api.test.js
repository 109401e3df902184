const rtvjs = require('rtvjs');
const rtv = require('rtv-ts');
const { version } = require('../../package.json');
const { thrownBy } = require('../support/samples');

const {
  ARRAY,
  CLASS_OBJECT,
  DATE,
  EXPECTED,
  FINITE,
  HASH_MAP,
  INT,
  MAP,
  OPTIONAL,
  SAFE_INT,
  SET,
  STRING,
  SYMBOL,
} = rtv;

/** Runs a program against both libraries, and returns the result that they share. */
function inBoth(program) {
  const result = program(rtv);
  expect(result).toEqual(program(rtvjs));
  return result;
}

test('has every export of rtvjs, with the same constants', () => {
  for (const [name, theirs] of Object.entries(rtvjs)) {
    expect(typeof rtv[name]).toBe(typeof theirs);
    if (typeof theirs === 'string' && name !== 'version') expect(rtv[name]).toBe(theirs);
  }
  expect(rtv.version).toBe(version);
  expect(rtv.types.$values.slice(0, 26)).toEqual(rtvjs.types.$values);
  for (const name of rtv.types.$values) expect([rtv[name], rtv.types[name]]).toEqual([name, name]);
});

test('enumerations', () => {
  inBoth(({ qualifiers, types }) => {
    const Enumeration = types.constructor;
    const state = new Enumeration({ READY: 1, DONE: 'x' });
    state.$values.pop();
    const messages = [{}, null, { a: undefined }, { a: 1, b: 1 }, { $a: 1 }].map(
      (map) => thrownBy(() => new Enumeration(map)).message,
    );
    return [
      { ...qualifiers },
      `${qualifiers}`,
      `${state}`,
      state.$values,
      state.$name,
      state.check(1),
      state.check(2),
      state.verify(2, true),
      types.verify('INT'),
      thrownBy(() => qualifiers.verify('x')).message,
      thrownBy(() => state.verify({})).message,
      messages,
    ];
  });
});

test('a validator gets the value, the match, the typeset and the context', () => {
  const calls = inBoth(({ verify }) => {
    const seen = [];
    const spy = (...args) =>
      void seen.push(
        JSON.parse(
          JSON.stringify(args, (_key, part) =>
            Symbol.iterator in Object(part) && typeof part === 'object' ? [...part] : part,
          ),
        ),
      );
    const value = { a: [1], m: new Map([['k', 2]]), s: new Set([3]), h: { x: 4 }, n: null };
    verify(
      value,
      [
        {
          a: [[STRING, FINITE, { min: 1 }, spy]],
          m: [MAP, { $keys: spy, $values: [spy] }],
          s: [SET, { $values: spy }],
          h: [HASH_MAP, { $values: spy }],
          n: [OPTIONAL, [INT], DATE, spy],
        },
        spy,
      ],
      { exactShapes: false, mine: 1 },
    );
    return seen;
  });
  expect(calls).toHaveLength(7);
});

test('errors read the same', () => {
  const cause = new Error('a "b"');
  const angry = () => {
    throw cause;
  };
  const cases = [
    [{ notes: [{}, { updated: true }] }, { notes: [[{ updated: [OPTIONAL, DATE] }]] }],
    [
      1,
      [
        SYMBOL,
        { oneOf: [Symbol('s')] },
        CLASS_OBJECT,
        { ctor: Date, $: { a: angry, b: undefined, c: [INT, { min: NaN }, angry] } },
      ],
    ],
    [{ a: 1 }, { a: [INT, angry] }],
    [{ a: { b: 1 } }, { a: [{ b: STRING }, angry] }],
    [new Map([[{ f() {} }, 1]]), [MAP, { $values: STRING }]],
    [new Set([undefined]), [SET, { $values: INT }]],
    [{ a: { b: 'x' } }, [HASH_MAP, { $values: INT, deep: true }]],
    [{ a: 1, b: 1, c: 1 }, { a: INT }, { exactShapes: true }],
  ];
  for (const args of cases) {
    inBoth(({ check, RtvError }) => {
      const error = check(...args);
      const { name, valid, path, mismatch, message, rootCause } = error;
      return [
        name,
        valid,
        path,
        mismatch,
        message,
        `${error}`,
        rootCause?.message,
        rootCause === cause,
        error.value === args[0],
        error.typeset === args[1],
        error instanceof RtvError,
        error instanceof Error,
      ];
    });
  }
});

test('results can be made by hand', () => {
  inBoth(({ RtvError, RtvSuccess }) => {
    const error = new RtvError(1, STRING, ['a'], ['!', STRING], new Error('why'));
    const success = new RtvSuccess({ mvv: 1 });
    const bad = [
      [1, 'x', [], ['!', STRING]],
      [1, STRING, 'a', ['!', STRING]],
      [1, STRING, [], STRING],
      [1, STRING, [], ['!', STRING], 'x'],
    ];
    const refusals = bad.map(
      (args) => /^Invalid \w+/.exec(thrownBy(() => new RtvError(...args)).message)[0],
    );
    return [
      error.message,
      error.path,
      { ...success },
      `${success}`,
      success instanceof RtvSuccess,
      refusals,
    ];
  });
  expect(new rtv.RtvError(1, STRING, ['a'], ['!', STRING], new Error('why')).issue).toMatchObject({
    path: ['a'],
    message: 'why',
  });
});

test('an error takes a new message, and subclasses keep their meaning', () => {
  const error = rtv.check(1, STRING);
  error.message = `config: ${error.message}`;
  expect(error.message).toMatch(/^config: Verification failed/);
  class Special extends rtv.RtvError {}
  expect(error instanceof Special).toBe(false);
  expect(new Special(1, STRING, [], ['!', STRING]) instanceof Special).toBe(true);
});

test('instanceof holds across two copies of the library', () => {
  const other = require('rtv-ts/dist/rtv.umd.js');
  expect(other.RtvError).not.toBe(rtv.RtvError);
  expect(other.check(1, STRING)).toBeInstanceOf(rtv.RtvError);
  expect(rtv.check(1, INT)).toBeInstanceOf(other.RtvSuccess);
  for (const stranger of [new Error(), null, rtv.check(1, INT)])
    expect(stranger instanceof rtv.RtvError).toBe(false);
});

test('config.enabled turns off the assertions alone', () => {
  const validator = rtv.compile(INT);
  rtv.config.enabled = 0;
  try {
    expect(rtv.config.enabled).toBe(false);
    expect(rtv.check('a', 'no typeset')).toEqual({ valid: true, mvv: undefined });
    expect(rtv.verify('a', INT).valid).toBe(true);
    expect(rtv.assert('a', INT)).toBeUndefined();
    expect([rtv.is('a', INT), validator.check('a').valid, rtv.issues('a', INT).length]).toEqual([
      false,
      false,
      1,
    ]);
    for (const entry of [rtv.parse, validator.verify, validator.parse])
      expect(() => entry('a', INT)).toThrow(rtv.RtvError);
  } finally {
    rtv.config.enabled = true;
  }
});

test('parse returns the very value', () => {
  const value = { a: 1, b: 2 };
  expect(rtv.parse(value, { a: INT })).toBe(value);
  expect(rtv.compile({ a: () => true }).parse(value)).toBe(value);
});

test('each call sees the typeset as it is now', () => {
  const tags = ['a'];
  const typeset = { tags: [[STRING, { oneOf: tags }]] };
  expect(rtv.is({ tags: ['b'] }, typeset)).toBe(false);
  tags.push('b');
  expect(rtv.is({ tags: ['b'] }, typeset)).toBe(true);
  typeset.id = INT;
  expect(rtv.is({ tags: ['b'] }, typeset)).toBe(false);
});

test("the guide's patterns: getters, a changed qualifier, a count that follows its list", () => {
  const verdicts = inBoth(({ check, fullyQualify }) => {
    const shapes = {
      get list() {
        return { notes: [[this.note]] };
      },
      get note() {
        return {
          tags: [ARRAY, { $: STRING }],
          count: [SAFE_INT, (n, _m, _t, { parent }) => n === parent.tags.length],
        };
      },
    };
    const relaxed = Object.assign(fullyQualify(DATE), [EXPECTED]);
    return [
      ...[1, 2].map((count) => check({ notes: [{ tags: ['a'], count }] }, shapes.list).valid),
      check(null, relaxed).valid,
      fullyQualify([OPTIONAL, [INT]], EXPECTED),
    ];
  });
  expect(verdicts).toEqual([true, false, true, ['*', ARRAY, { $: [INT] }]]);
});
