const rtv = require('rtv-ts');
const { fromJsonSchema, toJsonSchema } = require('rtv-ts/json-schema');
const { read } = require('rtv-ts/read');
const { realPayloads } = require('../../examples/pullRequest');
const { testTable } = require('../support/engines');
const { deepFreeze, nest } = require('../support/samples');

const from = (schema, options) =>
  JSON.parse(JSON.stringify(fromJsonSchema(deepFreeze(schema), options)));
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

test('an ordinary schema becomes an ordinary typeset', () => {
  const typeset = from({
    type: 'object',
    properties: {
      id: { type: 'integer', minimum: 1 },
      name: { type: 'string', minLength: 1, description: 'Full name' },
      role: { type: 'string', enum: ['admin', 'user'] },
      note: { type: ['string', 'null'] },
      tags: { type: 'array', items: { type: 'boolean' } },
    },
    required: ['id', 'name', 'role'],
  });
  expect(typeset).toEqual({
    id: ['INT', { min: 1 }],
    name: ['STRING', { min: 1, description: 'Full name' }],
    role: ['STRING', { oneOf: ['admin', 'user'] }],
    note: ['?', 'STRING'],
    tags: ['ARRAY', { $: 'BOOLEAN' }, 'UNDEFINED'],
  });
  expect(rtv.lint(typeset)).toEqual([]);
});

testTable([
  [from({ minimum: 2 }), [2, 'a', '', null, [], {}], [1]],
  [from({ type: 'integer', minimum: 0.5, maximum: 2.5 }), [1, 2], [0, 3]],
  [from({ type: 'string', minLength: 3, maxLength: 2 }), [], ['ab', 'abc']],
  [from({ type: 'string', pattern: '^\\p{L}', maxLength: 1 }), ['𝒜'], ['1', 'ab']],
  [from({ type: 'string', pattern: '^a\\-b' }), ['a-b'], ['ab']],
  [from({ format: 'email' }), ['x'], []],
  [from({ format: 'email' }, { formats: true }), ['a@b.example', 1], ['x', '']],
  [
    from({
      type: 'object',
      required: ['a', 'toString'],
      additionalProperties: { type: 'integer' },
    }),
    [{ a: 1, toString: 1 }],
    [{ a: 'x', toString: 1 }, { a: 1 }],
  ],
  [
    from({ properties: { a: { not: { type: 'string' } } }, required: ['a'] }),
    [{ a: null }],
    [{}, { a: '' }],
  ],
  [from({ prefixItems: [{ const: 1 }], items: false }), [[], [1]], [[2], [1, 1]]],
  [
    from({ $schema: DRAFT_7, items: [{ const: 1 }], additionalItems: { const: 2 }, maxItems: 2 }),
    [[1, 2]],
    [
      [1, 1],
      [1, 2, 2],
    ],
  ],
  [from({ contains: { const: 1 } }), [[0, 1], 'a'], [[], [0]]],
  [from({ dependentRequired: { a: ['b'] } }), [{}, { a: 1, b: 1 }], [{ a: null }]],
  [from({ if: { type: 'string' }, then: { minLength: 1 }, else: { const: 1 } }), ['a', 1], ['', 2]],
  [
    from({ properties: { next: { $ref: '#' } }, type: 'object' }),
    [{ next: { next: {} } }],
    [{ next: { next: 1 } }],
  ],
  [
    from({
      $defs: { 'a/b c': { const: 1 }, x: { $anchor: 'two', const: 2 } },
      anyOf: [{ $ref: '#/$defs/a~1b%20c' }, { $ref: '#two' }],
    }),
    [1, 2],
    [3],
  ],
  [
    from(
      { definitions: { a: {} }, $ref: '#/definitions/a', type: 'string' },
      { draft: 'draft-07' },
    ),
    [1],
    [],
  ],
  [from({ $defs: { a: {} }, $ref: '#/$defs/a', type: 'string' }), ['a'], [1]],
]);

test('a recursive schema with no types takes a value 500 deep', () => {
  const typeset = from({ properties: { next: { $ref: '#' } } });
  expect(
    rtv.is(
      nest(500, (next) => ({ next }), 1),
      typeset,
    ),
  ).toBe(true);
});

test('conditions within conditions stay small', () => {
  expect(
    JSON.stringify(from(nest(40, (inner) => ({ if: inner, then: { const: 1 } }), { const: 1 })))
      .length,
  ).toBeLessThan(30_000);
});

test("GitHub's schema of its webhooks takes its real payloads, and refuses a damaged one", () => {
  const { is } = rtv.compile(from(structuredClone(require('@octokit/webhooks-schemas'))));
  const accepts = new (require('ajv'))({ strict: false, validateFormats: false }).compile(
    require('@octokit/webhooks-schemas'),
  );
  const payloads = realPayloads().flatMap((payload) => [payload, { ...payload, number: 'x' }]);
  expect(payloads.map((payload) => is(payload))).toEqual(
    payloads.map((payload) => accepts(payload)),
  );
  expect(payloads.filter((payload) => is(payload)).length).toBeGreaterThan(0);
});

test.each([
  [
    { properties: { a: { $ref: 'https://example.com/a.json' } } },
    '"$ref" at "/properties/a/$ref": "https://example.com/a.json" is remote',
  ],
  [{ $ref: '#/$defs/none' }, 'points to nothing'],
  [
    { $defs: { a: { $ref: '#/$defs/a' } }, $ref: '#/$defs/a' },
    'at "/$defs/a": as a typeset, and through any "$ref", it loops',
  ],
  [
    { allOf: [{ unevaluatedProperties: 1 }] },
    '"unevaluatedProperties" at "/allOf/0/unevaluatedProperties"',
  ],
  [{ minimum: '1' }, '"minimum" at "/minimum": in draft-2020-12 it must be a number'],
  [{ type: 'text' }, '"type"'],
  [{ pattern: '(' }, '"pattern"'],
  [{ dependencies: {} }, 'belongs to draft-07'],
  [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '"$schema"'],
  [{ type: 'string', format: 'iri' }, '"format"'],
  [null, 'neither an object nor a boolean'],
])('refuses %j', (schema, message) => {
  expect(() => fromJsonSchema(schema, { formats: true })).toThrow(message);
});

test.each([
  [{ type: 'string' }, 'a', null],
  [{ type: 'integer', minimum: 1 }, 1, 0],
  [{ enum: ['on', 'off'] }, 'on', 'auto'],
  [{ $ref: '#/$defs/name' }, 'a', 7],
  [{ type: 'array', items: { $ref: '#/$defs/name' } }, ['a'], [7]],
])('a read fills a default only if its schema takes it: %j', (schema, good, bad) => {
  const typeset = from({
    type: 'object',
    properties: { good: { ...schema, default: good }, bad: { ...schema, default: bad } },
    $defs: { name: { type: 'string' } },
  });
  expect(read({}, typeset)).toStrictEqual({ good });
  expect(toJsonSchema(typeset).properties.bad.default).toStrictEqual(bad);
});
