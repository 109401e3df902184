// The same work in each library. An order has two numbers and a date as text, a default, and a key to strip.
const rtv = require('rtv-ts');
const { compileReader, reader, tryRead } = require('rtv-ts/read');
const checkout = require('./checkout');
const { ENVIRONMENT_SCHEMAS, environmentValue } = require('./environment');
const { WEBHOOK_SCHEMAS, webhookValues } = require('./webhook');
const { times } = require('./workloads');

const { ARRAY, DATE, FINITE, INT, STRING } = rtv;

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

const parsed = (value) => JSON.parse(JSON.stringify(value));
const orders = (size) => ({
  schema: 'orders',
  isText: true,
  valid: true,
  inputs: () => parsed(times(5000 / size, (n) => times(size, (i) => orderValue(n * size + i)))),
});

const checkouts = (change, more) => ({
  schema: 'checkout',
  valid: true,
  inputs: () => times(96, (i) => change(checkout.checkoutValue(i))),
  ...more,
});

const READ_WORKLOADS = {
  order: {
    schema: 'order',
    isText: true,
    valid: true,
    inputs: () => parsed(times(256, orderValue)),
  },
  '500 orders': orders(500),
  '5,000 orders': orders(5000),
  JSON: checkouts(parsed),
  text: checkouts(checkout.asText, { isText: true }),
  query: checkouts(checkout.asQuery, { isText: true, isQuery: true }),
  'four faults': checkouts((value) => parsed(checkout.withFourFaults(value)), {
    valid: false,
    issueCount: 4,
  }),
  'async test': checkouts(parsed, { isAsync: true }),
  environment: {
    schema: 'environment',
    isText: true,
    valid: true,
    inputs: () => parsed(times(96, environmentValue)),
  },
  webhook: { schema: 'webhook', valid: true, inputs: () => parsed(webhookValues()) },
};

const TYPESETS = {
  order: () => ({ ...order }),
  orders: () => [ARRAY, { $: { ...order } }],
  checkout: ({ isAsync } = {}) => checkout.checkoutTypeset(undefined, isAsync),
  environment: ENVIRONMENT_SCHEMAS['rtv-ts'],
  webhook: WEBHOOK_SCHEMAS['rtv-ts'],
};

const PEER_SCHEMAS = {
  checkout: checkout.CHECKOUT_SCHEMAS,
  environment: ENVIRONMENT_SCHEMAS,
  webhook: WEBHOOK_SCHEMAS,
};
const peerSchema = (library, workload) => PEER_SCHEMAS[workload.schema][library](workload);

/** Peers have no nested names, so they get the least code that makes these. */
function nested(params) {
  const data = {};
  for (const [name, value] of params) {
    const dot = name.indexOf('.');
    const last = name.lastIndexOf('.');
    if (dot < 0) data[name] = value;
    else if (dot === last) (data[name.slice(0, dot)] ??= {})[name.slice(dot + 1)] = value;
    else
      ((data[name.slice(0, dot)] ??= [])[+name.slice(dot + 1, last)] ??= {})[name.slice(last + 1)] =
        value;
  }
  return data;
}

const withNesting = ({ isQuery }, parse) => (isQuery ? (params) => parse(nested(params)) : parse);

/** A deep copy with new functions, as a typeset that is written inside a call is. */
function anew(part) {
  if (typeof part === 'function') return (...given) => part(...given);
  if (Array.isArray(part)) return part.map(anew);
  if (part?.constructor !== Object) return part;
  const copy = {};
  for (const key in part) copy[key] = anew(part[key]);
  return copy;
}

const optionsFor = ({ isText = false }) => ({ convert: isText });

const readerBy = (make) => (workload) =>
  make(TYPESETS[workload.schema](workload), optionsFor(workload))[
    workload.isAsync ? 'tryReadAsync' : 'tryRead'
  ];

/** Each makes a function from an input to `{ value }`, or to `{ issues }` if it is refused. */
const READERS = {
  tryRead(workload) {
    const [typeset, options] = [TYPESETS[workload.schema](), optionsFor(workload)];
    return (input) => tryRead(input, typeset, options);
  },
  reader: readerBy(reader),
  compileReader: readerBy(compileReader),
  printed: readerBy((typeset, options) =>
    require('../test/support/printed').printed(typeset, options),
  ),
  Sury(workload) {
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
    const schema = { order: one, orders: S.array(one) }[workload.schema];
    const parse = S.parseAsResult(schema ?? peerSchema('Sury', workload));
    return withNesting(workload, (input) => {
      const result = parse(input);
      return result.success ? result : { issues: [result.error] };
    });
  },
  'Zod compiled'(workload) {
    const z = require('zod');
    const text = z.string().min(1);
    const one = z.object({
      id: text,
      quantity: z.coerce.number().int().min(1),
      price: z.coerce.number().min(0),
      placed: z.coerce.date(),
      currency: text.default('EUR'),
    });
    const schema = { order: one, orders: z.array(one) }[workload.schema];
    const compiled = z.compile(schema ?? peerSchema('Zod', workload));
    return withNesting(workload, (input) => {
      const { data, error } = compiled.safeParse(input);
      return { value: data, issues: error?.issues };
    });
  },
  Valibot(workload) {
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
    const schema =
      { order: one, orders: v.array(one) }[workload.schema] ?? peerSchema('Valibot', workload);
    // Its result is awaited as it is, so that it pays for no other promise.
    if (workload.isAsync) return (input) => v.safeParseAsync(schema, input);
    return withNesting(workload, (input) => {
      const { output, issues } = v.safeParse(schema, input);
      return { value: output, issues };
    });
  },
};

/** `tryRead` from a build, on a typeset that is new in each call. The time includes copying the typeset. */
function inlineReader(workload, entry = 'rtv-ts/read') {
  const [typeset, options] = [TYPESETS[workload.schema](), optionsFor(workload)];
  const built = require(entry);
  return (input) => built.tryRead(input, anew(typeset), options);
}

module.exports = { inlineReader, optionsFor, READ_WORKLOADS, READERS, TYPESETS };
