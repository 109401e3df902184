// Our schemas in the packages that consume them. None of these uses a network.
const { execFileSync } = require('node:child_process');
const {
  betaStandardSchemaOutputFormat,
} = require('@anthropic-ai/sdk/helpers/beta/standard-schema');
const { jsonSchemaOutputFormat } = require('@anthropic-ai/sdk/helpers/json-schema');
const { Client } = require('@modelcontextprotocol/client');
const { InMemoryTransport, McpServer } = require('@modelcontextprotocol/server');
const { generateText, tool } = require('ai');
const { MockLanguageModelV3 } = require('ai/test');
const Ajv = require('ajv');
const { standardResponseFormat } = require('openai/helpers/standard-schema');
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const { toJsonSchema, withJsonSchema } = require('rtv-ts/json-schema');
const { reader } = require('rtv-ts/read');

const o = t.object;
const takes = (schema, value) => new Ajv({ strict: false, logger: false }).validate(schema, value);
const card = o({ by: t.literal('card'), last: t.int() });
const bank = o({ by: t.literal('bank'), iban: t.string({ trim: true }) });
const tree = rtv.recursive((self) => o({ id: t.int(), kids: t.array(self) }));

/** Each with a value that passes, and one that does not. */
const OBJECTS = Object.entries({
  'an intersection': [
    t.intersect([o({ a: t.int() }), o({ b: t.int() })]),
    { a: 1, b: 2 },
    { a: 1 },
  ],
  'a union': [t.union([card, bank]), { by: 'card', last: 1 }, { by: 'card', iban: 'x' }],
  'a union in an intersection': [
    t.intersect([t.refine(o({ id: t.int() }), Boolean), t.union([card, bank])]),
    { id: 1, by: 'bank', iban: 'x' },
    { by: 'bank', iban: 'x' },
  ],
  'a recursive shape': [tree, { id: 1, kids: [{ id: 2, kids: [] }] }, { id: 1, kids: [{}] }],
}).map(([name, parts]) => [name, ...parts]);

describe('Fastify', () => {
  /** Runs in a process of its own, since `inject` requires an ES module, which Jest cannot load. */
  async function serve(routes) {
    const app = require('fastify')({
      ajv: { customOptions: { allowUnionTypes: true, removeAdditional: false } },
    });
    routes.forEach(([schema], i) => app.post(`/${i}`, { schema }, async ({ body }) => body));
    const replies = [];
    for (const [i, [, payload]] of routes.entries()) {
      const reply = await app.inject({ method: 'POST', url: `/${i}`, payload });
      replies.push(reply.statusCode === 200 ? reply.json().a : reply.statusCode);
    }
    process.stdout.write(JSON.stringify(replies));
  }

  test('refuses by every rule of tidied text, and sends each output whole', () => {
    const role = t.string({ trim: true, oneOf: ['user', 'guest'] });
    const code = t.string({ case: 'lower', exp: /^[a-z]+$/, max: 3 });
    const textOrList = t.union([t.string(), t.array(t.string())]);
    const exact = (shape) => o(shape, { exact: true });
    const open = { x: 1, y: { z: [2] } };
    const cases = [
      [role, 'admin', 400],
      [role, 'user'],
      [code, 'a1', 400],
      [code, 'abcd', 400],
      [t.intersect([t.int({ default: 5 }), t.int({ min: 3 })]), 1, 400],
      [rtv.HASH_MAP, open],
      [rtv.OBJECT, open],
      [t.nullable(rtv.OBJECT), open],
      [t.array(rtv.PLAIN_OBJECT), [open]],
      [textOrList, ['x', 'y']],
      [textOrList, 'x'],
      [o({}, { $patterns: { '^\\p{L}+$': t.int() } }), { abc: 1 }],
      [t.union([t.array(t.int()), o({ n: t.int() })]), [1, 2]],
      [t.union([card, bank]), { by: 'bank', iban: 'x' }],
      [
        t.union([exact({ by: t.literal('cash') }), exact(t.shapeOf(bank))]),
        { by: 'bank', iban: 'x' },
      ],
      [exact({}), { other: 1 }, 400],
    ];
    const routes = cases.map(([a, value]) => {
      const side = (io) => toJsonSchema(o({ a }), { target: 'draft-07', io });
      return [{ body: side('input'), response: { 200: side('output') } }, { a: value }];
    });
    const program = `(${serve})(${JSON.stringify(routes)})`;
    const replies = JSON.parse(execFileSync(process.execPath, ['-e', program], { cwd: __dirname }));
    expect(replies).toEqual(cases.map(([, value, reply = value]) => reply));
  });
});

/** The schema that the `ai` package shows its model, and what the tool gets of the model's answer. */
async function askModel(inputSchema, answer) {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [
        { type: 'tool-call', toolCallId: '1', toolName: 'run', input: JSON.stringify(answer) },
      ],
      finishReason: { unified: 'tool-calls' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const tools = { run: tool({ inputSchema, execute: async (given) => given }) };
  const { toolResults } = await generateText({ model, tools, prompt: 'Run it' });
  return [model.doGenerateCalls[0].tools[0].inputSchema, toolResults[0]?.output];
}

describe.each(OBJECTS)('%s', (_name, typeset, good, bad) => {
  const schema = withJsonSchema(reader(typeset));

  test('still takes its values once the ai package has closed it', async () => {
    const [shown, output] = await askModel(schema, good);
    expect([takes(shown, good), takes(shown, bad), output]).toEqual([true, false, good]);
  });

  test("is a tool's input in MCP", async () => {
    const server = new McpServer({ name: 'server', version: '1' });
    const answer = async (given) => ({ content: [{ type: 'text', text: JSON.stringify(given) }] });
    server.registerTool('run', { inputSchema: schema }, answer);
    const client = new Client({ name: 'client', version: '1' });
    const ends = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(ends[0]), client.connect(ends[1])]);
    const [{ inputSchema }] = (await client.listTools()).tools;
    const [passed, refused] = await Promise.all(
      [good, bad].map((given) => client.callTool({ name: 'run', arguments: given })),
    );
    await client.close();
    expect(inputSchema.type).toBe('object');
    expect([JSON.parse(passed.content[0].text), refused.isError]).toEqual([good, true]);
  });

  test("is an output format in Anthropic's SDK", () => {
    const formats = [
      jsonSchemaOutputFormat(schema['~standard'].jsonSchema.input({ target: 'draft-2020-12' })),
      betaStandardSchemaOutputFormat(schema),
    ];
    for (const { schema: shown } of formats)
      expect([takes(shown, good), takes(shown, bad)]).toEqual([true, false]);
  });
});

test('a count of keys stands beside them, and the values of a bigint are listed', async () => {
  const counted = t.intersect([o({ a: t.optional(t.int()) }), ['HASH_MAP', { min: 1 }]]);
  const [shown] = await askModel(withJsonSchema(reader(counted)), { a: 1 });
  expect([takes(shown, { a: 1 }), takes(shown, {})]).toEqual([true, false]);
  expect(toJsonSchema(t.bigint({ oneOf: [1n] }), { io: 'input', convert: true }).enum).toEqual([
    '1',
  ]);
  expect(
    takes(
      toJsonSchema(t.number({ multipleOf: 0.01 }), { io: 'output', target: 'draft-07' }),
      19.99,
    ),
  ).toBe(true);
});

describe('strict', () => {
  const search = o({
    text: t.string({ trim: true, min: 1, format: 'uri-reference' }),
    page: t.int({ min: 1, default: 1, description: 'From 1' }),
    sort: t.optional(t.enum(['new', 'old'])),
    owner: t.nullish(t.string()),
    tags: t.array(t.string(), { unique: true, default: [] }),
    tree: t.optional(tree, { description: 'Where to look' }),
    pay: t.array(
      t.union([
        o({ by: t.literal('card'), note: t.optional(t.string()) }),
        o({ by: t.literal('bank'), note: t.nullable(t.string()) }),
      ]),
    ),
    both: t.intersect([o({ a: t.optional(t.int()) }), o({ b: t.int() })]),
  });
  const strict = withJsonSchema(reader(search), { strict: true });
  const answer = Object.freeze({
    ...{ text: 'a', page: null, sort: null, owner: null, tags: null, tree: null },
    pay: ['card', 'bank'].map((by) => Object.freeze({ by, note: null })),
    both: { a: null, b: 1 },
  });
  const output = {
    ...{ text: 'a', page: 1, owner: null, tags: [] },
    pay: [{ by: 'card' }, { by: 'bank', note: null }],
    both: { b: 1 },
  };

  test("OpenAI's helper takes it as it is, and null is read as absent", () => {
    const format = standardResponseFormat(strict, 'search');
    const shown = format.json_schema.schema;
    expect(shown).toEqual(strict['~standard'].jsonSchema.input({ target: 'draft-07' }));
    expect(
      [answer, { ...answer, page: undefined }, { ...answer, more: 1 }].map((one) =>
        takes(shown, one),
      ),
    ).toEqual([true, false, false]);
    expect(format.$parseRaw(JSON.stringify(answer))).toEqual(output);
    expect(() => standardResponseFormat(withJsonSchema(reader(search)), 'search')).toThrow();
  });

  test("so do Anthropic's helper and the ai package", async () => {
    expect(betaStandardSchemaOutputFormat(strict).parse(JSON.stringify(answer))).toEqual(output);
    const [shown, given] = await askModel(strict, answer);
    expect([takes(shown, answer), given]).toEqual([true, output]);
  });

  test('each way to read takes null as absent, and a required null is still refused', async () => {
    expect([strict.read(answer), await strict.readAsync(answer)]).toEqual([output, output]);
    expect(strict.tryRead({ ...answer, text: null }).issues).toMatchObject([
      { code: 'invalid_type' },
    ]);
    const cycle = { ...answer, tree: { id: 1, kids: [] } };
    cycle.tree.kids.push(cycle.tree, cycle.tree);
    expect(strict.tryRead(cycle).issues).toMatchObject([{ code: 'too_deep' }]);
  });

  test('a recursive root is spelt out', () => {
    const format = standardResponseFormat(withJsonSchema(reader(tree), { strict: true }), 'tree');
    expect(format.json_schema.schema.required).toEqual(['id', 'kids']);
  });

  test.each([
    [o({ a: t.record(t.string(), t.int()) }), 'keys are not all named at "/1/$/a/0"'],
    [{ a: 'ANY' }, 'a value of any type at "/a"'],
    [{ a: t.tuple([t.int()]) }, 'a TUPLE at "/a/0"'],
    [{ a: t.not(t.int()) }, 'a negation at "/a/0"'],
    [
      { a: t.union([o({ x: t.optional(t.int()) }), o({ y: t.int() })]) },
      'for want of a tag, at "/a/0"',
    ],
    [{ a: 'ARRAY' }, 'a list of any items'],
    [t.union([card, bank]), 'anything but one object at "/"'],
  ])('it throws on what it cannot say (%#)', (typeset, message) => {
    expect(() => toJsonSchema(typeset, { strict: true, unrepresentable: 'any' })).toThrow(message);
  });

  test('a validator cannot read null as absent, and an output has no strict schema', () => {
    const { input } = withJsonSchema(rtv.compile(search), { strict: true })['~standard'].jsonSchema;
    expect(() => input({ target: 'draft-07' })).toThrow('an optional key of a validator');
    expect(() => toJsonSchema(card, { strict: true, io: 'output' })).toThrow(
      'Invalid option strict',
    );
    expect(strict['~standard'].jsonSchema.output({ target: 'draft-07' }).required).not.toContain(
      'sort',
    );
  });
});
