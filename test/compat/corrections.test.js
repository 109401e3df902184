// Each row of the migration page: what rtvjs does, and what is right.
const { spawnSync } = require('node:child_process');
const { inspect } = require('node:util');
const vm = require('node:vm');
const rtvjs = require('rtvjs');
const rtv = require('rtv-ts');
const { checkEverywhere } = require('../support/engines');
const { thrownBy } = require('../support/samples');

const {
  ANY_OBJECT,
  ARRAY,
  ERROR,
  FUNCTION,
  HASH_MAP,
  INT,
  MAP,
  OBJECT,
  PROMISE,
  SET,
  STRING,
  TRUTHY,
} = rtv;
const exact = { exactShapes: true };
const cyclic = {};
cyclic.self = cyclic;
const node = { id: INT };
node.kids = [[node]];
const thrower = (thrown) => () => {
  throw thrown;
};
class Notice {
  name = 'a';
  message = 'b';
}

function outcomeIn(library, ...args) {
  try {
    const result = library.check(...args);
    return result.valid || result.rootCause?.message || false;
  } catch (error) {
    return error.name;
  }
}

test.each([
  ['null under exactShapes', null, { a: INT }, false, exact],
  ['a missing object under exactShapes', {}, { a: { b: INT } }, false, exact],
  ['a string under exactShapes', 'ab', {}, false, exact],
  ['a RegExp as exp', 'b', [STRING, { exp: /^a/ }], false],
  ['a RegExp as keyExp', { b: 1 }, [HASH_MAP, { keyExp: /^a/ }], false],
  [
    'a validator that throws undefined',
    1,
    thrower(undefined),
    'Verification failed by the custom validator',
  ],
  ['a validator that throws a string', 1, thrower('no'), 'no'],
  ['a validator that throws an object', 1, thrower({ message: 'no' }), 'no'],
  ['a global regex', { a: 1, b: 1 }, [HASH_MAP, { keyExp: '^[a-z]$', keyFlags: 'g' }], true],
  [
    'a cycle under deep',
    cyclic,
    [HASH_MAP, { $values: INT, deep: true }],
    'The value nests more than 512 levels deep',
  ],
  ['a bigint in a failing set', new Set([1n]), [SET, { $values: INT }], false],
  ['a cycle in a failing key', new Map([[cyclic, 1]]), [MAP, { $keys: INT }], false],
  ['a typeset that contains itself', { id: 1, kids: [{ id: 2, kids: [1] }] }, node, false],
  ['0n under TRUTHY', 0n, [TRUTHY, STRING], true],
  ['an instance with a name and a message, as an OBJECT', new Notice(), OBJECT, true],
  ['an instance with a name and a message, as an ERROR', new Notice(), ERROR, false],
  ['a foreign promise', vm.runInNewContext('Promise.resolve()'), PROMISE, true],
  ['a foreign boxed string', vm.runInNewContext('Object("a")'), OBJECT, false],
  ['an async generator function', async function* () {}, FUNCTION, true],
])('%s', (_name, value, typeset, expected, ...[options]) => {
  expect(outcomeIn(rtvjs, value, typeset, options)).not.toBe(expected);
  expect(outcomeIn(rtv, value, typeset, options)).toBe(expected);
  const { result } = checkEverywhere(value, typeset, options);
  if (!result.valid)
    expect(JSON.parse(JSON.stringify(result)).message).toMatch(/^Verification failed/);
});

test('an invalid member typeset throws', () => {
  for (const typeset of [[ARRAY, { $: 'STRNG' }], [['STRNG']]])
    expect(() => rtv.check([1], typeset)).toThrow(/^Invalid typeset/);
});

test("a user's RegExp is left as it was", () => {
  const exp = Object.assign(/a/g, { lastIndex: 5 });
  expect(checkEverywhere(['a', 'a'], [[STRING, { exp }]]).result.valid).toBe(true);
  expect(exp.lastIndex).toBe(5);
});

test('validators are synchronous, but may return the value', () => {
  for (const validator of [
    async () => false,
    () => Promise.reject(new Error('late')),
    () => ({ then() {} }),
  ]) {
    const message = /^Invalid typeset at "\/a": validators are synchronous/;
    expect(() => rtv.check({}, { a: validator })).toThrow(message);
    expect(() => rtv.compile({ a: validator }).is({})).toThrow(message);
  }
  expect(checkEverywhere(Promise.resolve(), [PROMISE, (value) => value]).result.valid).toBe(true);
});

test('__proto__ stays an own key of the mvv', () => {
  const value = JSON.parse('{"__proto__": {"admin": 1}}');
  for (const typeset of [
    [HASH_MAP, { $values: { admin: INT } }],
    [OBJECT, { $rest: { admin: INT } }],
    JSON.parse('{"__proto__": {"admin": "INT"}}'),
  ]) {
    const { mvv } = checkEverywhere(value, typeset).result;
    expect(Object.entries(mvv)).toEqual([['__proto__', { admin: 1 }]]);
    expect(Object.getPrototypeOf(mvv)).toBe(Object.prototype);
  }
});

test('a validator under a function keeps its context', () => {
  const validator = jest.fn();
  const value = { f: Object.assign(() => {}, { a: 1 }) };
  rtv.verify(value, { f: [ANY_OBJECT, { $: { a: validator } }] });
  expect(validator.mock.calls[0][3]).toEqual({
    originalValue: value,
    parent: value.f,
    parentKey: 'a',
    options: {},
  });
});

test('the mvv keeps what was not checked', () => {
  const map = new Map([
    ['a', 1],
    ['b', 2],
  ]);
  for (const typeset of [[() => true], [MAP, { $keys: STRING }], [MAP, { $values: INT }]]) {
    expect(checkEverywhere(map, typeset).result.mvv).toEqual(map);
  }
});

test('a thrown error has a stack that starts at the caller', () => {
  const validator = rtv.compile(INT);
  for (const entry of [rtv.verify, rtv.parse, rtv.assert, validator.verify, validator.parse]) {
    const [header, top] = thrownBy(() => entry('a', INT)).stack.split('\n');
    expect(header).toBe('RtvError: Verification failed: path="/", mismatch=["!","INT"]');
    expect(top).toContain('corrections.test.js');
  }
});

test('no way of printing an error shows the value', () => {
  const value = { password: 'hunter2' };
  for (const error of [
    rtv.check(value, { password: INT }),
    thrownBy(() => rtv.verify(value, { password: INT })),
  ]) {
    const texts = [JSON.stringify(error), inspect(error), `${error}`, JSON.stringify(error.issue)];
    for (const text of texts) {
      expect(text).toContain('password');
      expect(text).not.toContain('hunter2');
    }
    expect(error.value).toBe(value);
  }
});

test.each(['rtv.verify(value, typeset)', 'throw rtv.check(value, typeset)'])(
  'Node prints an uncaught `%s` with its message alone',
  (statement) => {
    const script = `const rtv = require('rtv-ts'), value = { pin: process.env.PIN }, typeset = { pin: 'INT' };\n${statement}`;
    const { stderr } = spawnSync(process.execPath, ['-e', script], {
      encoding: 'utf8',
      cwd: __dirname,
      env: { PIN: 'hunter2' },
    });
    expect(stderr).toContain('Verification failed: path="/pin"');
    expect(stderr).not.toContain('hunter2');
  },
);
