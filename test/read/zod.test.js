// Schemas of the kinds that applications have, written both ways. Zod is a black box here.
const t = require('rtv-ts/builder');
const z = require('zod');
const { awaitEverywhere } = require('../support/readers');

const o = t.object;
const split = (text) => text.split(',');
const same = ({ password, again }) => password === again;
const isFree = async (name) => name !== 'ada';
const blankToAbsent = (value) => (value === '' ? undefined : value);
const zJson = z.string().transform((text, context) => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue({ code: 'custom', message: 'Not JSON' });
    return z.NEVER;
  }
});
const user = o({
  id: t.int(),
  name: t.string({ min: 1 }),
  role: t.enum(['user', 'admin'], { default: 'user' }),
});
const zUser = z.object({
  id: z.int(),
  name: z.string().min(1),
  role: z.enum(['user', 'admin']).default('user'),
});
const passwords = o({
  email: t.string({ format: 'email' }),
  password: t.string({ min: 4 }),
  again: t.string(),
});
const zPasswords = z.object({ email: z.email(), password: z.string().min(4), again: z.string() });
const signups = [
  { email: 'a@b.co', password: 'abcd', again: 'abcd' },
  { email: 'a@b.co', password: 'abcd', again: 'x' },
  { email: 'x', password: 'abcd', again: 'x' },
];
const zTree = z.object({
  name: z.string(),
  get kids() {
    return z.array(zTree).default([]);
  },
});

/** `[name, ours, Zod's, ...inputs]` */
const ALIKE = [
  [
    'paging',
    o({
      page: t.coerce(t.int({ min: 1, default: 1 })),
      size: t.coerce(t.int({ max: 50, default: 20 })),
    }),
    z.object({
      page: z.coerce.number().int().min(1).default(1),
      size: z.coerce.number().int().max(50).default(20),
    }),
    {},
    { page: '2', size: 5 },
    { page: '0', size: '99' },
  ],
  [
    'a forgiving page',
    o({ page: t.coerce(t.int({ min: 1, fallback: 1 })) }),
    z.object({ page: z.coerce.number().int().min(1).catch(1) }),
    { page: 'x' },
    { page: '3' },
    {},
  ],
  [
    'filters',
    o({
      sort: t.enum(['new', 'top'], { fallback: 'new' }),
      q: t.optional(t.string({ trim: true, max: 3 })),
    }),
    z.object({ sort: z.enum(['new', 'top']).catch('new'), q: z.string().trim().max(3).optional() }),
    { sort: 'x', q: ' a ' },
    { q: 'long' },
  ],
  ['a flag', t.coerce(t.boolean()), z.stringbool(), 'true', 'off', 'maybe'],
  [
    'a date range',
    t.refine(t.coerce(o({ from: t.date(), to: t.date() })), (v) => v.from < v.to, { path: ['to'] }),
    z
      .object({ from: z.coerce.date(), to: z.coerce.date() })
      .refine((v) => v.from < v.to, { path: ['to'] }),
    { from: '2024-01-01', to: '2024-02-01' },
    { from: '2024-03-01', to: '2024-02-01' },
  ],
  [
    'a list with commas',
    t.pipe(t.transform(t.string(), split), t.array(t.coerce(t.int()), { max: 2 })),
    z.string().transform(split).pipe(z.array(z.coerce.number().int()).max(2)),
    '1,2',
    '1,x',
    '1,2,3',
    5,
  ],
  [
    'one or many',
    t.preprocess((v) => [v].flat(), t.array(t.string())),
    z.preprocess((v) => [v].flat(), z.array(z.string())),
    'a',
    ['a', 'b'],
    [1],
  ],
  [
    'JSON in a field',
    o({
      meta: t.pipe(t.transform(t.string(), JSON.parse, { message: 'Not JSON' }), o({ n: t.int() })),
    }),
    z.object({ meta: zJson.pipe(z.object({ n: z.int() })) }),
    { meta: '{"n":1,"x":2}' },
    { meta: '{"n":"x"}' },
    { meta: '{' },
  ],
  [
    'a blank address',
    o({ site: t.preprocess(blankToAbsent, t.optional(t.string({ format: 'url' }))) }),
    z.object({ site: z.preprocess(blankToAbsent, z.url().optional()) }),
    { site: '' },
    { site: 'https://a.example' },
    { site: 'x' },
  ],
  [
    'a sign-up',
    t.refine(passwords, same, { path: ['again'], needs: ['password', 'again'] }),
    zPasswords.refine(same, { path: ['again'] }),
    ...signups,
  ],
  [
    'a password policy',
    t.superRefine(t.string(), (v, { report }) =>
      [/\d/, /[A-Z]/].forEach((exp, i) => exp.test(v) || report('Weak', { path: [i] })),
    ),
    z
      .string()
      .superRefine((v, context) =>
        [/\d/, /[A-Z]/].forEach(
          (exp, i) =>
            exp.test(v) || context.addIssue({ code: 'custom', message: 'Weak', path: [i] }),
        ),
      ),
    'a',
    'A',
    'A1',
  ],
  [
    'a free name',
    o({ name: t.refine(t.string({ case: 'lower' }), isFree, 'Taken') }),
    z.object({ name: z.string().toLowerCase().refine(isFree, 'Taken') }),
    { name: 'Ada' },
    { name: 'Bo' },
  ],
  [
    'terms',
    o({ terms: t.enum([true], { message: 'Agree' }) }),
    z.object({ terms: z.literal(true, 'Agree') }),
    { terms: true },
    { terms: false },
    {},
  ],
  ['a partial', t.partial(user), zUser.partial(), {}, { name: '' }],
  [
    'a PATCH',
    t.partial(t.omit(user, ['id']), { defaults: 'drop' }),
    zUser
      .omit({ id: true })
      .extend({ role: z.enum(['user', 'admin']) })
      .partial(),
    {},
    { id: 1, name: 'a' },
    { role: 'x' },
  ],
  ['a summary', t.pick(user, ['id']), zUser.pick({ id: true }), { id: 1, name: 2 }, {}],
  [
    'an extension',
    t.extend(user, { level: t.int() }),
    zUser.extend({ level: z.int() }),
    { id: 1, name: 'a', level: 1 },
    { id: 1 },
  ],
  [
    'a spread',
    o({ ...t.shapeOf(user), at: t.nullish(t.int()) }),
    z.object({ ...zUser.shape, at: z.int().nullish() }),
    { id: 1, name: 'a', at: null },
    { at: 'x' },
  ],
  [
    'a strict body',
    o({ a: t.required(o({ b: t.optional(t.int()) })) }),
    z.object({ a: z.object({ b: z.int().optional() }).required() }),
    { a: { b: 1 } },
    { a: {} },
  ],
  ['a key of a shape', t.keyOf(user), zUser.keyof(), 'id', 'x'],
  [
    'a cleared field',
    o({ note: t.nullable(t.string(), { default: null, description: 'D' }) }),
    z.object({ note: z.string().nullable().default(null).describe('D') }),
    {},
    { note: 'a' },
    { note: 1 },
  ],
  [
    'an exact key',
    o({ a: t.exactOptional(t.int()) }),
    z.object({ a: z.int().exactOptional() }),
    {},
    { a: 1 },
    { a: undefined },
  ],
  [
    'an environment',
    t.coerce(
      o({
        NODE_ENV: t.enum(['dev', 'prod'], { default: 'dev' }),
        PORT: t.int({ default: 80 }),
        DB: t.string({ format: 'url', schemes: ['postgres'] }),
      }),
    ),
    z.object({
      NODE_ENV: z.enum(['dev', 'prod']).default('dev'),
      PORT: z.coerce.number().int().default(80),
      DB: z.url({ protocol: /^postgres$/ }),
    }),
    { DB: 'postgres://db/app', PORT: '8080', HOME: '/' },
    { DB: 'https://a.example', NODE_ENV: 'x' },
  ],
  [
    'a payment',
    t.union([
      o({ by: t.literal('card'), last: t.string({ length: 4 }) }),
      o({ by: t.literal('iban'), iban: t.string({ exp: /^DE/ }) }),
    ]),
    z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), last: z.string().length(4) }),
      z.object({ by: z.literal('iban'), iban: z.string().regex(/^DE/) }),
    ]),
    { by: 'card', last: '1234' },
    { by: 'iban', iban: 'x' },
    { by: 'cash' },
  ],
  [
    'a price in cents',
    t.refine(
      t.transform(t.number(), (n) => Math.round(n * 100)),
      (cents) => cents >= 50,
      { on: 'output' },
    ),
    z
      .number()
      .transform((n) => Math.round(n * 100))
      .refine((cents) => cents >= 50),
    1.5,
    0.1,
    'x',
  ],
  [
    'labels',
    t.record(t.string(), t.union([t.string(), t.number()])),
    z.record(z.string(), z.union([z.string(), z.number()])),
    { a: 1, b: 'x' },
    { a: null },
  ],
  [
    'a point',
    t.tuple([t.number(), t.number()]),
    z.tuple([z.number(), z.number()]),
    [1, 2],
    [1, 'x'],
  ],
  [
    'a mix',
    t.intersect([user, o({ id: t.int({ min: 1 }) })]),
    zUser.and(z.object({ id: z.int().min(1) })),
    { id: 1, name: 'a' },
    { id: 0, name: 'a' },
  ],
  [
    'a tree',
    t.recursive((self) => o({ name: t.string(), kids: t.array(self, { default: [] }) })),
    zTree,
    { name: 'a', kids: [{ name: 'b' }] },
    { name: 'a', kids: [{}] },
  ],
  [
    'opening hours',
    t.array(t.string({ format: 'local-time' }), { min: 1 }),
    z.array(z.iso.time()).min(1),
    ['09:00', '17:30:15'],
    ['25:00'],
    [],
  ],
];

async function outcomes(ours, theirs, input) {
  const { value, issues } = await awaitEverywhere(input, ours);
  const { data, error } = await theirs.safeParseAsync(input);
  const outcomeOf = (output, list) =>
    list ? { at: list.map(({ path }) => path.join('.')) } : { output };
  return [outcomeOf(value, issues), outcomeOf(data, error?.issues)];
}

test.each(ALIKE.map(([name, ours, theirs, ...inputs]) => [name, ours, theirs, inputs]))(
  '%s has the outputs and the issue paths that it has in Zod',
  async (_name, ours, theirs, inputs) => {
    for (const input of inputs) {
      const [here, there] = await outcomes(ours, theirs, input);
      expect(here).toEqual(there);
    }
  },
);

test.each([
  ['blank text is no zero', t.coerce(t.int()), z.coerce.number(), '', { at: [''] }, { output: 0 }],
  [
    '"false" is false',
    t.coerce(t.boolean()),
    z.coerce.boolean(),
    'false',
    { output: false },
    { output: true },
  ],
  [
    'a default is input',
    t.string({ default: 'a', transform: split }),
    z.string().transform(split).default('a'),
    undefined,
    { output: ['a'] },
    { output: 'a' },
  ],
  [
    'a refinement with no needs waits for every key',
    t.refine(passwords, same),
    zPasswords.refine(same),
    signups[2],
    { at: ['email'] },
    { at: ['email', ''] },
  ],
  [
    'an unexpected key is blamed itself',
    o({}, { exact: true }),
    z.strictObject({}),
    { a: 1 },
    { at: ['a'] },
    { at: [''] },
  ],
])('unlike in Zod, %s', async (_name, ours, theirs, input, here, there) => {
  expect(await outcomes(ours, theirs, input)).toEqual([here, there]);
});
