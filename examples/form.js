const { summarize } = require('rtv-ts');
const t = require('rtv-ts/builder');
const { reader } = require('rtv-ts/read');

const order = reader(
  t.object({
    email: t.string({ trim: true, case: 'lower', format: 'email' }),
    gift: t.boolean(),
    items: t.array(t.object({ sku: t.string(), quantity: t.int({ min: 1, default: 1 }) })),
  }),
);

const form = new FormData();
form.set('email', ' Ada@Example.com');
form.set('items.0.sku', 'tea');
form.set('items.0.quantity', '2');
console.log('\nRead a form:', order.read(form));

form.set('items.0.quantity', '2,5');
console.log(`\nRefused it with a bad quantity:\n  ${summarize(order.tryRead(form).issues)}`);
