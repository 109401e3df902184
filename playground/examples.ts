import type { Draft } from './Draft';

/** By name. The page opens on the first. */
export const EXAMPLES: Readonly<Record<string, Draft>> = {
  'A form, as text': {
    language: 'detect',
    action: 'convert',
    schema: `t.object({
  email: t.string({ format: 'email', trim: true }),
  age: t.int({ min: 18 }),
  born: t.optional(t.date()),
  plan: t.enum(['free', 'pro'], { default: 'free' }),
  address: t.object({
    city: t.string({ min: 1 }),
    floor: t.int(),
  }),
})`,
    value: `{
  "email": " ada@example.com ",
  "age": "36",
  "born": "",
  "address.city": "London",
  "address.floor": "3",
  "utm_source": "newsletter"
}`,
  },
  'An API body': {
    language: 'detect',
    action: 'read',
    schema: `const user = t.object({
  name: t.string({ min: 1 }),
  email: t.string({ format: 'email' }),
});

const task = t.object({
  title: t.string({ min: 1 }),
  rank: t.nullable(t.int({ min: 1 })),
  state: t.enum(['open', 'done']),
  owner: user,
  tags: t.array(t.string()),
});`,
    value: `{
  "title": "Ship it",
  "rank": 0,
  "state": "open",
  "owner": {
    "name": "Ada",
    "email": "ada at example.com"
  },
  "tags": ["release", 7]
}`,
  },
  'A tagged union': {
    language: 'detect',
    action: 'read',
    schema: `t.array(
  t.union([
    t.object({
      kind: t.literal('circle'),
      radius: t.number({ gt: 0 }),
    }),
    t.object({
      kind: t.literal('square'),
      side: t.number({ gt: 0 }),
    }),
  ]),
)`,
    value: `[
  { "kind": "circle", "radius": 2 },
  { "kind": "square", "radius": 2 },
  { "kind": "oval" }
]`,
  },
  'An inline check': {
    language: 'detect',
    action: 'check',
    schema: `{
  id: INT,
  title: STRING,
  rank: [OPTIONAL, INT, { min: 1 }],
  tags: [[STRING]],
}`,
    value: `{
  "id": "7",
  "title": "Ship it",
  "tags": ["release"]
}`,
  },
  'A JSON Schema': {
    language: 'detect',
    action: 'check',
    schema: `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "type": "object",
  "properties": {
    "name": { "type": "string", "pattern": "^[a-z-]+$" },
    "port": { "type": "integer", "minimum": 1, "maximum": 65535 }
  },
  "required": ["name"],
  "additionalProperties": false
}`,
    value: `{
  "name": "web",
  "port": 80000,
  "prot": 443
}`,
  },
  'Mistakes that lint finds': {
    language: 'detect',
    action: 'check',
    schema: `{
  password: [STRING, { minLength: 12 }],
  code: [STRING, { exp: '^[A-Z]+$', max: 3 }],
  owner: [OBJECT, { name: STRING }],
}`,
    value: `{
  "password": "short",
  "code": "TOOLONG",
  "owner": { "name": 7 }
}`,
  },
};
