const { execFileSync } = require('node:child_process');
const { openapiV3, openapiV31 } = require('@apidevtools/openapi-schemas');
const { generateText, tool } = require('ai');
const { MockLanguageModelV3 } = require('ai/test');
const Ajv04 = require('ajv-draft-04');
const Ajv2020 = require('ajv/dist/2020');
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { toJsonSchema, toOpenApi, withJsonSchema } = require('rtv-ts/json-schema');
const { reader } = require('rtv-ts/read');
const { z } = require('zod');

const { ALL_OF, DATE, EXPECTED, INT, LITERAL, OPTIONAL, STRING, TUPLE } = rtv;
const settings = { strict: false, validateFormats: false, logger: false };
const bare = (typeset, options) => {
  const { $schema: _, ...schema } = toJsonSchema(typeset, options);
  return schema;
};
const integer = { type: 'integer' };
const text = { type: 'string', minLength: 1 };

test.each([
  [[EXPECTED, STRING, INT], { type: ['string', 'integer', 'null'] }],
  [[STRING, INT, { min: 1 }], { type: ['string', 'integer'], minLength: 1, minimum: 1 }],
  [rtv.enumOf({ A: 'a', B: 'b' }), { type: 'string', enum: ['a', 'b'] }],
  [[LITERAL, { oneOf: [true] }], { type: 'boolean', const: true }],
  [[EXPECTED, LITERAL, { oneOf: [1, 1.5] }], { type: ['number', 'null'], enum: [1, 1.5, null] }],
])('states types (%#)', (typeset, schema) => expect(bare(typeset)).toEqual(schema));

test.each([
  'https://example.com',
  'HTTP://a.b.:65535/é?x#y',
  'http://u:p@bücher.de',
  'http://[::1]:80/',
  'http://a:65536',
  'ftp://a',
  'http://.a',
  'http://a..b',
  'http://a/b c',
  'http://a/<',
  'http://',
])('the format url agrees on %s', (url) => {
  const typeset = [STRING, { format: 'url' }];
  expect(new RegExp(bare(typeset).pattern, 'u').test(url)).toBe(rtv.is(url, typeset));
});

describe('the sides of a read', () => {
  const codec = { $: INT, decode: Number, encode: String };
  const closed = (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  });

  test.each([
    [
      { a: [INT, { defaultFrom: () => 1 }] },
      { type: 'object', properties: { a: integer } },
      closed({ a: integer }),
    ],
    [
      [STRING, { trim: true, min: 1, max: 3 }],
      { ...text, maxLength: 3 },
      { ...text, maxLength: 3 },
    ],
    [[STRING, { codec }], text, integer],
    [reader([STRING, { codec }]), text, integer],
    [z.string().pipe(z.string().min(1)), { type: 'string' }, text],
    [
      [TUPLE, { $: [[INT, { defaultFrom: () => 1 }]] }],
      expect.not.objectContaining({ minItems: 1 }),
      expect.objectContaining({ minItems: 1 }),
    ],
    [
      [ALL_OF, { $: [{ a: INT }, { b: INT }] }],
      { ...closed({ a: integer, b: integer }), additionalProperties: undefined },
      closed({ a: integer, b: integer }),
    ],
  ])('case %#', (typeset, input, output) => {
    expect(bare(typeset, { io: 'input' })).toEqual(input);
    expect(bare(typeset, { io: 'output' })).toEqual(output);
  });

  test('names what it cannot say, and an option that is wrong', () => {
    expect(() => bare({ a: [INT, { transform: String }] }, { io: 'output' })).toThrow(
      'a transform at "/a/1/transform"',
    );
    expect(() => bare([STRING, { codec: { ...codec, $: DATE } }], { io: 'output' })).toThrow(
      'DATE at "/1/codec/$"',
    );
    expect(() => bare(INT, { io: 'both' })).toThrow('Invalid option io');
    expect(bare(DATE, { io: 'input', convert: true })).toEqual({
      type: 'string',
      format: 'date-time',
    });
  });
});

/** Runs in a process of its own, since `inject` requires an ES module, which Jest cannot load. */
async function serve(schema, requests) {
  const app = require('fastify')({ ajv: { customOptions: { allowUnionTypes: true } } });
  app.post('/', { schema }, async ({ body, query }) => ({ ...body, ...query, secret: 1 }));
  const replies = [];
  for (const [url, payload] of requests) {
    const reply = await app.inject({ method: 'POST', url, payload });
    replies.push(reply.statusCode === 200 ? reply.json() : reply.statusCode);
  }
  process.stdout.write(JSON.stringify(replies));
}

test('a Fastify route checks its body and query, and writes its response', () => {
  const note = { ref: [EXPECTED, STRING, INT], tag: [EXPECTED, STRING, { oneOf: 'a' }, INT] };
  const side = (typeset, io) => toJsonSchema(typeset, { target: 'draft-07', io });
  const schema = {
    body: side(note, 'input'),
    querystring: side({ page: [INT, { default: 1 }] }, 'input'),
    response: { 200: side({ ...note, page: INT }, 'output') },
  };
  const cases = [
    ['/', { ref: null, tag: null }, { ref: null, tag: null, page: 1 }],
    ['/?page=2', { ref: 7, tag: 'a' }, { ref: 7, tag: 'a', page: 2 }],
    ['/', { tag: 'a' }, 400],
    ['/?page=x', { ref: 7, tag: 'a' }, 400],
  ];
  const program = `(${serve})(...${JSON.stringify([schema, cases])})`;
  const replies = execFileSync(process.execPath, ['-e', program], { cwd: __dirname });
  expect(JSON.parse(replies)).toEqual(cases.map(([, , reply]) => reply));
});

test("a reader is a tool's schema in the ai package", async () => {
  const page = reader({
    link: [STRING, { format: 'url' }, (link) => link.length < 99],
    depth: [INT, { default: 1 }],
  });
  const inputSchema = withJsonSchema(page);
  expect(inputSchema.read).toBe(page.read);
  const input = JSON.stringify({ link: 'https://example.com', extra: 1 });
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: 'tool-call', toolCallId: '1', toolName: 'open', input }],
      finishReason: { unified: 'tool-calls' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const tools = { open: tool({ inputSchema, execute: async (given) => given }) };
  const { toolResults } = await generateText({ model, tools, prompt: 'Open it' });
  expect(model.doGenerateCalls[0].tools[0].inputSchema.required).toEqual(['link']);
  expect(toolResults[0].output).toEqual({ link: 'https://example.com', depth: 1 });
});

// Ajv resolves this `$dynamicRef` to the root, so it is given the schema that it stands for.
const staticV31 = JSON.parse(
  JSON.stringify(openapiV31).replaceAll('"$dynamicRef":"#meta"', '"$ref":"#/$defs/schema"'),
);

describe.each([
  ['3.0', Ajv04, openapiV3],
  ['3.1', Ajv2020, staticV31],
])('toOpenApi for %s', (version, Ajv, metaSchema) => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const list = () => rtv.recursive((self) => [self], 'User');
  const User = { id: INT };
  const Tree = rtv.recursive((self) => ({ kids: [self] }));
  const Team = {
    lead: User,
    deputy: [OPTIONAL, User],
    tree: Tree,
    a: list(),
    b: rtv.compile(list()),
  };
  const schemas = toOpenApi({ Team, User, Tree, Person: User, Id: INT }, { version });
  const document = {
    openapi: `${version}.0`,
    info: { title: '', version: '' },
    paths: {},
    components: { schemas },
  };

  test('refers between members, and gives other definitions free names', () => {
    expect(Object.keys(schemas)).toEqual([
      'Team',
      'User',
      'Tree',
      'Person',
      'Id',
      'User2',
      'User3',
    ]);
    expect(schemas.Team.properties).toMatchObject({ lead: ref('User'), tree: ref('Tree') });
    expect(schemas.Team.properties.deputy.anyOf[0]).toEqual(ref('User'));
    expect(schemas.Tree.properties.kids.items).toEqual(ref('Tree'));
    expect([schemas.Person, schemas.User.properties.id]).toEqual([ref('User'), integer]);
  });

  test('is valid, and takes what the typesets do', () => {
    const ajv = new Ajv(settings);
    ajv.validate(metaSchema, document);
    expect(ajv.errors).toBeNull();
    for (const schema of Object.values(schemas)) expect(ajv.validateSchema(schema)).toBe(true);
    const accepts = ajv.compile({ ...ref('Team'), components: { schemas } });
    const team = { lead: { id: 1 }, tree: { kids: [] }, a: [[]], b: [] };
    const changes = [{}, { deputy: null }, { deputy: {} }, { tree: { kids: [{}] } }, { b: [[1]] }];
    expect(changes.map((change) => accepts({ ...team, ...change }))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

test.each([
  [[INT], {}, 'an object of typesets'],
  [{ 'a b': INT }, {}, 'no component name'],
  [{ A: undefined }, {}, 'has no typeset'],
  [{ A: INT }, { version: '2.0' }, 'Invalid option version'],
  [{ A: { at: DATE } }, {}, 'DATE at "/A/at"'],
])('toOpenApi refuses case %#', (typesets, options, message) => {
  expect(() => toOpenApi(typesets, options)).toThrow(message);
});

test.each(['input', 'output'])('a test of the output is a validator, on the %s side', (io) => {
  const typeset = t.object({ n: t.refine(t.int(), (n) => n > 1, { on: 'output' }) });
  expect(() => toJsonSchema(typeset, { io })).toThrow('a custom validator at "/1/$/n"');
  const { properties } = toJsonSchema(typeset, { io, unrepresentable: 'any' });
  expect(properties.n.type).toBe('integer');
  const { jsonSchema } = withJsonSchema(reader(typeset))['~standard'];
  expect(jsonSchema[io]({ target: 'draft-2020-12' }).properties).toEqual(properties);
});
