// What holds of the two schemas of a read, over generated typesets.
const { inspect, isDeepStrictEqual } = require('node:util');
const Ajv = require('ajv');
const serializerFor = require('fast-json-stringify');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { tryRead } = require('rtv-ts/read');
const { damaged, formGenerator } = require('../support/forms');
const { generator, preparing } = require('../support/generators');
const { forAll } = require('../support/random');
const { times } = require('../support/samples');

const settings = { strict: false, validateFormats: false, logger: false };
const asJson = (value) => JSON.parse(JSON.stringify(value ?? null));

/** The same typeset, less what tidies. Input is tidy if both read it alike. */
const untidying = (typeset) =>
  JSON.parse(
    JSON.stringify(typeset, (key, part) => (key === 'trim' || key === 'case' ? undefined : part)),
  );

/** Undefined if it holds a function. */
function formOfData(dice) {
  const { typeset, make, places } = formGenerator(dice);
  return places.length === 0 ? { typeset, make: () => damaged(make(), dice, 0.04) } : undefined;
}

test('Ajv takes every output, and fast-json-stringify writes it whole', () => {
  let written = 0;
  forAll(350, 261, (dice) => {
    const { typeset, make } =
      formOfData(dice) ?? generator(dice, { json: true, decorate: preparing(dice) });
    const options = { unknownKeys: dice.pick(['strip', 'strip', 'keep']), unrepresentable: 'any' };
    const schema = toJsonSchema(typeset, { ...options, io: 'output', target: 'draft-07' });
    dice.note(typeset, schema);
    const takes = new Ajv(settings).compile(schema);
    let write;
    try {
      write = serializerFor(schema, { ajv: settings });
    } catch (error) {
      // It refuses to build for an intersection whose parts contradict each other, as generated ones often do.
      const isMerged =
        error.name === 'JsonSchemaMergeError' &&
        inspect(typeset, { depth: null }).includes('ALL_OF');
      if (!isMerged && !JSON.stringify(schema).includes('"allOf"')) throw error;
    }
    for (const made of times(6, make)) {
      const { valid, value } = tryRead(asJson(made), typeset, options);
      if (!valid || value === undefined) continue;
      dice.note(value, typeset, options, schema);
      expect([takes(value), write && JSON.parse(write(value))]).toEqual([
        true,
        write && asJson(value),
      ]);
      if (write) written++;
    }
  });
  expect(written).toBeGreaterThan(700);
});

test('on tidy input, the input schema has the verdict of the read', () => {
  const counts = { true: 0, false: 0, tidying: 0 };
  forAll(900, 262, (dice) => {
    const { typeset, make } =
      formOfData(dice) ?? generator(dice, { json: true, decorate: preparing(dice) });
    const text = JSON.stringify(typeset);
    let schema;
    try {
      schema = toJsonSchema(typeset, { io: 'input', target: 'draft-07' });
    } catch (error) {
      return expect(error.message).toMatch(/^Cannot export .* at "/);
    }
    const takes = new Ajv(settings).compile(schema);
    // The kinds that docs/json-schema-export.md says are left to the read.
    const spansDefault =
      /"default"/.test(text) && /ALL_OF|\$patterns|\$names|unique|exclusive|HASH_MAP/.test(text);
    const isLeftOut = spansDefault || /"(?:pipe|format)"/.test(text);
    const isForgiving = /"(?:fallback|convert)"/.test(text);
    for (const made of times(8, make)) {
      const input = asJson(made);
      const result = tryRead(input, typeset);
      if (!isDeepStrictEqual(result, tryRead(input, untidying(typeset)))) continue;
      if (result.valid ? isForgiving : isLeftOut) continue;
      // The generator also makes defaults that their own types refuse.
      const isOfDefault = ({ code, path }) =>
        code !== 'missing' && path.reduce((part, key) => part?.[key], input) === undefined;
      if (result.issues?.some(isOfDefault)) continue;
      dice.note(input, typeset, schema, result);
      expect(takes(input)).toBe(result.valid);
      counts[result.valid]++;
      if (/"trim"|"case"/.test(text) && !result.valid) counts.tidying++;
    }
  });
  expect(Math.min(counts.true, counts.false, counts.tidying * 5)).toBeGreaterThan(300);
});
