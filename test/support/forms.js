// Random typesets of the kind that applications write with the builders, with users' functions in them.
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');

const KEYS = ['a', 'b', 'c', 'd'];

/**
 * `wrap(action, place)` stands in for each user's function. `place.around` names the constructs that it is
 * within, outermost first, and `place.values` counts the values that `make` has made for it.
 */
function formGenerator(dice, wrap = (action) => action) {
  const { pick, chance, list, below } = dice;
  const places = [];
  let serial = 0;

  function called(inner, around, kind, build) {
    const place = { kind, around, values: 0 };
    places.push(place);
    return {
      typeset: build((action) => wrap(action, place)),
      make: (left) => (place.values++, inner.make(left)),
    };
  }

  const scalars = [
    () => ({ typeset: t.int({ min: 0 }), make: () => ++serial }),
    () => ({ typeset: t.number({ max: 1e6, default: 0.5 }), make: () => ++serial + 0.5 }),
    () => ({ typeset: t.string({ trim: true, min: 2 }), make: () => `text${++serial}` }),
    () => ({ typeset: t.string({ exp: /^t/, max: 12 }), make: () => `t${++serial}` }),
    () => ({ typeset: t.string({ format: 'month' }), make: () => '2024-02' }),
    () => ({ typeset: t.boolean(), make: () => chance(0.5) }),
    () => ({ typeset: t.literal('p', 'q'), make: () => pick(['p', 'q']) }),
  ];

  function object(depth, around, keys = KEYS.slice(0, 1 + below(3)), fixed = {}) {
    const members = keys.map((key) => [key, field(depth - 1, around)]);
    const shape = Object.fromEntries(members.map(([key, { typeset }]) => [key, typeset]));
    const make = (left) => {
      const entries = members.map(([key, member]) => [key, member.make(left)]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    return { typeset: t.object({ ...fixed, ...shape }), make };
  }

  /** Its `id` makes each differ from all others. */
  function row(depth, around) {
    const { typeset, make } = object(depth, around, undefined, { id: t.int() });
    return { typeset, make: (left) => ({ id: ++serial, ...make(left) }) };
  }

  const containers = {
    object,
    list(depth, around) {
      const item = required(depth - 1, around);
      return { typeset: t.array(item.typeset), make: (left) => list(2, () => item.make(left)) };
    },
    unique(depth, around) {
      const item = row(depth, around);
      const typeset = t.array(item.typeset, { unique: true });
      return { typeset, make: (left) => list(2, () => item.make(left)) };
    },
    tuple(depth, around) {
      const items = [required(depth - 1, around), required(depth - 1, around)];
      const typeset = t.tuple(items.map((item) => item.typeset));
      return { typeset, make: (left) => items.map((item) => item.make(left)) };
    },
    counted(depth, around) {
      const item = required(depth - 1, around);
      return {
        typeset: t.record(t.string(), item.typeset, chance(0.7) ? { max: 5 } : {}),
        make: (left) => Object.fromEntries(list(2, (i) => [KEYS[i], item.make(left)])),
      };
    },
    intersection(depth, around) {
      const shared = chance(0.5) ? { id: t.int() } : {};
      const parts = [['a', 'b'], ['c']].map((keys) => object(depth, around, keys, shared));
      return {
        typeset: t.intersect(parts.map((part) => part.typeset)),
        make: (left) => ({ id: ++serial, ...parts[0].make(left), ...parts[1].make(left) }),
      };
    },
    tagged(depth, around) {
      const tags = ['x', 'y'];
      const branches = tags.map((tag) => object(depth, around, undefined, { tag: t.literal(tag) }));
      const make = (left, i = below(2)) => ({ tag: tags[i], ...branches[i].make(left) });
      return { typeset: t.union(branches.map((branch) => branch.typeset)), make };
    },
    untagged(depth, around) {
      const branches = [object(depth, around), object(depth, around)];
      const typeset = t.union(branches.map((branch) => branch.typeset));
      return { typeset, make: (left) => pick(branches).make(left) };
    },
    recursive(depth, around) {
      const own = row(depth, around);
      const joins = chance(0.5);
      const typeset = rtv.recursive((self) =>
        joins
          ? t.intersect([own.typeset, t.object({ id: t.int(), next: t.optional(self) })])
          : t.union([t.object({ ...own.typeset[1].$, next: t.optional(self) }), t.int()]),
      );
      const make = (left = 3) => ({
        ...own.make(0),
        ...(left > 0 && chance(0.7) && { next: make(left - 1) }),
      });
      return { typeset, make };
    },
  };

  const additions = [
    (inner) => ({ ...inner, typeset: t.coerce(inner.typeset) }),
    (inner) => ({ ...inner, typeset: t.with(inner.typeset, { fallback: 'fallen' }) }),
    (inner) => ({ ...inner, typeset: t.pipe(inner.typeset, t.json()) }),
    (inner, around) =>
      called(inner, around, 'preprocess', (use) =>
        t.preprocess(
          use((value) => value),
          inner.typeset,
        ),
      ),
    (inner, around) => {
      const report = (use) => (value, context) =>
        use((one) => one === 7 && context.report('Seven'))(value);
      return called(inner, around, 'test', (use) => t.superRefine(inner.typeset, report(use)));
    },
  ];

  function required(depth, around) {
    if (chance(0.25)) {
      const inner = required(depth, around);
      const passes = (value) => !JSON.stringify(value).includes('13');
      return called(inner, around, 'test', (use) => t.refine(inner.typeset, use(passes)));
    }
    if (chance(0.1)) {
      const inner = required(depth, around);
      const change = (value) => ({ changed: value });
      return called(inner, around, 'transform', (use) => t.transform(inner.typeset, use(change)));
    }
    if (chance(0.12)) return pick(additions)(required(depth, around), around);
    if (depth <= 0 || chance(0.25)) return pick(scalars)();
    const name = pick(Object.keys(containers));
    return containers[name](depth, [...around, name]);
  }

  function field(depth, around) {
    if (chance(0.7)) return required(depth, around);
    const inner = object(depth, [...around, 'optional']);
    const [widen, absent] = pick([
      [t.optional, undefined],
      [t.nullable, null],
    ]);
    return {
      typeset: widen(inner.typeset),
      make: (left) => (chance(0.2) ? absent : inner.make(left)),
    };
  }

  return { ...object(3, []), places };
}

/** The same value with some members wrong or left out. */
function damaged(value, dice, rate = 0.08) {
  if (dice.chance(rate)) return dice.pick(['x', -1, '', null, undefined, [], {}]);
  if (Array.isArray(value)) return value.map((item) => damaged(item, dice, rate));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(([key, member]) => [key, damaged(member, dice, rate)]);
  return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}

/** The same value with its numbers and booleans as text. */
const asText = (value) =>
  JSON.parse(JSON.stringify(value ?? null), (_key, part) =>
    typeof part === 'number' || typeof part === 'boolean' ? String(part) : part,
  );

module.exports = { asText, damaged, formGenerator };
