const rtv = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { matchers } = require('rtv-ts/testing');
const Ajv = require('ajv/dist/2020');
const v = require('valibot');
const z = require('zod');
const { checkEverywhere, issuesIn, passes } = require('../support/engines');
const { requireEsm } = require('../support/esm');
const { nest } = require('../support/samples');

const { ALL_OF, ANY, ANY_OF, ARRAY, HASH_MAP, INT, NOT, NULL, OPTIONAL, STRING } = rtv;
const { type } = requireEsm('arktype');
expect.extend(matchers);

describe.each([
  ['Zod', z.object({ ids: z.array(z.number()) })],
  ['Valibot', v.object({ ids: v.array(v.number()) })],
  ['ArkType', type({ ids: 'number[]' })],
  ['our own validator', rtv.compile({ ids: [[INT]] })],
])('a schema of %s', (_vendor, schema) => {
  const [good, bad] = [{ ids: [1], more: 1 }, { ids: [1, 'x', 'y'] }];

  test.each([
    ['alone', schema, (value) => value, []],
    ['in a shape', { a: schema }, (a) => ({ a }), ['a']],
    ['after a qualifier', [OPTIONAL, schema], (value) => value, []],
    ['before a validator', [schema, () => true], (value) => value, []],
    ['in a nested list', [[schema]], (value) => [value], [0]],
    ['as an argument', [HASH_MAP, { $values: schema }], (k) => ({ k }), ['k']],
    ['in ALL_OF', [ALL_OF, { $: [ANY, schema] }], (value) => value, []],
    ['under partial', rtv.partial({ a: schema }), (a) => ({ a }), ['a']],
    ['fully qualified', rtv.fullyQualify(schema), (value) => value, []],
  ])('%s', (_where, typeset, wrap, path) => {
    expect(checkEverywhere(wrap(good), typeset).result.mvv).toEqual(wrap(good));
    expect(issuesIn(wrap(bad), typeset).map(([, ...keys]) => keys)).toEqual([
      [...path, 'ids', 1],
      [...path, 'ids', 2],
    ]);
    expect([rtv.lint(typeset), rtv.isTypeset(typeset, { deep: true })]).toEqual([[], true]);
  });

  test('after a type, it is an alternative, and neither arguments nor a validator', () => {
    const verdicts = ['a', good, null, bad, 1].map((value) =>
      passes(value, [STRING, schema, NULL]),
    );
    expect(verdicts).toEqual([true, true, true, false, false]);
    expect([good, 'a', 1].map((value) => passes(value, [STRING, schema]))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('keeps its issues beside NULL', () => {
    expect(issuesIn({ ids: ['x'] }, [schema, NULL]).map(([, ...keys]) => keys)).toEqual([
      ['ids', 0],
    ]);
  });

  test('is no shape and no refinement, and says so', () => {
    expect(() => rtv.is(good, ['OBJECT', { $: schema }])).toThrow(
      'at "/1/$": a Standard Schema is no shape',
    );
    expect(rtv.lint([STRING, schema])).toMatchObject([{ code: 'schema_after_type', path: [1] }]);
  });

  test('is never copied or printed', () => {
    expect(rtv.compile({ a: schema }).typeset.a).toBe(schema);
    expect(rtv.check(1, { a: schema }).message).toMatch('{"$":{"a":"<schema>"}}');
  });

  test('works in the matcher', () => {
    expect(good).toMatchTypeset(schema);
    expect(bad).not.toMatchTypeset(schema);
  });

  test('cannot go in a standalone module', () => {
    expect(() => toModule({ isA: { a: schema } })).toThrow('Standard Schema at "/isA/a"');
  });
});

test('a check takes the verdict, and not the output', () => {
  expect(checkEverywhere(' a ', z.string().trim()).result.mvv).toBe(' a ');
});

test("a nested validator's issues keep their codes, and too deep is still no verdict", () => {
  const [issue] = rtv.issues({ a: 1 }, { a: rtv.compile([INT, { min: 2 }]) });
  expect(issue).toMatchObject({ code: 'too_small', path: ['a'], params: { min: 2 } });
  const list = rtv.compile(rtv.recursive((self) => [ARRAY, { $: self }]));
  expect(
    issuesIn(
      nest(600, (inner) => [inner], []),
      [NOT, { $: list }],
    ),
  ).toEqual([['too_deep']]);
});

test('an asynchronous schema is an invalid typeset for a check', () => {
  const slow = z.string().refine(async () => true);
  expect(() => rtv.check({ a: 'x' }, { a: slow })).toThrow(
    /^Invalid typeset at "\/a".*synchronous/,
  );
});

test('a shape may still have a key named ~standard', () => {
  const shape = { '~standard': { version: INT, validate: (value) => value === 1 } };
  expect(passes({ '~standard': { version: 2, validate: 1 } }, shape)).toBe(true);
});

test('two different schemas in a union are no repeat to lint', () => {
  const [a, b] = [z.string(), z.number()];
  expect(rtv.lint([ANY_OF, { $: [a, b] }])).toEqual([]);
  expect(rtv.lint([ANY_OF, { $: [a, a] }])).toMatchObject([{ code: 'unreachable' }]);
});

describe('export', () => {
  const tree = z.object({
    id: z.number(),
    get kids() {
      return z.array(tree);
    },
  });

  test('embeds what a schema offers, with its references and whether it may be absent', () => {
    const schema = toJsonSchema({
      tree,
      ark: type('string > 1'),
      ours: rtv.compile(INT),
      note: z.string().optional(),
    });
    const accepts = new Ajv().compile(schema);
    const value = { tree: { id: 1, kids: [{ id: 2, kids: [] }] }, ark: 'ab', ours: 1 };
    expect(schema.required).toEqual(['tree', 'ark', 'ours']);
    expect(
      [
        value,
        { ...value, tree: { id: 1, kids: [{}] } },
        { ...value, ark: 'a' },
        { ...value, ours: 1.5 },
      ].map((each) => accepts(each)),
    ).toEqual([true, false, false, false]);
  });

  test('does not negate a schema that may have left something out', () => {
    expect(
      toJsonSchema([NOT, { $: z.string().refine((text) => text === 'a') }]),
    ).not.toHaveProperty('not');
  });

  test('names a schema that offers none', () => {
    expect(() => toJsonSchema({ a: v.string() })).toThrow(/valibot schema.* at "\/a"/);
    expect(toJsonSchema({ a: v.string() }, { unrepresentable: 'any' }).properties.a).toEqual({});
  });
});
