const rtv = require('rtv-ts');
const { fromRules, fromTemplate } = require('rtv-ts/template');
const { checkEverywhere, issuesIn, testTable } = require('../support/engines');

const V4 = '2eb8aa08-aa98-41ea-b4aa-73b441d16380';
const NIL = '00000000-0000-0000-0000-000000000000';
const MAX = NIL.replaceAll('0', 'f');

describe('fromTemplate', () => {
  const rows = [
    [
      { a: [1, 'x', null, true, ''], b: {} },
      [{ a: [1, 'x', null, true, ''], b: {} }],
      [
        { a: [1, 'x', null, true, ''], b: { c: 1 } },
        { a: [1, 'x', null, true], b: {} },
        { a: [1, 'x', null, true, ''] },
      ],
    ],
    [{ $$key: '$$5' }, [{ $key: '$5' }], [{ $key: '$$5' }]],
    ['$any', [undefined, null], []],
    [
      { a: '$any', constructor: '$any' },
      [{ a: null, constructor: 1 }],
      [{ a: null }, { constructor: 1 }],
    ],
    ['$bool', [false], [0, 'true']],
    ['$string', [''], [null, new String('a')]],
    [
      '$email',
      ['a.b@c.example'],
      ['a@b', 'a..b@c.example', '"a b"@c.example', 'a@c.example.', 'a@[10.0.0.1]'],
    ],
    ['$int', [1, -0], [1.5, NaN, 1n]],
    [{ $int: { $min: 0.5, $max: 2.5 } }, [1, 2], [0, 3]],
    [{ $int: { $min: 2, $max: 1 } }, [], [1, 2, 3]],
    [{ $number: { $gt: 0, $max: 1 } }, [0.5, 1], [0, 2]],
    ['$number', [-0, 1.5], [Infinity, NaN]],
    [
      '$isodate',
      ['2026-05-05T20:41Z', '2026-05-05t13:41:00.5-07:00'],
      ['2026-02-30T00:00:00Z', '2026-05-05 20:41:00Z', '2026-05-05T20:41:00'],
    ],
    [
      '$strictisodate',
      ['2026-05-05 20:41:00Z', '2024-02-29t20:41-00:00'],
      ['2026-02-29 00:00:00Z', '20260505T204100Z'],
    ],
    ['$basicisodate', ['20201209T160953Z'], ['2020-12-09T16:09:53Z']],
    ['$uuid', [V4.toUpperCase(), NIL, MAX], [V4.replace('-41', '-91')]],
    [{ $uuid: 4 }, [V4], [NIL]],
    [{ $uuid: 0 }, [NIL], [V4]],
    [{ $uuid: 'F' }, [MAX], [NIL]],
    ['$array', [[1]], [{}]],
    [{ $array: '$number' }, [[1]], [['a']]],
    [{ $array: { name: '$string' } }, [[{ name: '' }]], [[{}]]],
    [{ $array: { $int: { $min: 1 } } }, [[1]], [[0]]],
    [
      { $array: { $minlength: 1, $maxlength: 2, $each: null } },
      [[null]],
      [[], [1], [null, null, null]],
    ],
    [{ $array: { $length: 1, $minlength: 2 } }, [], [[1], [1, 2]]],
    ['$object', [{}, new Date(0), new Map(), new String('')], [null, [], () => {}]],
    ['$plainobject', [{}, Object.create(null)], [new Date(0), new (class {})()]],
    [{ $object: { $partial: { id: 1 } } }, [{ id: 1, more: 2 }], [{}], { exactShapes: true }],
    [{ $plainobject: { $eachElement: '$int' } }, [{}, { a: 1 }], [{ a: 'x' }]],
    [
      { $object: { $eachElement: { $array: { $length: 2 } } } },
      [{ a: [1, 2] }],
      [{ a: [1] }, [[1, 2]]],
    ],
    [{ $and: [] }, [1], []],
    [{ $or: [] }, [], [1]],
    [
      {
        $and: [
          { $object: { $partial: { n: '$string' } } },
          {
            $or: [
              { n: '$any', a: 1 },
              { n: '$any', b: 1 },
            ],
          },
        ],
      },
      [{ n: '', b: 1 }],
      [
        { n: 1, b: 1 },
        { n: '', a: 1, b: 1 },
      ],
    ],
    [
      { r: { $val: 'region' }, a: { $val: 'id' }, b: { $val: 'id' } },
      [{ r: 'eu', a: 1, b: 1 }],
      [{ r: 'us', a: 1, b: 1 }, { r: 'eu', a: 1, b: 2 }, { r: 'eu' }],
      { values: { region: 'eu' } },
    ],
  ];
  testTable(
    rows.map(([template, ...cases]) => [
      JSON.parse(JSON.stringify(fromTemplate(template))),
      ...cases,
    ]),
  );

  test('a matcher of your own gets its parameters', () => {
    const types = {
      $over: (value, { params }) => value > params,
      even: (value) => value % 2 === 0,
    };
    const typeset = fromTemplate([{ $over: 5 }, '$even'], { types });
    expect(issuesIn([6, 2], typeset, { types })).toEqual([]);
    expect(issuesIn([5, 1], typeset, { types })).toEqual([
      ['custom', 0],
      ['custom', 1],
    ]);
  });

  test.each([
    [{ a: '$nope' }, 'at "/a": "$nope" is no matcher'],
    [
      { a: { $array: { $length: 1, name: 1 } } },
      'at "/a/$array/name": $array has no parameter "name"',
    ],
    [{ $object: { $partial: {}, $eachElement: 1 } }, 'exclude each other'],
    [{ $plainobject: { $other: 1 } }, 'no parameter'],
    [{ $uuid: 9 }, 'no UUID version'],
    [{ $int: { $min: '1' } }, 'must be a number'],
    [{ $or: 1 }, 'takes a list'],
    [{ $int: {}, other: 1 }, 'only key'],
    ['$val', 'takes a name'],
    [[undefined], 'at "/0": undefined is not JSON'],
    [new Date(0), 'not JSON'],
  ])('refuses %j', (template, message) => {
    expect(() => fromTemplate(template)).toThrow(message);
  });
});

describe('fromRules', () => {
  const messagesFor = (input, rules) =>
    checkEverywhere(input, fromRules(rules)).issues.map(({ message }) => message);

  testTable(
    [
      [{}, [''], [1, null]],
      [{ required: true, email: false }, ['a'], ['', ' \n']],
      [{ minimum: 1, maximum: 2 }, [' ', 'ab'], ['', 'abc']],
      [{ pattern: '^a*$' }, ['', 'a'], ['b']],
      [
        { email: true },
        ['a..b@c.d', 'ü@b.c.'],
        ['a@b', 'a@.b', 'a@b.', 'a b@c.d', 'a@b@c.d', `a@${'.'.repeat(1e6)}@`],
      ],
      [{ url: true }, ['http://a b'], ['http://', 'ftp://a']],
      [{ numeric: true }, ['-1.5'], ['', '1.']],
      [{ integer: true, alphanumeric: true }, ['12'], ['-1', 'a']],
    ].map(([rules, ...cases]) => [fromRules(rules), ...cases]),
  );

  test('lists every failing rule, in the fixed order', () => {
    expect(
      messagesFor('', {
        custom: () => 'Mine',
        email: true,
        minimum: 3,
        url: () => false,
        required: true,
      }),
    ).toEqual([
      'This field is required',
      'Must be at least 3 characters',
      'Must be a valid email address',
      'Must pass the rule "url"',
      'Mine',
    ]);
    expect(messagesFor(1, { required: true, custom: () => true })).toEqual([
      'expected a string, got a number',
    ]);
  });

  test('an issue names its rule', () => {
    const typeset = fromRules({ required: true, email: true, url: () => false });
    expect(checkEverywhere('', typeset).issues.map(({ params }) => params.rule)).toEqual([
      'required',
      'email',
      'url',
    ]);
  });

  test.each([
    [{ minLength: 1 }, 'INVALID_RULES', 'minLength', 1],
    [{ minimum: '1' }, 'INVALID_RULES', 'minimum', '1'],
    [{ maximum: -1 }, 'INVALID_RULE_VALUE', 'maximum', -1],
    [{ minimum: 10, maximum: 3 }, 'INVALID_RULE_VALUE', 'minimum', 10],
    [{ pattern: '(' }, 'INVALID_PATTERN', 'pattern', '('],
  ])('%j throws %s', (rules, code, rule, value) => {
    expect(() => fromRules(rules)).toThrow(
      expect.objectContaining({ code, context: { rule, value } }),
    );
  });

  test('a function takes the place of its rule', () => {
    expect(messagesFor('z', { minimum: (input) => input.startsWith('z') || 'no' })).toEqual([]);
    expect(() => rtv.check('z', fromRules({ custom: async () => true }))).toThrow('synchronous');
  });

  test.each([
    [null, 'expected an object'],
    [{ minLength: 1 }, '"minLength" is not a rule'],
    [{ required: 'yes' }, '"required" must be a function or a boolean'],
    [{ minimum: -1 }, 'at least 0'],
    [{ minimum: 10, maximum: 3 }, 'greater than'],
    [{ pattern: '(' }, 'valid regular expression'],
    [{ custom: true }, '"custom" must be a function'],
  ])('refuses %j', (rules, message) => {
    expect(() => fromRules(rules)).toThrow(message);
  });
});
