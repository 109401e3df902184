import * as t from 'rtv-ts/builder';
import { de } from 'rtv-ts/locales';
import { reader } from 'rtv-ts/read';
import { address } from './address';

const email = t.string({ trim: true, case: 'lower', format: 'email' });
const item = t.object({ sku: t.string({ min: 1 }), quantity: t.int({ min: 1, max: 99 }) });

const form = t.object({
  name: t.string({ trim: true, min: 1, max: 80 }),
  email,
  confirmEmail: email,
  phone: t.optional(t.string({ min: 6, max: 20 })),
  shipping: t.string({ oneOf: ['standard', 'express', 'pickup'], default: 'standard' }),
  gift: t.boolean({ default: false }),
  tip: t.number({ min: 0, default: 0 }),
  note: t.optional(t.string({ max: 500 })),
  address,
  items: t.array(item, { min: 1, max: 50 }),
});

export const checkout = reader(
  t.refine(form, (order) => order.email === order.confirmEmail, {
    message: 'Die Adressen sind verschieden',
    path: ['confirmEmail'],
  }),
  { messages: de },
);
