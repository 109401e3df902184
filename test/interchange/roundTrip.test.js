// `toOpenApi(fromOpenApi(document))`, on real documents and on generated ones.
const { execFileSync } = require('node:child_process');
const { is } = require('rtv-ts');
const { fromOpenApi, toJsonSchema, toOpenApi } = require('rtv-ts/json-schema');
const { exampleApis } = require('../support/exampleApis');
const { forAll } = require('../support/random');
const { times } = require('../support/samples');

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const api = (version, schemas) => ({
  openapi: `${version}.0`,
  info: { title: 'API', version: '1' },
  paths: {},
  components: { schemas },
});
const roundTrip = (document, version) => toOpenApi(fromOpenApi(document), { version });
const sizeOf = (schemas) => JSON.stringify(schemas).length;
const NOTE = /^(?:title|description|format|readOnly|writeOnly|deprecated|examples?|x-.*)$/;

function notesIn(schemas) {
  const notes = new Set();
  JSON.stringify(
    schemas,
    (key, part) => (NOTE.test(key) && notes.add(`${key} ${JSON.stringify(part)}`), part),
  );
  return [...notes].sort();
}

/** Components that refer to each other, with a function for values that are near to each. */
function documentGenerator({ pick, chance, list, below, some }, version) {
  const names = times(2 + below(4), (_, i = 0) => i).map((_, i) => `Thing${i}`);
  let serial = 0;
  const notes = () =>
    some(
      {
        description: `Text ${serial++}`,
        readOnly: true,
        deprecated: true,
        'x-rank': serial++,
        ...(version === '3.0' ? { example: serial++ } : { examples: [serial++] }),
      },
      0.2,
    );
  const orNull = (type) =>
    version === '3.0' ? { type, nullable: true } : { type: [type, 'null'] };
  const object = (depth) => {
    const keys = ['a', 'b', 'c'].filter(() => chance(0.7));
    return {
      ...(chance(0.85) && { type: 'object' }),
      properties: Object.fromEntries(keys.map((key) => [key, schema(depth - 1)])),
      ...(keys.length > 0 && chance(0.5) && { required: [keys[0]] }),
      ...(chance(0.2) && { additionalProperties: false }),
    };
  };
  const kinds = [
    () => ({ type: 'string', format: pick(['date-time', 'byte']), ...some({ maxLength: 1 }, 0.3) }),
    () => ({ type: 'integer', format: 'int64', minimum: 0 }),
    () => ({ type: 'string', enum: ['a', 'b'] }),
    () => orNull(pick(['number', 'boolean', 'string'])),
    () => ({ allOf: [ref(pick(names))] }),
    object,
    (depth) => ({ type: 'array', items: schema(depth - 1) }),
    (depth) => ({ type: 'object', additionalProperties: schema(depth - 1) }),
    (depth) => ({ [pick(['oneOf', 'anyOf', 'allOf'])]: [ref(pick(names)), object(depth)] }),
  ];
  function schema(depth) {
    if (chance(0.25)) return ref(pick(names));
    return { ...pick(depth > 0 ? kinds : kinds.slice(0, 5))(depth), ...notes() };
  }
  function value(depth = 3) {
    if (depth === 0 || chance(0.3)) return pick([null, true, 1, -1, 0.5, 'a', 'long']);
    return chance(0.15)
      ? list(2, () => value(depth - 1))
      : some({ a: value(depth - 1), b: value(depth - 1), c: 1 }, 0.6);
  }
  const schemas = Object.fromEntries(names.map((name) => [name, { ...object(2), ...notes() }]));
  return { schemas: { ...schemas, Alias: ref(names[0]), Far: ref('Alias') }, value };
}

describe.each(['3.0', '3.1'])('OpenAPI %s', (version) => {
  test('generated components come back with their names, notes and verdicts', () => {
    const counts = { true: 0, false: 0 };
    forAll(120, 263, (dice) => {
      const { schemas, value } = documentGenerator(dice, version);
      const back = roundTrip(api(version, schemas), version);
      dice.note(schemas, back);
      expect(Object.keys(back)).toEqual(Object.keys(schemas));
      expect(notesIn(back)).toEqual(notesIn(schemas));
      expect([back.Alias, back.Far]).toEqual([schemas.Alias, schemas.Far]);
      expect(sizeOf(back)).toBeLessThanOrEqual(1.5 * sizeOf(schemas));
      const [before, after] = [schemas, back].map((each) => fromOpenApi(api(version, each)));
      for (const name of Object.keys(schemas)) {
        for (const each of times(6, () => value())) {
          dice.note(name, each, schemas, back);
          expect(is(each, after[name])).toBe(is(each, before[name]));
          counts[is(each, before[name])]++;
        }
      }
    });
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(500);
  });

  test('so do those of real documents, and a validator of OpenAPI takes them', () => {
    const documents = [...exampleApis(version), ...exampleApis('2.0')].flatMap((document) => {
      const schemas = document.definitions ?? document.components?.schemas;
      if (!schemas) return [];
      const back = roundTrip(document, version);
      expect([document.info.title, Object.keys(back)]).toEqual([
        document.info.title,
        Object.keys(schemas),
      ]);
      // A typeset spells this keyword out as conditions, and it comes back so.
      const most = JSON.stringify(schemas).includes('unevaluatedProperties') ? 2 : 1.5;
      expect(sizeOf(back)).toBeLessThanOrEqual(most * sizeOf(schemas));
      return api(version, back);
    });
    // It is an ES module, which Jest cannot load.
    const program = `import { Validator } from '@seriousme/openapi-schema-validator';
      const results = [];
      for (const each of JSON.parse(fs.readFileSync(0))) results.push(await new Validator().validate(each));
      console.log(JSON.stringify(results));`;
    const input = JSON.stringify([...documents, api(version, { Bad: 1 })]);
    const output = execFileSync(
      process.execPath,
      ['--input-type=module', '-e', `import fs from 'node:fs'; ${program}`],
      { cwd: __dirname, input },
    );
    const results = JSON.parse(output);
    expect(results.pop().valid).toBe(false);
    expect(results).toEqual(documents.map(() => ({ valid: true })));
    expect(documents.length).toBeGreaterThan(8);
  });
});

test('stored copies are told again, and those that differ are kept apart', () => {
  const owned = { type: 'object', properties: { owner: ref('Owner') } };
  const schemas = (type) => ({
    Pet: owned,
    Owner: { type: 'object', properties: { id: ref('Id') } },
    Id: { type },
  });
  const [ours, theirs] = ['integer', 'boolean'].map((type) =>
    fromOpenApi(api('3.1', schemas(type))),
  );
  expect(toOpenApi(JSON.parse(JSON.stringify(ours)))).toEqual(schemas('integer'));
  const mixed = toOpenApi({ ...ours, Shop: theirs.Pet });
  expect([mixed.Shop.properties.owner, mixed.Id2]).toEqual([ref('Owner2'), { type: 'boolean' }]);
});

test('a discriminator stays beside its oneOf', () => {
  const pet = (k) => ({
    type: 'object',
    properties: { k: { type: 'string', const: k } },
    required: ['k'],
  });
  const Pet = {
    type: 'object',
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'k' },
  };
  const schemas = { Pet, Cat: pet('cat'), Dog: pet('dog') };
  expect(roundTrip(api('3.1', schemas), '3.1')).toEqual(schemas);
});

test('a JSON Schema gets none of the notes that Ajv would refuse', () => {
  const { Id } = fromOpenApi(
    api('3.0', { Id: { type: 'integer', format: 'int64', xml: { name: 'id' } } }),
  );
  expect(toJsonSchema(Id, { target: 'openapi-3.0' })).toEqual({ type: 'integer' });
});
