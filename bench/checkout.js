// A checkout form as an application would write it, in each library.
const { times } = require('./workloads');

const COUNTRIES = ['DE', 'FR', 'GB', 'US'];
const SHIPPING = ['standard', 'express', 'pickup'];
const ZIP = /^[A-Z\d -]{3,10}$/;
const DIFFERENT = 'The addresses differ';
const isRepeated = ({ email, confirmEmail }) => email === confirmEmail;
const isFree = async (email) => email !== 'taken@example.com';

function checkoutTypeset(t = require('rtv-ts/builder'), isAsync = false) {
  const email = t.string({ trim: true, case: 'lower', format: 'email' });
  const form = t.object({
    name: t.string({ trim: true, min: 1, max: 80 }),
    email: isAsync ? t.refine(email, isFree, 'Taken') : email,
    confirmEmail: email,
    phone: t.optional(t.string({ min: 6, max: 20 })),
    shipping: t.string({ oneOf: SHIPPING, default: 'standard' }),
    gift: t.boolean({ default: false }),
    tip: t.number({ min: 0, default: 0 }),
    note: t.optional(t.string({ max: 500 })),
    address: t.object({
      street: t.string({ min: 1 }),
      city: t.string({ min: 1 }),
      zip: t.string({ exp: ZIP }),
      country: t.literal(...COUNTRIES),
    }),
    items: t.array(t.object({ sku: t.string({ min: 1 }), quantity: t.int({ min: 1, max: 99 }) }), {
      min: 1,
      max: 50,
    }),
  });
  return t.refine(form, (value) => isRepeated(value), {
    message: DIFFERENT,
    path: ['confirmEmail'],
  });
}

/** Each makes the schema for JSON, or for text. */
const CHECKOUT_SCHEMAS = {
  Sury({ isText }) {
    const S = require('sury');
    const from = (target) => (isText ? S.string.with(S.to, target) : target);
    const text = S.string.with(S.minLength, 1);
    const email = S.string.with(S.to, S.email, {
      decode: (given) => given.trim().toLowerCase(),
      encode: String,
    });
    const quantity = from(S.int32.with(S.gte, 1).with(S.lte, 99));
    return S.schema({
      name: S.string.with(S.trim).with(S.minLength, 1).with(S.maxLength, 80),
      email,
      confirmEmail: email,
      phone: S.optional(S.string.with(S.minLength, 6).with(S.maxLength, 20)),
      shipping: S.optional(S.union(SHIPPING), 'standard'),
      gift: S.optional(from(S.boolean), false),
      tip: S.optional(from(S.number.with(S.gte, 0)), 0),
      note: S.optional(S.string.with(S.maxLength, 500)),
      address: {
        street: text,
        city: text,
        zip: S.string.with(S.pattern, ZIP),
        country: S.union(COUNTRIES),
      },
      items: S.array(S.schema({ sku: text, quantity }))
        .with(S.minLength, 1)
        .with(S.maxLength, 50),
    }).with(S.refine, isRepeated, { error: DIFFERENT, path: ['confirmEmail'] });
  },
  Zod({ isText }) {
    const z = require('zod');
    const number = () => (isText ? z.coerce.number() : z.number());
    const text = z.string().min(1);
    const email = z.string().trim().toLowerCase().check(z.email());
    return z
      .object({
        name: z.string().trim().min(1).max(80),
        email,
        confirmEmail: email,
        phone: z.string().min(6).max(20).optional(),
        shipping: z.enum(SHIPPING).default('standard'),
        gift: (isText ? z.stringbool() : z.boolean()).default(false),
        tip: number().min(0).default(0),
        note: z.string().max(500).optional(),
        address: z.object({
          street: text,
          city: text,
          zip: z.string().regex(ZIP),
          country: z.enum(COUNTRIES),
        }),
        items: z
          .array(z.object({ sku: text, quantity: number().int().min(1).max(99) }))
          .min(1)
          .max(50),
      })
      .refine(isRepeated, { message: DIFFERENT, path: ['confirmEmail'] });
  },
  Valibot({ isText, isAsync }) {
    const v = require('valibot');
    const number = (...rules) =>
      v.pipe(...(isText ? [v.string(), v.toNumber()] : [v.number()]), ...rules);
    const text = v.pipe(v.string(), v.nonEmpty());
    const email = v.pipe(v.string(), v.trim(), v.toLowerCase(), v.email());
    const quantity = number(v.integer(), v.minValue(1), v.maxValue(99));
    const form = (isAsync ? v.objectAsync : v.object)({
      name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(80)),
      email: isAsync ? v.pipeAsync(email, v.checkAsync(isFree, 'Taken')) : email,
      confirmEmail: email,
      phone: v.optional(v.pipe(v.string(), v.minLength(6), v.maxLength(20))),
      shipping: v.optional(v.picklist(SHIPPING), 'standard'),
      gift: isText
        ? v.optional(v.pipe(v.string(), v.parseBoolean()), 'false')
        : v.optional(v.boolean(), false),
      tip: v.optional(number(v.minValue(0)), isText ? '0' : 0),
      note: v.optional(v.pipe(v.string(), v.maxLength(500))),
      address: v.object({
        street: text,
        city: text,
        zip: v.pipe(v.string(), v.regex(ZIP)),
        country: v.picklist(COUNTRIES),
      }),
      items: v.pipe(v.array(v.object({ sku: text, quantity })), v.minLength(1), v.maxLength(50)),
    });
    return (isAsync ? v.pipeAsync : v.pipe)(
      form,
      v.forward(v.check(isRepeated, DIFFERENT), ['confirmEmail']),
    );
  },
};

const checkoutValue = (i) => ({
  name: ` Customer ${i} `,
  email: ` Customer${i}@Example.com`,
  confirmEmail: `customer${i}@example.com`,
  ...(i % 2 === 0 && { phone: `+49 30 ${100_000 + i}` }),
  ...(i % 3 === 0 && { shipping: SHIPPING[i % 2] }),
  ...(i % 4 === 0 && { gift: true, note: 'Ring twice' }),
  tip: (i % 8) / 2,
  address: { street: `Street ${i}`, city: 'Bonn', zip: `${53_000 + i}`, country: COUNTRIES[i % 4] },
  items: times(2 + (i % 3), (row) => ({ sku: `SKU-${i}-${row}`, quantity: 1 + ((i + row) % 9) })),
  csrf: `token-${i}`,
});

function withFourFaults(value) {
  const [first, ...others] = value.items;
  return {
    ...value,
    name: '  ',
    email: 'nobody',
    address: { ...value.address, zip: '?' },
    items: [{ ...first, quantity: 0 }, ...others],
  };
}

const asText = (value) =>
  JSON.parse(
    JSON.stringify(value, (_key, member) => (typeof member === 'object' ? member : `${member}`)),
  );

/** With names such as `items.0.sku`, parsed from text as a server's would be. */
function asQuery(value) {
  const entriesOf = (member, name) =>
    typeof member === 'object'
      ? Object.entries(member).flatMap(([key, inner]) =>
          entriesOf(inner, name ? `${name}.${key}` : key),
        )
      : [[name, member]];
  return new URLSearchParams(`${new URLSearchParams(entriesOf(value, ''))}`);
}

module.exports = {
  asQuery,
  asText,
  CHECKOUT_SCHEMAS,
  checkoutTypeset,
  checkoutValue,
  withFourFaults,
};
