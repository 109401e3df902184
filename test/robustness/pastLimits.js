// Run by fuzz.test.js with a small heap. It throws on a stray error, and dies if memory runs out.
const { nest, times } = require('../support/samples');
const { outcomeOf, TRANSLATORS, TYPESET_READERS } = require('./readers');

const DEEP = 100_000;
const deepList = () => nest(DEEP, (inner) => [inner], 1);
const ref = (name) => ['REF', { name: `${name}` }];
const scope = (count, define) => [
  'SCOPE',
  { $defs: { ...times(count, define) }, $: ref(count - 1) },
];
const endless = () => ({
  get a() {
    return endless();
  },
  get b() {
    return endless();
  },
});

const TYPESETS = [
  () => [nest(DEEP, (a) => ({ a }), 'INT'), nest(DEEP, (a) => ({ a }), 1)],
  () => [nest(DEEP, (inner) => [inner], 'INT'), deepList()],
  () => [nest(DEEP, ($) => ['NOT', { $ }], 'INT'), 1],
  () => [nest(510, ($) => ['ANY_OF', { $: [$] }], 'INT'), 1],
  () => [nest(510, (a) => ({ a }), 'INT'), nest(510, (a) => ({ a }), '1')],
  () => [nest(200, (inner) => ({ a: inner, b: inner }), 'INT'), {}],
  () => [endless(), {}],
  () => [scope(20_000, (i) => (i === 0 ? 'INT' : ref(i - 1))), 1],
  () => [scope(5000, (i) => (i === 0 ? 'INT' : { a: ref(i - 1) })), {}],
  () => [scope(200, (i) => (i === 0 ? 'INT' : ['ANY_OF', { $: [ref(i - 1), ref(i - 1)] }])), 'x'],
  () => [scope(200, (i) => (i === 0 ? 'INT' : ['ALL_OF', { $: [ref(i - 1), ref(i - 1)] }])), '1'],
  () => [['LITERAL', { oneOf: [deepList()] }], deepList()],
  () => [['ARRAY', { default: deepList() }], undefined],
  () => [['STRING', { oneOf: times(200_000, String) }], 'x'],
  () => [['STRING', { exp: '('.repeat(DEEP) + ')'.repeat(DEEP) }], 'x'],
  () => [['STRING', { min: 1e12 }], 'x'],
  () => [nest(4, ($) => ['ARRAY', { $, min: 1000 }], 'INT'), []],
  () => [['ARRAY', { $: ['STRING', { min: 90_000 }], min: 90_000, unique: true }], []],
  () => [[['INT']], new Array(300_000).fill('x')],
  () => [times(20_000, () => 'INT'), 'x'],
];

const SOURCES = [
  deepList,
  () => nest(DEEP, (not) => ({ not }), {}),
  () => nest(250, (a) => ({ properties: { a }, minProperties: 1, title: '' }), {}),
  () => nest(160, ($partial) => ({ $object: { $partial: { a: $partial } } }), 1),
  () => nest(165, (a) => ({ a: { $or: [a] } }), 1),
  () => ({ const: deepList(), default: deepList() }),
  () => ({ enum: times(50_000, String) }),
  () => ({
    $defs: { ...times(5000, (i) => ({ items: { $ref: `#/$defs/${i && i - 1}` } })) },
    $ref: '#/$defs/4999',
  }),
];

let outcomes = 0;
function feed(readers, source, value, label) {
  for (const [name, read] of Object.entries(readers)) {
    if (process.env.VERBOSE) console.error(label, name, Math.round(performance.now()));
    outcomeOf(read, source, value);
    outcomes++;
  }
}
TYPESETS.forEach((make, i) => feed(TYPESET_READERS, ...make(), `typeset ${i}`));
SOURCES.forEach((make, i) => feed(TRANSLATORS, make(), [], `source ${i}`));
console.log(`${outcomes} outcomes`);
