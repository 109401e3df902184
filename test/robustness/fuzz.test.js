const { execFileSync } = require('node:child_process');
const rtv = require('rtv-ts');
const { toJsonSchema } = require('rtv-ts/json-schema');
const { generator } = require('../support/generators');
const { forAll } = require('../support/random');
const { outcomeOf, TRANSLATORS, TYPESET_READERS } = require('./readers');

const words = (text) => text.split(' ');
const ODD_KEYS = words('a __proto__ constructor toString valueOf toJSON length 0 ');
const SCALARS = [
  null,
  true,
  false,
  0,
  -1,
  1,
  2,
  0.5,
  1e308,
  -1e308,
  5e-324,
  2 ** 53,
  '',
  'a',
  '(',
  '^a',
  '1',
  'email',
  'uuid',
  '2024-01-01',
  '__proto__',
];

const TYPESETS = {
  keys: words(
    '$ $ $rest $keys $values $defs $names $patterns name oneOf min max length gt lt multipleOf exp expFlags keyExp keyFlags partial format version exact own deep unique exclusive valid kind arity ctor default codec message title codePoints',
  ),
  names: [...rtv.types.$values, '!', '*', '?', '+'],
};
const SCHEMAS = {
  keys: words(
    'type enum const $ref $id $anchor $defs definitions allOf anyOf oneOf not if then else properties required patternProperties additionalProperties propertyNames dependencies dependentRequired dependentSchemas items prefixItems additionalItems contains minContains minItems maxItems uniqueItems minLength maxLength pattern format minimum maximum exclusiveMinimum multipleOf minProperties default title',
  ),
  names: words(
    'string integer number object array null # #/$defs/a #/allOf/0 #/properties #/% #a http://[ a.json',
  ),
};
const MATCHERS = words(
  '$and $or $any $array $object $plainobject $int $number $uuid $val $string $email $strictisodate',
);
const TEMPLATES = {
  keys: [
    ...MATCHERS,
    ...words(
      '$min $max $gt $length $minlength $maxlength $each $partial $eachElement $version $$a',
    ),
  ],
  names: [...MATCHERS, '$$', '$', 'F'],
};
const RULES = {
  keys: words('required minimum maximum pattern email url numeric integer alphanumeric custom'),
  names: ['a'],
};

/** Any JSON, leaning to a vocabulary so that it gets past the first gate. */
function anyJson(dice, vocabulary, depth) {
  const member = () => anyJson(dice, vocabulary, depth - 1);
  const roll = dice.below(depth > 0 ? 6 : 2);
  if (roll < 2) return dice.pick(roll === 0 ? SCALARS : vocabulary.names);
  if (roll === 2) return dice.list(3, member);
  const object = Object.fromEntries(
    dice.list(3, () => [dice.pick(dice.chance(0.85) ? vocabulary.keys : ODD_KEYS), member()]),
  );
  return vocabulary === TYPESETS && roll > 3 ? [dice.pick(vocabulary.names), object] : object;
}

/** A valid source with one part replaced or added. */
function damaged(dice, part, vocabulary) {
  if (typeof part !== 'object' || part === null || dice.chance(0.1))
    return anyJson(dice, vocabulary, 2);
  const key =
    !Array.isArray(part) && dice.chance(0.3)
      ? dice.pick(vocabulary.keys)
      : dice.pick(Object.keys(part));
  return Object.assign(
    Array.isArray(part) ? [] : {},
    part,
    key !== undefined && { [key]: damaged(dice, part[key], vocabulary) },
  );
}

function fuzz(readers, vocabulary, validSource) {
  const outcomes = { result: 0, refusal: 0 };
  forAll(1000, 11, (dice) => {
    const { typeset, make } = generator(dice, { json: true });
    const source =
      validSource && dice.chance(0.5)
        ? damaged(dice, validSource(typeset), vocabulary)
        : anyJson(dice, vocabulary, 3);
    const value = dice.chance(0.6) ? make() : anyJson(dice, RULES, 2);
    for (const [name, read] of Object.entries(readers)) {
      dice.note(name, source, value);
      outcomes[outcomeOf(read, source, value)]++;
    }
  });
  expect(Math.min(outcomes.result, outcomes.refusal)).toBeGreaterThan(50);
}

const { fromTemplate, fromRules, ...importers } = TRANSLATORS;

describe('arbitrary JSON gives a result or a clear error', () => {
  test('as a typeset', () => fuzz(TYPESET_READERS, TYPESETS, (typeset) => typeset));
  test('as a JSON Schema', () => fuzz(importers, SCHEMAS, (typeset) => toJsonSchema(typeset)));
  test('as a template', () => fuzz({ fromTemplate }, TEMPLATES));
  test('as a rule set', () => fuzz({ fromRules }, RULES));
});

test('input past each limit ends well under a heap of 256 MB', () => {
  const args = ['--max-old-space-size=256', require.resolve('./pastLimits')];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 200_000 })).toMatch(
    /^\d{3} outcomes\n$/,
  );
}, 240_000);
