const rtv = require('rtv-ts');
const { thrownBy } = require('../support/samples');

const {
  ANY_OF,
  ARRAY,
  BOOLEAN,
  CUSTOM,
  DATE,
  HASH_MAP,
  INT,
  MAP,
  OBJECT,
  OPTIONAL,
  REF,
  SCOPE,
  SET,
  STRING,
  TUPLE,
} = rtv;

test.each([
  ['STRNG', 1, '/', '"STRNG" is not a type'],
  ['constructor', 1, '/', '"constructor" is not a type'],
  [undefined, 1, '/', 'undefined is not a typeset'],
  [[], 1, '/', 'holds no type'],
  [[OPTIONAL], 1, '/', 'holds no type'],
  [[INT, 'x'], 1, '/1', '"x" is not a type'],
  [[INT, OPTIONAL], 1, '/1', 'qualifier must come first'],
  [[() => true, INT], 1, '/0', 'validator must come last'],
  [[[INT], { a: INT }], 1, '/1', 'shape must come first'],
  [[INT, null], 1, '/1', 'null is not a typeset'],
  [{ a: { b: /x/ } }, { a: {} }, '/a/b', '"/x/" is not a typeset'],
  [[OBJECT, { exact: true, $: { a: true } }], {}, '/1/$/a', 'true is not a typeset'],
  [
    { k: [STRING, { oneOf: 'STRNG' }], 'a/b': [['STRNG']] },
    { k: 'STRNG', 'a/b': [] },
    '/a~1b/0/0',
    'not a type',
  ],
  [[ARRAY, { $: 'STRNG' }], [], '/1/$', 'not a type'],
  [[ARRAY, { $: [] }], [1], '/1/$', 'holds no type'],
  [[MAP, { $keys: 5 }], new Map(), '/1/$keys', '5 is not a typeset'],
  [[HASH_MAP, { $values: 'x' }], {}, '/1/$values', 'not a type'],
  [[SET, { $values: 'x' }], new Set(), '/1/$values', 'not a type'],
  [{ a: [STRING, { exp: '(' }] }, { a: 'a' }, '/a/1/exp', 'Invalid regular expression'],
  [[STRING, { format: 'toString' }], 'a', '/1/format', 'not a built-in format'],
  [[BOOLEAN, { name: STRING }], true, '/1/name', 'BOOLEAN takes no argument "name"'],
  [[DATE, { minimum: 1 }], true, '/1/minimum', 'takes no argument'],
  [[TUPLE, { $: INT }], [], '/0', 'TUPLE needs a list as "$"'],
  [{ a: REF }, {}, '/a', 'REF needs a string'],
  [[ANY_OF, { $: [STRING, { a: 'x' }] }], {}, '/1/$/1/a', 'not a type'],
  [
    [SCOPE, { $defs: {}, $: [REF, { name: 'toString' }] }],
    1,
    '/1/$/1/name',
    'not defined in a SCOPE',
  ],
  [[CUSTOM, { name: 'x' }], 1, '/1/name', 'not in options.types'],
])('%j throws, with the place and the cause', (typeset, value, place, cause) => {
  const actions = [rtv.check, rtv.verify, rtv.is, rtv.issues].map(
    (entry) => () => entry(value, typeset),
  );
  for (const action of [...actions, () => rtv.compile(typeset)]) {
    const error = thrownBy(action);
    expect(error.message).toContain(cause);
    expect(error.message.split(': ')[0]).toBe(`Invalid typeset at "${place}"`);
    expect(error).not.toBeInstanceOf(rtv.RtvError);
  }
  const options = { deep: true, types: {} };
  expect(rtv.isTypeset(typeset, options)).toBe(false);
  expect(options.rootCause).toContain(cause);
  expect(rtv.lint(typeset, { types: {} })).not.toEqual([]);
});

test('check meets only the parts that the value leads to, and compile all of them', () => {
  const typeset = [OPTIONAL, { a: 'x' }];
  expect(rtv.check(null, typeset).valid).toBe(true);
  expect(() => rtv.compile(typeset)).toThrow(/^Invalid typeset/);
});

test.each([NaN, -1, '5', null])('a limit of %p is refused', (limit) => {
  expect(() => rtv.check(1, INT, { maxDepth: limit })).toThrow('Invalid option maxDepth');
  expect(() => rtv.issues(1, INT, { maxIssues: limit })).toThrow('Invalid option maxIssues');
});

test("an exception from the user's getter or proxy propagates", () => {
  const error = new RangeError('mine');
  const raise = () => {
    throw error;
  };
  const endless = {
    get a() {
      return this.a;
    },
  };
  const typeset = [{ a: INT }, STRING];
  for (const entry of [(value) => rtv.check(value, typeset), rtv.compile(typeset).check]) {
    expect(thrownBy(() => entry(Object.defineProperty({}, 'a', { get: raise })))).toBe(error);
    expect(thrownBy(() => entry(new Proxy({}, { get: raise })))).toBe(error);
    expect(() => entry(endless)).toThrow('call stack');
  }
});
