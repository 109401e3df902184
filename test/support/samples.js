const vm = require('node:vm');

/** One value of each sort, as source, and the types (besides `ANY`) that take it under `REQUIRED`. */
const OBJECT = 'ANY_OBJECT OBJECT HASH_MAP';
const SAMPLES = {
  undefined: 'UNDEFINED',
  null: 'NULL JSON',
  "''": 'JSON ITERABLE',
  "'a'": 'STRING JSON ITERABLE',
  false: 'BOOLEAN JSON',
  0: 'NUMBER FINITE INT SAFE_INT FLOAT JSON',
  1: 'NUMBER FINITE INT SAFE_INT JSON',
  1.5: 'NUMBER FINITE FLOAT JSON',
  '2 ** 53': 'NUMBER FINITE INT JSON',
  '-Infinity': 'NUMBER',
  NaN: '',
  '1n': 'BIGINT',
  'Symbol()': 'SYMBOL',
  '() => {}': 'FUNCTION ANY_OBJECT',
  'class {}': 'FUNCTION ANY_OBJECT',
  '/a/': 'REGEXP ANY_OBJECT',
  'new Date(NaN)': 'DATE ANY_OBJECT',
  'new TypeError()': 'ERROR ANY_OBJECT',
  'Promise.resolve()': 'PROMISE THENABLE ANY_OBJECT',
  '[]': 'ARRAY JSON ITERABLE ANY_OBJECT',
  '{}': `PLAIN_OBJECT JSON ${OBJECT}`,
  'Object.create(null)': `PLAIN_OBJECT JSON ${OBJECT}`,
  '{ constructor: Date }': `PLAIN_OBJECT JSON ${OBJECT}`,
  "{ [Symbol.toStringTag]: 'Map' }": `PLAIN_OBJECT JSON ${OBJECT}`,
  '{ then() {} }': `PLAIN_OBJECT JSON THENABLE ${OBJECT}`,
  'new (class {})()': `CLASS_OBJECT ${OBJECT}`,
  'Object.create({})': `CLASS_OBJECT ${OBJECT}`,
  'Object.create(Map.prototype)': `CLASS_OBJECT ITERABLE ${OBJECT}`,
  '(function () { return arguments; })()': `CLASS_OBJECT ITERABLE ${OBJECT}`,
  'new Uint8Array(1)': `CLASS_OBJECT BINARY ITERABLE ${OBJECT}`,
  'new ArrayBuffer(1)': `CLASS_OBJECT BINARY ${OBJECT}`,
  '(async function* () {})()': `CLASS_OBJECT ASYNC_ITERABLE ${OBJECT}`,
  'Object(Symbol())': `SYMBOL CLASS_OBJECT ${OBJECT}`,
  "new String('a')": 'ANY_OBJECT ITERABLE',
  'new Number(1)': 'ANY_OBJECT',
  'new Boolean(true)': 'ANY_OBJECT',
  'new Map()': 'MAP ITERABLE ANY_OBJECT',
  'new (class extends Set {})()': 'SET ITERABLE ANY_OBJECT',
  'new WeakMap()': 'WEAK_MAP ANY_OBJECT',
  'new WeakSet()': 'WEAK_SET ANY_OBJECT',
};

const samples = Object.entries(SAMPLES).map(([source, types]) => ({
  source,
  types: ['ANY', ...types.split(' ')],
  value: (0, eval)(`(${source})`),
  foreign: vm.runInNewContext(`(${source})`),
}));

const nest = (depth, wrap, leaf) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), leaf);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function deepFreeze(value) {
  if (
    typeof value !== 'object' ||
    value === null ||
    Object.isFrozen(value) ||
    ArrayBuffer.isView(value)
  )
    return value;
  if (value instanceof RegExp) return value;
  Object.freeze(value);
  for (const member of Symbol.iterator in value ? value : Object.values(value)) deepFreeze(member);
  return value;
}

/** What `action` throws. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

module.exports = { deepFreeze, nest, samples, thrownBy, times };
