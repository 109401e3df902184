// The 25 variables of a service, in each library.
const { times } = require('./workloads');

const TEXTS = [
  'APP_NAME',
  'DATABASE_URL',
  'REDIS_URL',
  'SESSION_SECRET',
  'S3_BUCKET',
  'S3_KEY',
  'SMTP_HOST',
  'SMTP_USER',
];
const OPTIONAL_TEXTS = ['SENTRY_DSN', 'PROXY', 'RELEASE', 'BANNER'];
/** With their defaults. */
const COUNTS = { PORT: 3000, POOL: 10, TIMEOUT: 5000, RETRIES: 3, WORKERS: 2, SMTP_PORT: 587 };
const SWITCHES = ['VERBOSE', 'TLS', 'METRICS', 'MIGRATE'];
const CHOICES = {
  NODE_ENV: ['development', 'test', 'production'],
  LOG_LEVEL: ['debug', 'info', 'warn', 'error'],
  REGION: ['eu', 'us', 'ap'],
};

const shapeOf = ({ text, optionalText, count, flag, choice }) =>
  Object.fromEntries([
    ...TEXTS.map((name) => [name, text()]),
    ...OPTIONAL_TEXTS.map((name) => [name, optionalText()]),
    ...Object.entries(COUNTS).map(([name, usual]) => [name, count(usual)]),
    ...SWITCHES.map((name) => [name, flag()]),
    ...Object.entries(CHOICES).map(([name, list]) => [name, choice(list)]),
  ]);

const ENVIRONMENT_SCHEMAS = {
  'rtv-ts'() {
    const t = require('rtv-ts/builder');
    return t.object(
      shapeOf({
        text: () => t.string({ min: 1 }),
        optionalText: () => t.optional(t.string({ min: 1 })),
        count: (usual) => t.int({ min: 0, max: 65535, default: usual }),
        flag: () => t.boolean({ default: false }),
        choice: (list) => t.enum(list),
      }),
    );
  },
  Sury() {
    const S = require('sury');
    const from = (target) => S.string.with(S.to, target);
    const text = () => S.string.with(S.minLength, 1);
    return S.schema(
      shapeOf({
        text,
        optionalText: () => S.optional(text()),
        count: (usual) => S.optional(from(S.int32.with(S.gte, 0).with(S.lte, 65535)), usual),
        flag: () => S.optional(from(S.boolean), false),
        choice: (list) => S.union(list),
      }),
    );
  },
  Zod() {
    const z = require('zod');
    return z.object(
      shapeOf({
        text: () => z.string().min(1),
        optionalText: () => z.string().min(1).optional(),
        count: (usual) => z.coerce.number().int().min(0).max(65535).default(usual),
        flag: () => z.stringbool().default(false),
        choice: (list) => z.enum(list),
      }),
    );
  },
  Valibot() {
    const v = require('valibot');
    const text = () => v.pipe(v.string(), v.nonEmpty());
    const count = () =>
      v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(0), v.maxValue(65535));
    return v.object(
      shapeOf({
        text,
        optionalText: () => v.optional(text()),
        count: (usual) => v.optional(count(), `${usual}`),
        flag: () => v.optional(v.pipe(v.string(), v.parseBoolean()), 'false'),
        choice: (list) => v.picklist(list),
      }),
    );
  },
};

/** A third of what may be left out is, and the shell has added its own. */
function environmentValue(i) {
  const some = (names) => names.filter((_name, n) => (i + n) % 3 > 0);
  return Object.fromEntries([
    ...times(5, (n) => [`SHELL_${n}`, `/usr/${n}`]),
    ...[...TEXTS, ...some(OPTIONAL_TEXTS)].map((name) => [name, `${name.toLowerCase()}-${i}`]),
    ...some(Object.keys(COUNTS)).map((name) => [name, `${COUNTS[name] + i}`]),
    ...some(SWITCHES).map((name) => [name, `${i % 2 === 0}`]),
    ...Object.entries(CHOICES).map(([name, list]) => [name, list[i % list.length]]),
  ]);
}

module.exports = { ENVIRONMENT_SCHEMAS, environmentValue };
