const { openapiV3 } = require('@apidevtools/openapi-schemas');
const Ajv07 = require('ajv');
const Ajv04 = require('ajv-draft-04');
const Ajv2020 = require('ajv/dist/2020');
const rtv = require('rtv-ts');
const { fromJsonSchema, toJsonSchema, withJsonSchema } = require('rtv-ts/json-schema');
const { generator } = require('../support/generators');
const { forAll } = require('../support/random');
const { nest, times } = require('../support/samples');

const {
  ANY,
  ANY_OBJECT,
  ANY_OF,
  ARRAY,
  DATE,
  EXPECTED,
  FINITE,
  FLOAT,
  HASH_MAP,
  INT,
  NOT,
  OBJECT,
  OPTIONAL,
  STRING,
  TUPLE,
  UNDEFINED,
} = rtv;
const settings = { strict: false, validateFormats: false, logger: false };
const bare = (typeset, options) => {
  const { $schema: _, ...schema } = toJsonSchema(typeset, options);
  return schema;
};

/** Each checks a schema against its meta-schema, and compiles it. */
function compilers() {
  const [ajv04, ajv07, ajv2020] = [Ajv04, Ajv07, Ajv2020].map((Ajv) => new Ajv(settings));
  const isOpenApi = ajv04.compile(openapiV3);
  return {
    'draft-2020-12': (schema) => ajv2020.compile(schema),
    'draft-07': (schema) => ajv07.compile(schema),
    'openapi-3.0'(schema) {
      const { definitions, ...root } = schema;
      const components = { schemas: { ...definitions, root } };
      isOpenApi({ openapi: '3.0.3', info: { title: '', version: '' }, paths: {}, components });
      expect(isOpenApi.errors).toBeNull();
      return ajv04.compile(schema);
    },
  };
}

test.each(Object.entries(compilers()))(
  '%s takes exactly what the typeset does',
  (target, compile) => {
    let exported = 0;
    forAll(400, 7, (dice) => {
      const { typeset, make } = generator(dice, { json: true });
      const options = { exactShapes: dice.chance(0.2) };
      let schema;
      try {
        schema = toJsonSchema(typeset, { target, ...options });
      } catch (error) {
        return expect(error.message).toMatch(
          /^Cannot export (a TUPLE|a rule for keys) at .* to openapi/,
        );
      }
      exported++;
      dice.note(typeset, schema);
      const accepts = compile(schema);
      const back = target === 'openapi-3.0' ? typeset : fromJsonSchema(schema);
      for (const value of times(8, make)) {
        dice.note(value, typeset, options, schema);
        const expected = rtv.is(value, typeset, options);
        expect(accepts(value)).toBe(expected);
        if (back !== typeset) expect(rtv.is(value, back)).toBe(expected);
      }
    });
    expect(exported).toBeGreaterThan(250);
  },
);

test('writes what a person would', () => {
  const todo = {
    title: [STRING, { max: 80, title: 'Title' }],
    due: [EXPECTED, STRING, { format: 'date', description: 'When' }],
    state: [OPTIONAL, STRING, { oneOf: ['open', 'done'], default: 'open' }],
    tags: [[STRING]],
    rank: [INT, { gt: 0 }, UNDEFINED],
  };
  expect(toJsonSchema(todo)).toStrictEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      title: { type: 'string', maxLength: 80, title: 'Title' },
      due: { type: ['string', 'null'], format: 'date', description: 'When' },
      state: { type: ['string', 'null'], enum: ['open', 'done', null], default: 'open' },
      tags: { type: 'array', items: { type: 'string', minLength: 1 } },
      rank: { type: 'integer', exclusiveMinimum: 0 },
    },
    required: ['title', 'due', 'tags'],
  });
  expect(toJsonSchema([EXPECTED, FINITE, { gt: 0 }], { target: 'openapi-3.0' })).toStrictEqual({
    type: 'number',
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
  });
  expect(bare(rtv.recursive((self) => [self], 'list'))).toStrictEqual({
    $ref: '#/$defs/list',
    $defs: { list: { type: 'array', items: { $ref: '#/$defs/list' } } },
  });
});

const node = { id: INT };
node.kids = [[node]];
const uuid = (middle) => `2eb8aa08-aa98-${middle}-73b441d16380`;

test.each([
  [FLOAT, [0, 1, 1.5]],
  [
    [INT, { min: 1, gt: 1, max: 3, lt: 3 }],
    [1, 2, 3],
  ],
  [
    node,
    [
      { id: 1, kids: [{ id: 1, kids: [] }] },
      { id: 1, kids: [{}] },
    ],
  ],
  [
    [ANY_OBJECT, { $: { a: [OPTIONAL, INT] } }],
    [[], {}, { a: 'x' }, 1],
  ],
  [
    [STRING, { partial: 'a.b/', format: 'base64' }],
    ['a.b/', 'axb/'],
  ],
  [
    [STRING, { format: 'iso-date-time' }],
    ['2024-02-29T10:00Z', '2023-02-29T10:00Z', '2100-02-29T10:00Z', '2000-02-29T10:00:01.5+01:00'],
  ],
  [
    [STRING, { format: 'iso-basic-date-time' }],
    ['20240430T1000Z', '20240431T1000Z'],
  ],
  [
    [STRING, { format: 'uuid', version: [0, 4] }],
    [uuid('41ea-b4aa'), uuid('11ea-b4aa'), uuid('41ea-f4aa')],
  ],
])('case %# agrees with Ajv', (typeset, values) => {
  const accepts = new Ajv2020(settings).compile(toJsonSchema(typeset));
  expect(values.map((value) => accepts(value))).toEqual(
    values.map((value) => rtv.is(value, typeset)),
  );
});

test('a key that every object inherits is required, unless the shape is own', () => {
  const $ = { constructor: [OPTIONAL, INT] };
  expect([bare($).required, bare([OBJECT, { $, own: true }]).required]).toEqual([
    ['constructor'],
    undefined,
  ]);
});

test('a part used many times over is written once', () => {
  expect(
    JSON.stringify(toJsonSchema(nest(60, (inner) => ({ a: inner, b: inner }), INT))).length,
  ).toBeLessThan(50_000);
});

test.each([
  [{ a: [INT, () => true] }, 'a custom validator at "/a"'],
  [{ a: [[DATE]] }, 'the type DATE at "/a/0/0"'],
  [[STRING, { exp: 'a', expFlags: 'i' }], 'the regex flag "i" at "/1/exp"'],
  [[STRING, { exp: '\\-' }], 'differs under the "u" flag at "/1/exp"'],
  [[HASH_MAP, { keyExp: 'a' }], 'a rule for keys at "/1/keyExp"'],
  [[ANY_OBJECT, { $: { length: INT } }], 'also applies to arrays'],
  [[TUPLE, { $: [INT] }], 'a TUPLE at "/0" to openapi-3.0'],
])('refuses what it cannot say (%#)', (typeset, message) => {
  expect(() => toJsonSchema(typeset, { target: 'openapi-3.0' })).toThrow(message);
});

test("unrepresentable: 'any' only ever takes more", () => {
  const loose = (typeset) => bare(typeset, { unrepresentable: 'any' });
  expect(loose({ a: DATE, b: [INT, () => true], c: ANY })).toEqual({
    type: 'object',
    properties: { a: {}, b: { type: 'integer' }, c: {} },
    required: ['a', 'b'],
  });
  expect(loose([NOT, { $: [ARRAY, { $: DATE }] }])).toEqual({});
  expect(loose([ANY_OF, { $: [[INT, () => true], FINITE], exclusive: true }])).toHaveProperty(
    'anyOf',
  );
});

test('withJsonSchema keeps the validator and its options', () => {
  const validator = withJsonSchema(rtv.compile({ a: INT }, { exactShapes: true }));
  const { validate, jsonSchema } = validator['~standard'];
  expect([validator.is({ a: 1 }), validate({}).issues.length]).toEqual([true, 1]);
  expect(jsonSchema.input({ target: 'draft-07' })).toMatchObject({
    $schema: expect.stringContaining('draft-07'),
    additionalProperties: false,
  });
  expect(() => jsonSchema.output({ target: 'draft-04' })).toThrow('Invalid option target');
  expect(() => withJsonSchema({ a: INT })).toThrow('expected a validator');
});
