const fc = require('fast-check');
const Ajv2020 = require('ajv/dist/2020');
const rtv = require('rtv-ts');

const { toModule } = require('rtv-ts/codegen');
const { fromJsonSchema, toJsonSchema } = require('rtv-ts/json-schema');
const { read } = require('rtv-ts/read');
const { loadModule } = require('../support/engines');
const { metaschemas } = require('../support/metaschemas');
const { nest, times } = require('../support/samples');

const uriOf = (draft) =>
  draft < 10
    ? `http://json-schema.org/draft-0${draft}/schema#`
    : `https://json-schema.org/draft/${draft === 2019 ? '2019-09' : '2020-12'}/schema`;

/** The verdict on a value, which must be the same in both engines after a trip through JSON. */
function judgeOf(schema, options) {
  const typeset = JSON.parse(JSON.stringify(fromJsonSchema(schema, options)));
  const validator = rtv.compile(typeset);
  return (value) => {
    const found = rtv.issues(value, typeset);
    expect(validator.is(value)).toBe(found.length === 0);
    expect(validator.check(value).issue?.message).toBe(found[0]?.message);
    return found.length === 0;
  };
}

const strictTree = {
  $id: 'https://example.com/strict',
  $dynamicAnchor: 'node',
  $ref: 'tree',
  unevaluatedProperties: false,
};
const tree = { $dynamicAnchor: 'node', properties: { kids: { items: { $dynamicRef: '#node' } } } };

// prettier-ignore
test.each([
  ['draft 4 bounds', { $schema: uriOf(4), minimum: 1, exclusiveMinimum: true, const: 5 }, {}, [2], [1]],
  ['draft 4 id', { $schema: uriOf(4), items: { $ref: '#a' }, definitions: { a: { id: '#a', type: 'null' } } }, {}, [[null]], [[1]]],
  ['no if in draft 6', { if: true, then: false, const: 1 }, { draft: 'draft-06' }, [1], [2]],
  ["a resource's own draft", { $ref: 'old' }, { schemas: { old: { $schema: uriOf(7), items: [{ type: 'null' }] } } }, [[null, 1]], [[1]]],
  ['counted contains', { contains: { type: 'string' }, minContains: 2, maxContains: 3 }, {}, [['a', 1, 'b'], 1], [['a'], ['a', 'b', 'c', 'd']]],
  ['a dynamic reference', strictTree, { schemas: { 'https://example.com/tree#': tree } }, [{ kids: [{}] }], [{ kids: [{ x: 1 }] }]],
  ['a metaschema', { $ref: uriOf(2019) }, { schemas: metaschemas }, [{ items: { minimum: 1 } }], [{ items: { minimum: '1' } }]],
  ['known formats', { prefixItems: [{ format: 'date' }, { format: 'int32' }] }, { formats: 'known' }, [['2024-02-29', 'x']], [['x']]],
  ['nullable with no draft', { type: 'string', nullable: true }, {}, [null, ''], [1]],
  ['nullable under a draft', { type: 'string', nullable: true }, { draft: 'draft-07' }, [''], [null]],
  ['nullable with no type', { allOf: [{ type: 'string' }], nullable: true }, { draft: 'openapi-3.0' }, [null, ''], [1]],
  ['an idle definition', { $schema: uriOf(7), $defs: { note: 'x' }, type: 'null' }, {}, [null], [1]],
  ['a needless escape in a key', { patternProperties: { '^[a-z\\_]+$': false } }, {}, [{ A: 1 }], [{ a_: 1 }]],
  ['one beside a property', { pattern: '^\\p{L}\\_$' }, {}, ['é_'], ['p{L}_']],
  ['lone brackets and a loose range', { pattern: '^{[\\w-.]{2}}]$' }, {}, ['{a-}]'], ['{a}]']],
])('%s', (_name, schema, options, valid, invalid) => {
  const passes = judgeOf(schema, options);
  expect(valid.filter((value) => !passes(value))).toEqual([]);
  expect(invalid.filter(passes)).toEqual([]);
});

test('a read keeps the other keys that a schema welcomes', () => {
  const outputOf = (more) => read({ b: 2 }, fromJsonSchema({ properties: { a: {} }, ...more }));
  expect([outputOf({}), outputOf({ additionalProperties: true })]).toEqual([{}, { b: 2 }]);
});

test('only the documents that are reached are read, each once', () => {
  const schemas = jest.fn(
    (uri) => ({ a: { items: { $ref: 'a' }, $defs: { x: { $ref: 'c' } } } })[uri],
  );
  fromJsonSchema(
    { allOf: [{ $ref: 'a' }, { $ref: 'a#/items' }], $defs: { x: { $ref: 'b' } } },
    { schemas },
  );
  expect(schemas.mock.calls).toEqual([['a']]);
});

// prettier-ignore
test.each([
  [{ $id: 'https://example.com/a/b', $ref: '../c#/x' }, {}, '"https://example.com/c" is remote'],
  [{ $ref: 'a' }, { schemas: { a: { minimum: 'x' } } }, '"minimum" at "/minimum" in a:'],
  [{ $ref: 'a' }, { schemas: async () => ({}) }, 'gave a promise'],
  [{ $schema: 'urn:m' }, { schemas: { 'urn:m': { $schema: uriOf(2020), $vocabulary: { 'urn:v': true } } } }, 'unknown vocabulary "urn:v"'],
  [{ $schema: uriOf(3) }, {}, 'no draft that is supported'],
  [{ openapi: '3.0.3', paths: {} }, {}, 'use fromOpenApi'],
  [{ anyOf: times(9, (i) => ({ patternProperties: { [i]: true } })), unevaluatedProperties: false }, {}, 'more than 8'],
])('refuses %j', (schema, options, message) => {
  expect(() => fromJsonSchema(schema, options)).toThrow(message);
});

test('nested unevaluated keywords take linear time, and a typeset of linear size', () => {
  const branch = (key) => ({ properties: { [key]: { $ref: '#' } } });
  const passes = judgeOf({
    anyOf: [branch('a'), branch('a'), branch('b')],
    unevaluatedProperties: false,
  });
  expect(passes(nest(60, (a) => ({ a }), {}))).toBe(true);
  expect(passes(nest(60, (a) => ({ a }), { c: 1 }))).toBe(false);

  const $defs = Object.fromEntries(
    times(40, (i) => [i, { anyOf: times(2, () => ({ $ref: `#/$defs/${i + 1}` })) }]),
  );
  const schema = {
    $ref: '#/$defs/0',
    unevaluatedProperties: false,
    $defs: { ...$defs, 40: branch('a') },
  };
  expect(JSON.stringify(fromJsonSchema(schema)).length).toBeLessThan(40_000);
});

test('CONTAINS is exported, and runs in a standalone module', () => {
  const typeset = [rtv.CONTAINS, { $: { a: rtv.INT }, min: 2, max: 2 }];
  const values = times(4, (count) => [0, ...times(count, () => ({ a: 1 }))]);
  const validate = new Ajv2020().compile(toJsonSchema(typeset));
  expect(values.map((value) => validate(value))).toEqual([false, false, true, false]);
  expect(() => toJsonSchema(typeset, { target: 'draft-07' })).toThrow('a count of matching items');
  const { has } = loadModule(toModule({ has: typeset }).code);
  expect(values.map((value) => has(value))).toEqual([false, false, true, false]);
});

test('unevaluatedProperties agrees with the specification on random schemas', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const leaf = fc.constantFrom(true, false, { const: 1 });
  const { schema } = fc.letrec((tie) => {
    const inner = fc.oneof(
      { maxDepth: 2 },
      leaf.map((a) => ({ properties: { a } })),
      tie('schema'),
    );
    const list = fc.array(inner, { minLength: 1, maxLength: 2 });
    const some = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    return {
      schema: fc.record({
        properties: some(fc.dictionary(key, leaf)),
        patternProperties: some(fc.dictionary(fc.constantFrom('[ab]', 'c'), leaf, { maxKeys: 1 })),
        anyOf: some(list),
        if: some(inner),
        else: some(inner),
        unevaluatedProperties: some(leaf),
      }),
    };
  });

  /** The keys that a schema evaluates, or undefined if the value fails it. */
  function evaluated(rule, value) {
    const fits = (one, name) => one === true || (one !== false && value[name] === 1);
    const keys = new Set();
    for (const name of Object.keys(value)) {
      const patterns = Object.entries(rule.patternProperties ?? {}).filter(([source]) =>
        name.match(source),
      );
      const rules = [rule.properties?.[name], ...patterns.map(([, one]) => one)].filter(
        (one) => one !== undefined,
      );
      if (!rules.every((one) => fits(one, name))) return undefined;
      if (rules.length > 0) keys.add(name);
    }
    const branches = rule.anyOf?.map((one) => evaluated(one, value)).filter(Boolean);
    const chosen = rule.if && (evaluated(rule.if, value) ?? evaluated(rule.else ?? {}, value));
    if (branches?.length === 0 || (rule.if && !chosen)) return undefined;
    for (const more of [...(branches ?? []), chosen ?? []]) for (const name of more) keys.add(name);
    if (rule.unevaluatedProperties === undefined) return keys;
    const others = Object.keys(value).filter((name) => !keys.has(name));
    return others.every((name) => fits(rule.unevaluatedProperties, name))
      ? Object.keys(value)
      : undefined;
  }

  const counts = { true: 0, false: 0 };
  const values = fc.array(fc.dictionary(key, fc.constantFrom(1, 2), { noNullPrototype: true }), {
    minLength: 6,
  });
  const agrees = fc.property(schema, values, (rule, objects) => {
    const closed = { ...rule, unevaluatedProperties: false };
    const passes = judgeOf(JSON.parse(JSON.stringify(closed)));
    for (const value of objects) {
      const expected = evaluated(closed, value) !== undefined;
      counts[expected]++;
      expect(passes(value)).toBe(expected);
    }
  });
  fc.assert(agrees, { seed: 15, numRuns: 200 });
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(200);
});
