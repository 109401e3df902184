// The same work in each library: two numbers and a date from text, a default, and a key to strip.
const rtv = require('rtv-ts');
const { compileReader, reader, tryRead } = require('rtv-ts/read');
const { times } = require('./workloads');

const { ARRAY, BOOLEAN, DATE, FINITE, INT, STRING } = rtv;

const order = {
  id: STRING,
  quantity: [INT, { min: 1 }],
  price: [FINITE, { min: 0 }],
  placed: DATE,
  currency: [STRING, { default: 'EUR' }],
};

const orderValue = (i) => ({
  id: `order-${i}`,
  quantity: `${1 + (i % 40)}`,
  price: `${(i * 37) % 1000}.${10 + (i % 90)}`,
  placed: new Date(1.7e12 + i * 86_461_007).toISOString(),
  ...(i % 2 === 0 && { currency: 'USD' }),
  trace: `t${i}`,
});

const signup = {
  name: [STRING, { trim: true }],
  age: [INT, { min: 18 }],
  news: BOOLEAN,
  address: { city: STRING, floor: INT },
};

const signupForm = (i, changes) =>
  new URLSearchParams({
    name: ` user ${i} `,
    age: `${20 + i}`,
    news: 'true',
    'address.city': 'Bonn',
    'address.floor': `${i}`,
    ...changes,
  });

const parsed = (value) => JSON.parse(JSON.stringify(value));
const orders = (size) => ({
  schema: 'orders',
  valid: true,
  inputs: () => parsed(times(5000 / size, (n) => times(size, (i) => orderValue(n * size + i)))),
});

const READ_WORKLOADS = {
  order: { schema: 'order', valid: true, inputs: () => parsed(times(256, orderValue)) },
  '500 orders': orders(500),
  '5,000 orders': orders(5000),
  form: { schema: 'signup', valid: true, inputs: () => times(64, (i) => signupForm(i)) },
  'rejected form': {
    schema: 'signup',
    valid: false,
    inputs: () => times(64, (i) => signupForm(i, { name: ' ', age: '7', 'address.floor': 'top' })),
  },
};

const TYPESETS = { order, orders: [ARRAY, { $: order }], signup };
const TEXT = { convert: true };

/** Peers have no nested keys, so they get the least code that makes these. */
function nested(params) {
  const data = {};
  for (const [key, value] of params) {
    const dot = key.indexOf('.');
    if (dot < 0) data[key] = value;
    else (data[key.slice(0, dot)] ??= {})[key.slice(dot + 1)] = value;
  }
  return data;
}

const withForms = (schema, parse) =>
  schema === 'signup' ? (params) => parse(nested(params)) : parse;

/** Each makes a function from an input to its output, or to undefined if it is refused. */
const READERS = {
  read: (schema) => (input) => tryRead(input, TYPESETS[schema], TEXT).value,
  reader(schema) {
    const made = reader(TYPESETS[schema], TEXT);
    return (input) => made.tryRead(input).value;
  },
  compileReader(schema) {
    const made = compileReader(TYPESETS[schema], TEXT);
    return (input) => made.tryRead(input).value;
  },
  Sury(schema) {
    const S = require('sury');
    const from = (target) => S.string.with(S.to, target);
    const text = S.string.with(S.minLength, 1);
    const one = S.schema({
      id: text,
      quantity: from(S.int32.with(S.gte, 1)),
      price: from(S.number.with(S.gte, 0)),
      placed: from(S.date),
      currency: S.optional(text, 'EUR'),
    });
    const form = S.schema({
      name: S.string.with(S.trim).with(S.minLength, 1),
      age: from(S.int32.with(S.gte, 18)),
      news: from(S.boolean),
      address: { city: text, floor: from(S.int32) },
    });
    const parse = S.parseAsResult({ order: one, orders: S.array(one), signup: form }[schema]);
    return withForms(schema, (input) => parse(input).value);
  },
  'Zod compiled'(schema) {
    const z = require('zod');
    const text = z.string().min(1);
    const one = z.object({
      id: text,
      quantity: z.coerce.number().int().min(1),
      price: z.coerce.number().min(0),
      placed: z.coerce.date(),
      currency: text.default('EUR'),
    });
    const form = z.object({
      name: z.string().trim().min(1),
      age: z.coerce.number().int().min(18),
      news: z.stringbool(),
      address: z.object({ city: text, floor: z.coerce.number().int() }),
    });
    const compiled = z.compile({ order: one, orders: z.array(one), signup: form }[schema]);
    return withForms(schema, (input) => {
      const { data, error } = compiled.safeParse(input);
      return error?.issues ? undefined : data;
    });
  },
  Valibot(schema) {
    const v = require('valibot');
    const text = v.pipe(v.string(), v.nonEmpty());
    const number = (...rules) => v.pipe(v.string(), v.toNumber(), ...rules);
    const one = v.object({
      id: text,
      quantity: number(v.integer(), v.minValue(1)),
      price: number(v.minValue(0)),
      placed: v.pipe(v.string(), v.toDate()),
      currency: v.optional(text, 'EUR'),
    });
    const form = v.object({
      name: v.pipe(v.string(), v.trim(), v.nonEmpty()),
      age: number(v.integer(), v.minValue(18)),
      news: v.pipe(v.string(), v.parseBoolean()),
      address: v.object({ city: text, floor: number(v.integer()) }),
    });
    const chosen = { order: one, orders: v.array(one), signup: form }[schema];
    return withForms(schema, (input) => {
      const { success, output } = v.safeParse(chosen, input);
      return success ? output : undefined;
    });
  },
};

module.exports = { READ_WORKLOADS, READERS };
