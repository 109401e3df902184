const Ajv2020 = require('ajv/dist/2020');
const Ajv04 = require('ajv-draft-04');
const rtv = require('rtv-ts');
const { fromOpenApi } = require('rtv-ts/json-schema');
const { create } = require('rtv-ts/value');
const { exampleApis } = require('../support/exampleApis');

const api = (openapi, schemas) => ({ openapi, components: { schemas } });

test('3.0 has nullable and boolean bounds, and 3.1 has neither', () => {
  const size = { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true };
  const { Box } = fromOpenApi(
    api('3.0.3', { size, Box: { items: { $ref: '#/components/schemas/size' } } }),
  );
  expect([[1, null], [0]].map((value) => rtv.is(value, Box))).toEqual([true, false]);
  const { Name } = fromOpenApi(api('3.1.0', { Name: { type: 'string', nullable: true } }));
  expect(rtv.is(null, Name)).toBe(false);
});

test('each typeset is made once, when it is first read', () => {
  const typesets = fromOpenApi(
    api('3.1.0', {
      Bad: { $ref: 'other.json' },
      Good: { $ref: 'urn:x' },
      X: { $id: 'urn:x', type: 'null' },
    }),
  );
  expect(Object.keys(typesets)).toEqual(['Bad', 'Good', 'X']);
  expect(typesets.Good).toBe(typesets.Good);
  expect(() => typesets.Bad).toThrow('at "/components/schemas/Bad/$ref": "other.json" is remote');
  expect(() => fromOpenApi({ swagger: '1.2' })).toThrow('expected the version 3.0 or 3.1');
});

const SCALARS = [null, true, 0, -1, 1.5, '', 'a', [], [1], ['a'], {}];

/** A value that passes, if one can be made, and others like it. */
function valuesFor(typeset, schema) {
  let sample = {};
  try {
    sample = create(typeset) ?? sample;
  } catch (error) {
    expect(error.message).toMatch(/create/i);
  }
  const keys = [...Object.keys(schema.properties ?? {}), ...Object.keys(Object(sample))];
  const changed = keys.flatMap((key) => SCALARS.map((value) => ({ ...sample, [key]: value })));
  return [sample, ...SCALARS, ...changed];
}

test.each([
  ['3.0', Ajv04],
  ['3.1', Ajv2020],
])('agrees with Ajv on real %s documents', (version, Ajv) => {
  const counts = { true: 0, false: 0, judged: 0, unjudged: 0 };
  for (const document of exampleApis(version)) {
    const typesets = fromOpenApi(document);
    const ajv = new Ajv({
      strict: false,
      validateFormats: false,
      validateSchema: false,
      logger: false,
    });
    ajv.addSchema({ components: { schemas: document.components?.schemas ?? {} } }, 'api');
    for (const name of Object.keys(typesets)) {
      let validate;
      try {
        validate = ajv.getSchema(`api#/components/schemas/${encodeURIComponent(name)}`);
        validate({});
      } catch {
        counts.unjudged++;
        continue;
      }
      counts.judged++;
      const { is } = rtv.compile(typesets[name]);
      for (const value of valuesFor(typesets[name], document.components.schemas[name])) {
        const expected = validate(value);
        counts[expected]++;
        if (is(value) !== expected) throw new Error(`${name} differs on ${JSON.stringify(value)}`);
      }
    }
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100);
  expect(counts.unjudged).toBeLessThan(counts.judged / 5);
});
