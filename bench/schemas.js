// Builds each peer's schema from a workload's typeset, so that all check the same rules.
const { fullyQualify } = require('rtv-ts');

function translate(typeset, build) {
  const [qualifier, ...parts] = fullyQualify(typeset);
  const isNullable = qualifier !== '!';
  const shape = ($) =>
    Object.fromEntries(Object.entries($).map(([key, member]) => [key, translate(member, build)]));
  const [type, { $, oneOf, min, exp, format } = {}] = parts;
  let schema;
  const wrap = type === 'ANY_OF' && { UNDEFINED: build.optional, NULL: build.nullable }[$[1]];
  if (wrap) schema = wrap(translate($[0], build));
  else if (type === 'ANY_OF') schema = build.either($.map((branch) => translate(branch, build)));
  else if (parts.length > 2)
    schema = build.union(parts.filter((part) => part.$).map((args) => build.object(shape(args.$))));
  else if (type === 'OBJECT') schema = build.object(shape($));
  else if (type === 'ARRAY') schema = build.array(translate($, build));
  else if (oneOf) schema = Array.isArray(oneOf) ? build.choice(oneOf) : build.literal(oneOf);
  else if (exp) schema = build.pattern(exp);
  else if (format) schema = build.format(format);
  else if (type === 'STRING') schema = build.string(isNullable || min === 0 ? undefined : 1);
  else if (type === 'INT' || type === 'SAFE_INT') schema = build.integer(min);
  else schema = { FINITE: build.number, BOOLEAN: build.boolean }[type](min);
  if (qualifier === '?') return build.optional(build.nullable(schema));
  return isNullable ? build.nullable(schema) : schema;
}

const atLeast = (schema, min, bound) => (min === undefined ? schema : bound(schema, min));

/** `z` is Zod itself, or a stand-in that prints the calls. */
const zodBuilders = (z) => ({
  string: (min) => atLeast(z.string(), min, (s) => s.min(min)),
  integer: (min) => atLeast(z.int(), min, (s) => s.min(min)),
  number: (min) => atLeast(z.number(), min, (s) => s.min(min)),
  boolean: () => z.boolean(),
  pattern: (source) => z.string().regex(new RegExp(source)),
  format: (name) =>
    ({
      uuid: z.guid,
      email: z.email,
      uri: z.url,
      'date-time': () => z.iso.datetime({ offset: true }),
    })[name](),
  literal: (value) => z.literal(value),
  choice: (values) => z.enum(values),
  nullable: (schema) => schema.nullable(),
  array: (item) => z.array(item),
  object: (shape) => z.object(shape),
  optional: (schema) => schema.optional(),
  either: (options) => z.union(options),
  union: (options) => z.discriminatedUnion('type', options),
});

const valibotBuilders = (v) => ({
  string: (min) => atLeast(v.string(), min, (s) => v.pipe(s, v.nonEmpty())),
  integer: (min) =>
    v.pipe(v.number(), v.integer(), ...(min === undefined ? [] : [v.minValue(min)])),
  // With no `finite()`: a lighter check than ours, and how Valibot is commonly used.
  number: (min) => atLeast(v.number(), min, (s) => v.pipe(s, v.minValue(min))),
  boolean: () => v.boolean(),
  pattern: (source) => v.pipe(v.string(), v.regex(new RegExp(source))),
  format: (name) =>
    v.pipe(
      v.string(),
      { uuid: v.uuid, email: v.email, uri: v.url, 'date-time': v.isoTimestamp }[name](),
    ),
  literal: (value) => v.literal(value),
  choice: (values) => v.picklist(values),
  nullable: (schema) => v.nullable(schema),
  array: (item) => v.array(item),
  object: (shape) => v.object(shape),
  optional: (schema) => v.optional(schema),
  either: (options) => v.union(options),
  union: (options) => v.variant('type', options),
});

const bound = (keyword, min) => (min === undefined ? {} : { [keyword]: min });

const typeBoxBuilders = (Type) => ({
  string: (min) => Type.String(bound('minLength', min)),
  integer: (min) => Type.Integer(bound('minimum', min)),
  number: (min) => Type.Number(bound('minimum', min)),
  boolean: () => Type.Boolean(),
  pattern: (pattern) => Type.String({ pattern }),
  format: (format) => Type.String({ format }),
  literal: (value) => Type.Literal(value),
  choice: (values) => Type.Union(values.map((value) => Type.Literal(value))),
  nullable: (schema) => Type.Union([schema, Type.Null()]),
  array: (item) => Type.Array(item),
  object: (shape) => Type.Object(shape),
  optional: (schema) => Type.Optional(schema),
  either: (options) => Type.Union(options),
  union: (options) => Type.Union(options),
});

const IS_OPTIONAL = Symbol();

const jsonSchemaBuilders = {
  string: (min) => ({ type: 'string', ...bound('minLength', min) }),
  integer: (min) => ({ type: 'integer', ...bound('minimum', min) }),
  number: (min) => ({ type: 'number', ...bound('minimum', min) }),
  boolean: () => ({ type: 'boolean' }),
  pattern: (pattern) => ({ type: 'string', pattern }),
  format: (format) => ({ type: 'string', format }),
  literal: (value) => ({ const: value }),
  choice: (values) => ({ enum: values }),
  nullable: (schema) => ({ ...schema, nullable: true }),
  array: (items) => ({ type: 'array', items }),
  object: (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties).filter((key) => !properties[key][IS_OPTIONAL]),
  }),
  optional: (schema) => ({ ...schema, [IS_OPTIONAL]: true }),
  either: (anyOf) => ({ anyOf }),
  union: (oneOf) => ({ type: 'object', discriminator: { propertyName: 'type' }, oneOf }),
};

const arkTypeBuilders = (type) => ({
  string: (min) => type(min ? 'string > 0' : 'string'),
  integer: (min) => type(min === undefined ? 'number.integer' : `number.integer >= ${min}`),
  number: (min) => type(min === undefined ? 'number' : `number >= ${min}`),
  boolean: () => type('boolean'),
  pattern: (source) => type(new RegExp(source)),
  format: (name) => type(`string.${{ uri: 'url', 'date-time': 'date.iso' }[name] ?? name}`),
  literal: (value) => type.unit(value),
  choice: (values) => type.enumerated(...values),
  nullable: (schema) => schema.or('null'),
  array: (item) => item.array(),
  object: (shape) => type(shape),
  optional: (schema) => schema.optional(),
  either: (options) => type.or(...options),
  union: (options) => type.or(...options),
});

const suryBuilders = (S) => ({
  string: (min) => atLeast(S.string, min, (s) => s.with(S.minLength, min)),
  integer: (min) => atLeast(S.integer, min, (s) => s.with(S.gte, min)),
  number: (min) => atLeast(S.number, min, (s) => s.with(S.gte, min)),
  boolean: () => S.boolean,
  pattern: (source) => S.string.with(S.pattern, new RegExp(source)),
  format: (name) => S[name === 'date-time' ? 'isoDateTime' : name],
  literal: (value) => S.literal(value),
  choice: (values) => S.union(values),
  nullable: (schema) => S.union([schema, null]),
  array: (item) => S.array(item),
  object: (shape) => S.schema(shape),
  optional: (schema) => S.optional(schema),
  either: (options) => S.union(options),
  union: (options) => S.union(options),
});

module.exports = {
  arkTypeBuilders,
  jsonSchemaBuilders,
  suryBuilders,
  translate,
  typeBoxBuilders,
  valibotBuilders,
  zodBuilders,
};
