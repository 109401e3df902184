// Random typesets, each with a maker of values that mostly match it.

class Point {
  x = 1;
}
const SYMBOL = Symbol('s');
const KEYS = ['a', 'b', 'c', 'kind'];
const STRINGS = ['', 'a', 'b', 'ab', 'abc', 'A'];
const NUMBERS = [0, 1, 2, -1, 0.5, 2.5, 3];
const JSON_VALUES = [
  null,
  true,
  false,
  ...STRINGS,
  ...NUMBERS,
  [],
  [1],
  {},
  { a: 1 },
  { a: { b: 'a' } },
];
const ODD_VALUES = [
  undefined,
  NaN,
  Infinity,
  -0,
  SYMBOL,
  new Date(0),
  /a/,
  new Point(),
  new Map(),
  new Set([1]),
  () => {},
];
const VALIDATORS = [
  () => true,
  (value) => value !== 1 && value !== 'a',
  (value, match, _typeset, { parentKey }) => parentKey !== 'b' && match[1] !== 'BOOLEAN',
  (value) => {
    if (!value) throw new Error('falsy');
  },
];

/** Node would otherwise print the state of the test runner, which it keeps on each promise. */
const promise = () =>
  Object.defineProperty(Promise.resolve(), Symbol.for('nodejs.util.inspect.custom'), {
    value: () => 'Promise',
  });

const FIXED = {
  NULL: () => null,
  BOOLEAN: () => true,
};
const NOT_JSON = {
  FUNCTION: () => () => {},
  REGEXP: () => /a/,
  DATE: () => new Date(0),
  ERROR: () => new Error('e'),
  PROMISE: promise,
  WEAK_MAP: () => new WeakMap(),
  WEAK_SET: () => new WeakSet(),
};

/**
 * `classic` keeps to what RTV.js has and gets right; `json` to typesets and values that are JSON;
 * `decorate(type, make)` gives further arguments for each type.
 */
function generator(dice, { classic = false, json = false, validators = !json, decorate } = {}) {
  const { pick, chance, list, some, below } = dice;
  const anything = () => structuredCopy(pick(json || chance(0.6) ? JSON_VALUES : ODD_VALUES));
  const structuredCopy = (value) =>
    JSON_VALUES.includes(value) ? JSON.parse(JSON.stringify(value)) : value;
  const added = (args) => (classic ? {} : some(args, 0.15));
  const size = () => pick([0, 1, 1, 2, 3, -1, 1.5, '1']);
  const sizes = () => some({ min: size(), max: size(), length: size() }, 0.15);
  function use(type, own, make) {
    const args = { ...own, ...decorate?.(type, make) };
    return { parts: Object.keys(args).length > 0 ? [type, args] : [type], make };
  }
  const entriesOf = (make) => list(3, () => [pick(KEYS), make()]);
  let inScope = 0;

  function shape(depth) {
    const members = list(3, () => [pick(KEYS), typeset(depth - 1)]);
    if (chance(0.4)) {
      const tag = pick(['a', 'b', 'c']);
      members.splice(below(3), 0, [
        'kind',
        { typeset: ['STRING', { oneOf: tag }], make: () => tag },
      ]);
    }
    return {
      $: Object.fromEntries(members.map(([key, member]) => [key, member.typeset])),
      make: () => ({
        ...(chance(0.2) && { z: 1 }),
        ...Object.fromEntries(
          members.flatMap(([key, member]) => {
            const value = member.make();
            return value === undefined ? [] : [[key, value]];
          }),
        ),
      }),
    };
  }

  const leaves = [
    () => use(pick(['ANY', 'JSON']), {}, anything),
    () => {
      const [type, make] = pick(Object.entries(json ? FIXED : { ...FIXED, ...NOT_JSON }));
      return use(type, {}, make);
    },
    () => {
      const args = {
        oneOf: pick(['a', ['a', ''], [], [1], 5]),
        exp: pick(['^a', 'b$', '']),
        partial: 'b',
        min: size(),
        max: size(),
      };
      const flags = json ? {} : { expFlags: 'i' };
      return use(
        'STRING',
        {
          ...some({ ...args, ...flags }, 0.2),
          ...added({ format: 'alphanumeric', codePoints: true }),
        },
        () => pick(STRINGS),
      );
    },
    () => {
      const args = {
        oneOf: pick([1, 0.5, [1, 2.5], [], ['a']]),
        min: pick(NUMBERS),
        max: pick(NUMBERS),
      };
      const type = pick(['NUMBER', 'FINITE', 'INT', 'SAFE_INT', 'FLOAT']);
      return use(
        type,
        { ...some(args, 0.2), ...added({ gt: 0, lt: 3, multipleOf: pick([0.5, 2]) }) },
        () => pick(NUMBERS),
      );
    },
  ];
  if (!json)
    leaves.push(() =>
      use('SYMBOL', some({ oneOf: pick([SYMBOL, [Symbol('t')]]) }, 0.3), () => SYMBOL),
    );
  if (!classic) {
    leaves.push(
      () => use('UNDEFINED', {}, () => (json ? null : undefined)),
      () => use('JSON', { deep: true }, anything),
      () => {
        const oneOf = [pick(JSON_VALUES), pick(JSON_VALUES)];
        return use('LITERAL', { oneOf }, () => structuredCopy(pick(oneOf)));
      },
    );
  }
  if (!classic && !json) {
    leaves.push(
      () =>
        use('BIGINT', some({ min: '1', max: 2n, oneOf: [1n, '3'] }, 0.3), () => BigInt(below(4))),
      () => use('SAME_AS', { name: pick(['x', 'y']) }, () => pick([1, 1, [1], 2])),
      () => use('INSTANCE', { ctor: Point }, () => new Point()),
      () =>
        use('BINARY', some({ oneOf: 'Uint8Array', max: 1 }, 0.3), () => new Uint8Array(below(3))),
      () => use('DATE', some({ valid: true, min: 1 }, 0.5), () => new Date(pick([0, 5, NaN]))),
      () => use('THENABLE', {}, promise),
    );
  }

  const objects = (depth) => {
    const { $, make } = shape(depth);
    const type = pick([
      'OBJECT',
      'OBJECT',
      'PLAIN_OBJECT',
      ...(json ? [] : ['ANY_OBJECT', 'CLASS_OBJECT']),
    ]);
    const more = classic
      ? {}
      : some(
          {
            $rest: 'INT',
            own: true,
            $names: ['STRING', { max: 1 }],
            $patterns: { '^[az]': pick(['JSON', 'INT', { a: 'ANY' }]) },
          },
          0.1,
        );
    const args = { $, ...some({ exact: chance(0.7) }, 0.2), ...more };
    return use(type, args, () =>
      type === 'CLASS_OBJECT' ? Object.assign(new Point(), make()) : make(),
    );
  };
  const containers = [
    objects,
    objects,
    objects,
    (depth) => {
      const item = typeset(depth - 1);
      const make = () => list(3, item.make);
      if (Array.isArray(item.typeset) && chance(0.5)) return { parts: [item.typeset], make };
      return use(
        'ARRAY',
        { ...some({ $: item.typeset }, 0.9), ...sizes(), ...added({ unique: true }) },
        make,
      );
    },
    (depth) => {
      const item = typeset(depth - 1);
      const args = {
        ...some({ $values: item.typeset }, 0.9),
        ...some({ keyExp: '^[ab]', deep: true, length: size() }, 0.2),
        ...added({ min: 1, max: 2 }),
      };
      const member = () => (args.deep && chance(0.3) ? { a: item.make() ?? null } : item.make());
      return use('HASH_MAP', args, () => Object.fromEntries(entriesOf(member)));
    },
  ];
  if (!json) {
    containers.push((depth) => {
      const [key, item] = [
        chance(0.5) ? { typeset: 'STRING', make: () => pick(KEYS) } : typeset(0),
        typeset(depth - 1),
      ];
      const more = { ...some({ keyExp: '^[ab]', length: size() }, 0.15), ...added({ min: 1 }) };
      if (chance(0.5))
        return use('SET', { $values: item.typeset, ...more }, () => new Set(list(3, item.make)));
      const sides = classic
        ? { $keys: key.typeset, $values: item.typeset }
        : some({ $keys: key.typeset, $values: item.typeset }, 0.8);
      return use(
        'MAP',
        { ...sides, ...more },
        () => new Map(list(3, () => [key.make(), item.make()])),
      );
    });
  }
  if (!classic) {
    const several = (depth) => [typeset(depth - 1), ...list(2, () => typeset(depth - 1))];
    const sources = (members) => members.map((member) => member.typeset);
    containers.push(
      (depth) => {
        const members = several(depth);
        const args = { $: sources(members), ...some({ min: 1, $rest: 'INT' }, 0.3) };
        return use('TUPLE', args, () =>
          [...members.map(({ make }) => make()), 1].slice(
            0,
            members.length + pick([0, 0, 0, 1, -1]),
          ),
        );
      },
      (depth) => {
        const members = several(depth);
        return use('ANY_OF', { $: sources(members), ...some({ exclusive: true }, 0.3) }, () =>
          pick(members).make(),
        );
      },
      (depth) => {
        const members = chance(0.5)
          ? several(depth)
          : [shape(depth), shape(depth)].map(({ $, make }) => ({ typeset: $, make }));
        if (chance(0.25)) {
          const tagged = ['x', 'y'].map((tag) => {
            const { $, make } = shape(depth);
            return {
              typeset: { tag: ['STRING', { oneOf: tag }], ...$ },
              make: () => ({ ...make(), tag: chance(0.8) ? tag : 'x' }),
            };
          });
          members.push({
            typeset: ['ANY_OF', { $: sources(tagged) }],
            make: () => pick(tagged).make(),
          });
        }
        const make = () => {
          const values = members.map((member) => member.make());
          return values.every((value) => value?.constructor === Object)
            ? Object.assign(...values)
            : values[0];
        };
        return use('ALL_OF', { $: sources(members), ...some({ exact: true }, 0.4) }, make);
      },
      (depth) => use('NOT', { $: typeset(depth - 1).typeset }, anything),
      (depth) => {
        const name = `n${inScope++}`;
        const [leaf, other] = [typeset(0), shape(depth - 1)];
        const self = ['REF', { name }];
        const body = [
          'ANY_OF',
          { $: [{ next: self, ...other.$ }, ['ARRAY', { $: self }], leaf.typeset] },
        ];
        const make = () =>
          chance(0.4)
            ? leaf.make()
            : chance(0.5)
              ? { next: make(), ...other.make() }
              : list(1, make);
        return use('SCOPE', { $defs: { [name]: body }, $: self }, make);
      },
    );
    if (!json) {
      containers.push((depth) => {
        const item = typeset(depth - 1);
        return use('ITERABLE', { $: item.typeset }, () => new Set(list(2, item.make)));
      });
    }
  }

  function typeset(depth) {
    const mostly = (make) => () => (chance(0.06) ? anything() : make());
    if (depth > 0 && chance(0.2)) {
      const { $, make } = shape(depth);
      return { typeset: $, make: mostly(make) };
    }
    const one = () => (depth > 0 && chance(0.7) ? pick(containers)(depth) : pick(leaves)());
    const uses = [one(), ...(chance(0.3) ? [one(), ...list(1, one)] : [])];
    const qualifier = chance(0.3) ? [pick(['!', '*', '?', '+'])] : [];
    const validator = validators && chance(0.12) ? [pick(VALIDATORS)] : [];
    const parts = [...qualifier, ...uses.flatMap((each) => each.parts), ...validator];
    const make = () =>
      qualifier.length > 0 && chance(0.2)
        ? pick(json ? [null, 0] : [null, undefined, 0])
        : pick(uses).make();
    return {
      typeset: parts.length === 1 && typeof parts[0] === 'string' && chance(0.7) ? parts[0] : parts,
      make: mostly(make),
    };
  }

  const { typeset: root, make } = typeset(3);
  return { typeset: root, make: json ? () => JSON.parse(JSON.stringify(make() ?? null)) : make };
}

/** Turns some scalars into text, as a form would, and leaves out some keys. */
function asInput(value, dice) {
  if (Array.isArray(value)) return value.map((item) => asInput(item, dice));
  if (value?.constructor === Object) {
    const entries = Object.entries(value).filter(() => !dice.chance(0.12));
    return Object.fromEntries(entries.map(([key, member]) => [key, asInput(member, dice)]));
  }
  if (typeof value === 'string') return dice.chance(0.15) ? ` ${value.toUpperCase()}` : value;
  const isScalar = ['number', 'boolean', 'bigint'].includes(typeof value);
  return isScalar && dice.chance(0.5) ? String(value) : value;
}

/** The entries that a browser would send for a value, with names in either spelling. */
function asForm(value, dice) {
  const form = new FormData();
  const join = dice.pick([(name, key) => `${name}.${key}`, (name, key) => `${name}[${key}]`]);
  function add(member, name) {
    if (Array.isArray(member) || member?.constructor === Object) {
      for (const [key, inner] of Object.entries(member)) add(inner, name ? join(name, key) : key);
    } else if (name && ['string', 'number', 'boolean', 'bigint'].includes(typeof member)) {
      form.append(name, String(member));
    }
  }
  add(value, '');
  return form;
}

/** A `decorate` that gives types defaults, and strings `trim` and `case`. */
const preparing = (dice) => (type, make) => ({
  ...(dice.chance(0.25) && { default: make() }),
  ...(type === 'STRING' && dice.some({ trim: true, case: 'lower' }, 0.3)),
});

module.exports = { asForm, asInput, generator, preparing };
