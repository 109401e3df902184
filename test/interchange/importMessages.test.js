const { openapi } = require('@apidevtools/openapi-schemas');
const rtv = require('rtv-ts');
const { fromJsonSchema } = require('rtv-ts/json-schema');
const { exampleApis } = require('../support/exampleApis');

const { awaitEverywhere } = require('../support/readers');
const { nest } = require('../support/samples');

const text = { type: 'string' };
const withKey = (a, more) => ({ properties: { a }, ...more });

// prettier-ignore
test.each([
  [{ oneOf: [{ required: ['run'], properties: { n: { type: 'integer' } } }, { required: ['uses'] }] }, { run: 1, n: 'x' }, 'n: expected an integer, got a string'],
  [{ type: 'object', oneOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, ': needs a or b'],
  [{ anyOf: [{ items: text }, { items: { items: text, type: 'array' } }] }, [[1]], '0.0: expected a string, got a number'],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, 'b: b is required with a'],
  [withKey({ ...text, title: 'Buy Me a Coffee' }), { a: 1 }, 'a: expected a string, got a number'],
  [withKey({ $ref: '#/$defs/b' }, { $defs: { b: text } }), { a: 1 }, 'a: expected a string, got a number'],
  [withKey({ anyOf: [{ $ref: '#/$defs/b' }, text] }, { $defs: { b: { type: 'object', required: ['x'] } } }), { a: 1 }, 'a: expected an object or a string, got a number'],
  [withKey({ type: ['string', 'array'] }), { a: 1 }, 'a: expected a string or an array, got a number'],
  [{ oneOf: [1, 2].map((n) => ({ allOf: [{ $ref: '#/$defs/b' }, withKey({ const: n })] })), $defs: { b: { type: 'object' } } }, 'x', ': expected an object, got a string'],
  [{ anyOf: [{ properties: { a: text, b: text } }], unevaluatedProperties: false }, { a: 1, b: '' }, 'a: expected a string, got a number'],
  [{ type: 'integer', oneOf: [{ maximum: 0 }, { minimum: 9 }] }, 5, ': expected an integer of at most 0 or an integer of at least 9, got a number'],
  [withKey(withKey(text), { required: ['a'] }), {}, 'a: expected a value, got nothing'],
  [{ anyOf: [{ type: 'array', items: { $ref: '#/$defs/b' } }, text], $defs: { b: text } }, 1, ': expected an array or a string, got a number'],
  [{ not: { type: ['string', 'null'] } }, null, ': expected anything but null or a string, got null'],
  [withKey({ not: {} }), { a: 1 }, 'a: not allowed'],
  [{ not: { required: ['a', 'b'] } }, { a: 1, b: 1 }, ': must not have a together with b'],
  [{ if: { required: ['b'] }, then: withKey(text) }, { a: 1, b: 1 }, 'a: expected a string, got a number'],
  [{ if: { required: ['b'] }, else: { required: ['c'] } }, {}, 'c: expected a value, got nothing'],
  [{ anyOf: [withKey(text), true], unevaluatedProperties: false }, { a: 1 }, 'a: unexpected key'],
  [{ contains: text, minContains: 2 }, ['a'], ': expected an array with at least 2 matching items'],
])('%j on %j', (schema, value, expected) => {
  const typeset = fromJsonSchema(schema);
  for (const found of [rtv.issues(value, typeset), [rtv.compile(typeset).check(value).issue]]) {
    expect(found.map(({ path, message }) => `${path.join('.')}: ${message}`)).toEqual([expected]);
  }
});

test('the nearest branch gives all its issues, in a check and in a read, however deep', async () => {
  const node = { a: rtv.INT, b: async () => true, c: rtv.INT };
  const flat = [rtv.ANY_OF, { $: [node, { z: rtv.INT }] }];
  const { issues } = await awaitEverywhere({ a: '', b: 1, c: '' }, flat);
  expect(issues.map(({ path }) => path)).toEqual([['a'], ['c']]);

  const calls = jest.fn();
  const tree = rtv.recursive((self) => [
    rtv.ANY_OF,
    {
      $: [
        { id: calls, next: self, n: rtv.INT },
        { next: self, z: rtv.INT },
      ],
    },
  ]);
  const found = rtv.issues(
    nest(50, (next) => ({ id: 1, next, n: '' }), 0),
    tree,
  );
  expect(found).toHaveLength(51);
  expect(calls.mock.calls.length).toBeLessThan(50 * 6);
});

test('a union with a message of its own keeps it', () => {
  const typeset = [rtv.ANY_OF, { $: [{ a: rtv.INT }, { b: rtv.INT }], message: 'Give a or b' }];
  expect(rtv.issues({ a: 'x' }, typeset)).toMatchObject([{ path: [], message: 'Give a or b' }]);
});

function pathsOfLeaves(value) {
  if (typeof value !== 'object' || value === null) return [[]];
  return Object.entries(value).flatMap(([key, member]) =>
    pathsOfLeaves(member).map((path) => [Array.isArray(value) ? Number(key) : key, ...path]),
  );
}

const webhooks = require('@octokit/webhooks-examples').flatMap(({ examples }) => examples);

test.each([
  ['webhook payloads', require('@octokit/webhooks-schemas'), webhooks, 1],
  ['OpenAPI 3.0 documents', openapi.v3, exampleApis('3.0'), 5],
  ['OpenAPI 3.1 documents', openapi.v31, exampleApis('3.1'), 20],
])('one wrong leaf in real %s gives an issue at that leaf', (_name, schema, documents, tries) => {
  const validator = rtv.compile(fromJsonSchema(schema));
  let refused = 0;
  for (const [n, document] of documents.filter(validator.is).entries()) {
    const paths = pathsOfLeaves(document);
    for (let i = 0; i < tries; i++) {
      const path = paths[((n + 1) * 7919 + i * 104_729) % paths.length];
      const damaged = JSON.parse(JSON.stringify(document));
      const parent = path.slice(0, -1).reduce((part, key) => part[key], damaged);
      parent[path.at(-1)] = typeof parent[path.at(-1)] === 'string' ? 12.5 : 'wrong';
      const [issue] = validator.issues(damaged);
      if (issue === undefined) continue;
      refused++;
      expect(issue.path).toEqual(path);
    }
  }
  expect(refused).toBeGreaterThan(100);
});
