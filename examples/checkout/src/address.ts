import * as t from 'rtv-ts/builder';

export const address = t.object({
  street: t.string({ min: 1 }),
  city: t.string({ min: 1 }),
  zip: t.string({ exp: /^[A-Z\d -]{3,10}$/ }),
  country: t.literal('DE', 'FR', 'GB', 'US'),
});
