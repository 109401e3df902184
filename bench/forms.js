// The forms of the size table, as the files of an app, in each library.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const example = (name) => readFileSync(join(__dirname, '../examples/checkout/src', name), 'utf8');
const CHECKOUT = example('checkout.rtv.ts');

const PAYMENT = `payment: t.union([
    t.object({ by: t.literal('card'), number: t.string({ min: 12, max: 19 }) }),
    t.object({ by: t.literal('bank'), iban: t.string({ min: 15 }) }),
  ]),
  proof: t.file({ max: 1e6, mime: 'image/png' }),`;

const LOGIN = `import * as t from 'rtv-ts/builder';
import { reader } from 'rtv-ts/read';
export const login = reader(t.object({ name: t.string({ min: 1 }), password: t.string({ min: 8 }) }));`;

const reading = (...names) =>
  names
    .map(
      (name) =>
        `import { ${name} } from './${name}.rtv'; console.log(${name}.tryRead(globalThis.input));`,
    )
    .join('\n');

/** By the name of a form, its entry. */
const OUR_ENTRIES = {
  login: 'login.ts',
  checkout: 'one.ts',
  payment: 'payment.ts',
  both: 'both.ts',
};
const OUR_FILES = {
  'address.ts': example('address.ts'),
  'checkout.rtv.ts': CHECKOUT,
  'payment.rtv.ts': CHECKOUT.replace('const checkout', 'const payment').replace(
    '  address,',
    `address, ${PAYMENT}`,
  ),
  'login.rtv.ts': LOGIN,
  'login.ts': reading('login'),
  'one.ts': reading('checkout'),
  'payment.ts': reading('payment'),
  'both.ts': reading('checkout', 'login'),
};

/** The peers have no nested names, so they get a few lines that know only dots and indexes. */
const NEST = `const nest = (form) => { const data = {};
  for (const [key, value] of form) key.split('.').reduce((at, name, i, all) =>
    (at[name] ??= i === all.length - 1 ? value || undefined : /^\\d/.test(all[i + 1]) ? [] : {}), data);
  return data; };`;

const ZIP = '/^[A-Z\\d -]{3,10}$/';
const COUNTRIES = "['DE', 'FR', 'GB', 'US']";
const SHIPPING = "['standard', 'express', 'pickup']";
const DIFFERENT = "'Die Adressen sind verschieden'";

function valibot(form) {
  const head = "import * as v from 'valibot';";
  const text = (min, max) =>
    `v.pipe(v.string(), v.minLength(${min})${max ? `, v.maxLength(${max})` : ''})`;
  if (form === 'login')
    return `${head} console.log(v.safeParse(v.object({ name: ${text(1)}, password: ${text(8)} }), globalThis.input));`;
  const more = `payment: v.variant('by', [v.object({ by: v.literal('card'), number: ${text(12, 19)} }),
    v.object({ by: v.literal('bank'), iban: ${text(15)} })]), proof: v.pipe(v.file(), v.maxSize(1e6), v.mimeType(['image/png'])),`;
  return `${head} ${NEST}
    const email = v.pipe(v.string(), v.trim(), v.toLowerCase(), v.email());
    const schema = v.pipe(v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(80)), email, confirmEmail: email,
      phone: v.optional(${text(6, 20)}), shipping: v.optional(v.picklist(${SHIPPING}), 'standard'),
      gift: v.pipe(v.optional(v.string(), ''), v.toBoolean()), tip: v.pipe(v.optional(v.string(), '0'), v.toNumber(), v.minValue(0)),
      note: v.optional(${text(0, 500)}), ${form === 'payment' ? more : ''}
      address: v.object({ street: ${text(1)}, city: ${text(1)}, zip: v.pipe(v.string(), v.regex(${ZIP})), country: v.picklist(${COUNTRIES}) }),
      items: v.pipe(v.array(v.object({ sku: ${text(1)}, quantity: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(99)) })), v.minLength(1), v.maxLength(50)),
    }), v.forward(v.check((order) => order.email === order.confirmEmail, ${DIFFERENT}), ['confirmEmail']));
    console.log(v.safeParse(schema, nest(globalThis.input)));`;
}

/** Written with `check`, which Zod and zod/mini both have. */
const zodFrom = (entry) => (form) => {
  const head = `import * as z from '${entry}';`;
  const text = (min, max) =>
    `z.string().check(z.minLength(${min})${max ? `, z.maxLength(${max})` : ''})`;
  if (form === 'login')
    return `${head} console.log(z.object({ name: ${text(1)}, password: ${text(8)} }).safeParse(globalThis.input));`;
  const more = `payment: z.discriminatedUnion('by', [z.object({ by: z.literal('card'), number: ${text(12, 19)} }),
    z.object({ by: z.literal('bank'), iban: ${text(15)} })]), proof: z.file().check(z.maxSize(1e6), z.mime(['image/png'])),`;
  return `${head} import de from 'zod/v4/locales/de.js'; z.config(de()); ${NEST}
    const email = z.pipe(z.string().check(z.trim(), z.toLowerCase()), z.email());
    const schema = z.object({ name: z.string().check(z.trim(), z.minLength(1), z.maxLength(80)), email, confirmEmail: email,
      phone: z.optional(${text(6, 20)}), shipping: z._default(z.enum(${SHIPPING}), 'standard'),
      gift: z._default(z.stringbool(), false), tip: z._default(z.coerce.number().check(z.gte(0)), 0),
      note: z.optional(${text(0, 500)}), ${form === 'payment' ? more : ''}
      address: z.object({ street: ${text(1)}, city: ${text(1)}, zip: z.string().check(z.regex(${ZIP})), country: z.enum(${COUNTRIES}) }),
      items: z.array(z.object({ sku: ${text(1)}, quantity: z.pipe(z.coerce.number(), z.int().check(z.gte(1), z.lte(99))) })).check(z.minLength(1), z.maxLength(50)),
    }).check(z.refine((order) => order.email === order.confirmEmail, { error: ${DIFFERENT}, path: ['confirmEmail'] }));
    console.log(schema.safeParse(nest(globalThis.input)));`;
};

const PEER_FORMS = { Valibot: valibot, 'zod/mini': zodFrom('zod/mini'), Zod: zodFrom('zod') };

module.exports = { OUR_ENTRIES, OUR_FILES, PEER_FORMS };
