const { BOOLEAN, EXPECTED, FINITE, INT, OBJECT, STRING } = require('rtv-ts');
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
  rows: {
    typeset: [[row]],
    valid: true,
    inputs: () => parsed(times(4, (n) => times(1000, (i) => rowValue(n * 1000 + i)))),
    counter: () => [rowValue(0), { ...rowValue(1), tags: [''] }],
  },
  rejected: {
    typeset: small,
    valid: false,
    inputs: () => parsed(times(256, damagedValue)),
    counter: () => smallValue(0),
  },
};

module.exports = { row, rowValue, times, WORKLOADS };
