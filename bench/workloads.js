const { ANY_OF, BOOLEAN, EXPECTED, FINITE, INT, OBJECT, OPTIONAL, STRING } = require('rtv-ts');
const t = require('rtv-ts/builder');
const { pullRequestEvent, realPayloads } = require('../examples/pullRequest');

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
/** Inputs go through JSON, as they do on their way into a real program. */
const parsed = (value) => JSON.parse(JSON.stringify(value));
/** A fixed scatter of the numbers below `range`. */
const scatter = (i, range) => (Math.imul(i + 1, 2654435761) >>> 8) % range;

const small = {
  id: INT,
  name: STRING,
  active: BOOLEAN,
  score: FINITE,
  address: { street: STRING, city: STRING, floor: [INT, { min: 0 }] },
};
const smallValue = (i) => ({
  id: i,
  name: `user ${i}`,
  active: i % 2 === 0,
  score: i / 7,
  address: { street: `${i} Main Street`, city: `City ${i % 9}`, floor: i % 30 },
});
const DAMAGE = [
  (value) => (value.name = 7),
  (value) => (value.score = 'high'),
  (value) => delete value.address.city,
  (value) => (value.address.floor = -1),
];
const damagedValue = (i) => {
  const value = smallValue(i);
  DAMAGE[scatter(i, DAMAGE.length)](value);
  return value;
};

const EVENTS = {
  click: { x: FINITE, y: FINITE },
  scroll: { top: FINITE },
  key: { code: STRING, shift: BOOLEAN },
  view: { page: STRING },
  login: { user: STRING, remember: BOOLEAN },
  logout: { user: STRING },
  search: { query: STRING, hits: INT },
  add: { sku: STRING, quantity: INT },
  remove: { sku: STRING },
  pay: { amount: FINITE, currency: STRING },
  error: { text: STRING, fatal: BOOLEAN },
  resize: { width: INT, height: INT },
};
const event = Object.entries(EVENTS).flatMap(([type, fields]) => [
  OBJECT,
  { $: { type: [STRING, { oneOf: type }], at: INT, ...fields } },
]);
const eventValue = (i) => {
  const [type, fields] = Object.entries(EVENTS)[scatter(i, 12)];
  const samples = { [FINITE]: i / 3, [INT]: i, [STRING]: `text ${i}`, [BOOLEAN]: i % 2 === 0 };
  const members = Object.entries(fields).map(([key, name]) => [key, samples[name]]);
  return { type, at: i, ...Object.fromEntries(members) };
};

const row = {
  id: INT,
  sku: STRING,
  price: [FINITE, { min: 0 }],
  inStock: BOOLEAN,
  note: [EXPECTED, STRING],
  tags: [[STRING]],
};
const rowValue = (i) => ({
  id: i,
  sku: `SKU-${i}`,
  price: scatter(i, 10000) / 100,
  inStock: i % 3 !== 0,
  note: i % 4 === 0 ? null : `note ${i}`,
  tags: times(scatter(i, 4), (j) => `tag ${j}`),
});

const { pull_request: pullRequest } = pullRequestEvent;
const commit = { ...pullRequest.head, sha: [STRING, { exp: '^[0-9a-f]{40}$' }] };
const eventWithHashes = {
  ...pullRequestEvent,
  pull_request: { ...pullRequest, head: commit, base: commit },
};

const product = {
  sku: [STRING, { exp: '^[A-Z]{3}-\\d{6}$' }],
  slug: [STRING, { exp: '^[a-z0-9]+(?:-[a-z0-9]+)*$' }],
  colour: [STRING, { exp: '^#[0-9a-fA-F]{6}$' }],
  seller: [STRING, { exp: '^\\w{3,20}$' }],
  stock: [INT, { min: 0 }],
};
const hex = (i, length) => times(length, (j) => scatter(i * 41 + j, 16).toString(16)).join('');
const productValue = (i) => ({
  sku: `KIT-${100000 + scatter(i, 900000)}`,
  slug: `garden-chair-${i}`,
  colour: `#${hex(i, 6)}`,
  seller: `seller_${scatter(i, 5000)}`,
  stock: i,
});

const account = {
  id: [STRING, { format: 'uuid' }],
  email: [STRING, { format: 'email' }],
  created: [STRING, { format: 'date-time' }],
  avatar: [STRING, { format: 'uri' }],
  name: STRING,
};
const accountValue = (i) => ({
  id: `${hex(i, 8)}-${hex(i + 1, 4)}-4${hex(i + 2, 3)}-a${hex(i + 3, 3)}-${hex(i + 4, 12)}`,
  email: `first.last${i}@mail${i % 7}.example.com`,
  created: new Date(1.7e12 + i * 86_461_007).toISOString(),
  avatar: `https://cdn.example.com/avatars/${hex(i, 10)}.png?size=${32 << (i % 4)}`,
  name: `user ${i}`,
});

const filter = {
  query: STRING,
  owner: [OPTIONAL, STRING],
  page: [OPTIONAL, INT, { min: 1 }],
  archived: [OPTIONAL, BOOLEAN],
  maxPrice: [OPTIONAL, FINITE, { min: 0 }],
  labels: [OPTIONAL, [STRING]],
};
const filterValue = (i) => {
  const all = { owner: `user ${i}`, page: 1 + i, archived: true, maxPrice: i / 4, labels: ['new'] };
  const given = Object.entries(all).filter((_, j) => scatter(i % 4, 32) & (1 << j));
  return { query: `text ${i}`, ...Object.fromEntries(given) };
};

const cell = [ANY_OF, { $: [STRING, FINITE, { formula: STRING }, { error: INT }] }];
const cellValue = (i) => [`text ${i}`, i / 3, { formula: `=A${i}` }, { error: i }][scatter(i, 4)];

const task = t.object({
  id: t.int({ min: 1 }),
  title: t.string({ min: 1 }),
  state: t.literal('open', 'done'),
  owner: t.optional(t.object({ name: t.string(), age: t.optional(t.int()) })),
  tags: t.array(t.string()),
  note: t.nullable(t.string()),
});
const taskValue = (i) => ({
  id: 1 + i,
  title: `task ${i}`,
  state: i % 2 === 0 ? 'open' : 'done',
  owner: i % 3 === 0 ? undefined : { name: `user ${i}`, age: 20 + (i % 50) },
  tags: times(scatter(i, 3), (j) => `tag ${j}`),
  note: i % 4 === 0 ? `note ${i}` : null,
});

const wreckedValue = (i) => {
  const value = smallValue(i);
  for (const damage of DAMAGE) damage(value);
  return value;
};

/** `inputs` are timed. `counter` has the other verdict, and shows that a library really checks. */
const WORKLOADS = {
  small: {
    typeset: small,
    valid: true,
    inputs: () => parsed(times(256, smallValue)),
    counter: () => damagedValue(0),
  },
  webhooks: {
    typeset: pullRequestEvent,
    valid: true,
    inputs: () => parsed(realPayloads()),
    counter: () => ({ ...realPayloads()[0], sender: { id: 1 } }),
  },
  union: {
    typeset: [event],
    valid: true,
    inputs: () => parsed(times(16, (n) => times(100, (i) => eventValue(n * 100 + i)))),
    counter: () => [eventValue(0), { type: 'resize', at: 1, width: 1, height: 1.5 }],
  },
  untagged: {
    typeset: [cell],
    valid: true,
    inputs: () => parsed(times(16, (n) => times(100, (i) => cellValue(n * 100 + i)))),
    counter: () => [cellValue(0), { error: 'x' }],
  },
  optional: {
    typeset: filter,
    valid: true,
    inputs: () => parsed(times(256, filterValue)),
    counter: () => ({ query: 'a', page: 0 }),
  },
  builders: {
    typeset: task,
    valid: true,
    inputs: () => parsed(times(256, taskValue)),
    counter: () => ({ ...taskValue(1), owner: { name: 'a', age: 1.5 } }),
  },
  rows: {
    typeset: [[row]],
    valid: true,
    inputs: () => parsed(times(4, (n) => times(1000, (i) => rowValue(n * 1000 + i)))),
    counter: () => [rowValue(0), { ...rowValue(1), tags: [''] }],
  },
  hashes: {
    typeset: eventWithHashes,
    valid: true,
    inputs: () => parsed(realPayloads()),
    counter() {
      const payload = parsed(realPayloads()[0]);
      payload.pull_request.base.sha += '0';
      return payload;
    },
  },
  patterns: {
    typeset: product,
    valid: true,
    inputs: () => parsed(times(256, productValue)),
    counter: () => ({ ...productValue(0), seller: 'no' }),
  },
  formats: {
    typeset: account,
    valid: true,
    inputs: () => parsed(times(256, accountValue)),
    counter: () => ({ ...accountValue(0), email: 'first.last' }),
  },
  rejected: {
    typeset: small,
    valid: false,
    inputs: () => parsed(times(256, damagedValue)),
    counter: () => smallValue(0),
  },
  '4 faults': {
    typeset: small,
    valid: false,
    issueCount: DAMAGE.length,
    inputs: () => parsed(times(256, wreckedValue)),
    counter: () => smallValue(0),
  },
};

module.exports = { row, rowValue, times, WORKLOADS };
