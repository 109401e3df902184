const { Type } = require('@sinclair/typebox');
const { compile, is, issues } = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { fromJsonSchema, fromOpenApi } = require('rtv-ts/json-schema');
const { read, tryRead } = require('rtv-ts/read');

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe('side', () => {
  const schemas = {
    Id: { type: 'integer', readOnly: true },
    User: {
      type: 'object',
      required: ['id', 'password', 'name'],
      properties: { id: ref('Id'), password: { writeOnly: true }, name: { type: 'string' } },
    },
    Base: { properties: { at: { allOf: [{ readOnly: true }] } } },
    Post: { allOf: [ref('Base'), { required: ['at'] }] },
  };
  test.each([
    [undefined, 'User', ['id', 'password', 'name']],
    ['request', 'User', ['password', 'name']],
    ['response', 'User', ['id', 'name']],
    ['request', 'Post', []],
    ['response', 'Post', ['at']],
  ])('%s requires of %s the keys %j', (side, name, keys) => {
    const typesets = fromOpenApi({ openapi: '3.0.3', components: { schemas } }, { side });
    expect(issues({}, typesets[name]).map(({ path }) => path[0])).toEqual(keys);
  });

  test('a key that is sent anyway is still checked', () => {
    const typeset = fromJsonSchema(
      { required: ['id'], properties: { id: schemas.Id } },
      { side: 'request' },
    );
    expect([is({}, typeset), is({ id: 'x' }, typeset)]).toEqual([true, false]);
    expect(() => fromJsonSchema({}, { side: 'input' })).toThrow('Invalid option side');
  });
});

const closed = Type.Intersect([Type.Object({ a: Type.Number() }), Type.Object({})], {
  unevaluatedProperties: false,
});
const beside = {
  definitions: { n: { type: 'integer' } },
  properties: { a: { $ref: '#/definitions/n', minimum: 2 } },
};

test.each([
  ['draft-04', { const: 1 }, 2],
  ['draft-04', { if: { type: 'integer' }, then: { minimum: 3 } }, 2],
  ['draft-07', beside, { a: 1 }],
  ['draft-07', JSON.parse(JSON.stringify(closed)), { a: 1, b: 1 }],
  ['draft-07', { dependentRequired: { a: ['b'] } }, { a: 1 }],
  ['draft-2020-12', { dependencies: { a: ['b'] } }, { a: 1 }],
  ['draft-2020-12', { type: 'string', nullable: true }, null],
  [undefined, { $schema: 'http://json-schema.org/draft-04/schema#', const: 1 }, 2],
])('lenient changes the verdict of %s on %j', (draft, schema, value) => {
  const [strictly, leniently] = [false, true].map((lenient) =>
    is(value, fromJsonSchema(schema, { draft, lenient })),
  );
  expect([strictly, leniently]).toEqual(value === null ? [false, true] : [true, false]);
});

test('Swagger 2.0 gives its definitions', () => {
  const definitions = {
    Photo: { type: 'file' },
    Name: { type: 'string', 'x-nullable': true },
    Pet: { type: 'object', properties: { name: { $ref: '#/definitions/Name' } } },
  };
  const { Pet, Photo } = fromOpenApi({ swagger: '2.0', definitions });
  expect(is('bytes', Photo)).toBe(true);
  expect([null, 'Rex', 1].map((name) => is({ name }, Pet))).toEqual([true, true, false]);
});

test('a default is filled if the defaults within it make it whole', () => {
  const db = (port) => ({
    type: 'object',
    default: {},
    required: ['port'],
    properties: {
      port: { type: 'integer', default: port },
      host: { type: 'string', default: null },
    },
  });
  const typesetOf = (port) => fromJsonSchema({ type: 'object', properties: { db: db(port) } });
  expect(read({}, typesetOf(5432))).toEqual({ db: { port: 5432 } });
  expect(tryRead({}, typesetOf('none'))).toEqual({ valid: true, value: {} });
});

const only = (key, ...others) => ({
  required: [key],
  not:
    others.length > 1
      ? { anyOf: others.map((other) => ({ required: [other] })) }
      : { required: others },
});

test.each([
  [{ oneOf: [only('a', 'b'), only('b', 'a')] }, 'must not have b together with a'],
  [{ anyOf: [only('a', 'b', 'c'), only('b', 'a', 'c')] }, 'must not have b or c together with a'],
  [{ oneOf: [{ required: ['a'] }, { required: ['b'] }] }, 'must have only one of a or b'],
])('keys that clash are named (%#)', (schema, message) => {
  const typeset = fromJsonSchema({ type: 'object', ...schema });
  const value = { a: 1, b: 1 };
  for (const found of [
    issues(value, typeset),
    compile(typeset).issues(value),
    tryRead(value, typeset).issues,
  ])
    expect(found).toMatchObject([{ message }]);
  expect(issues({}, typeset)[0].message).toBe('needs a or b');
});

test('a module names its types after the definitions', () => {
  const $defs = { Pet: { type: 'boolean' }, Date: { type: 'null' }, 'a.b': { type: 'null' } };
  const typeset = fromJsonSchema({
    $defs,
    anyOf: Object.keys($defs).map((name) => ({ $ref: `#/$defs/${name}` })),
  });
  const { types } = toModule({ isOne: typeset, isOther: typeset });
  expect(types.match(/(?<=^type )\S+/gm)).toEqual([
    'Pet',
    '_Date',
    'a_b',
    'Pet2',
    '_Date2',
    'a_b2',
  ]);
});
