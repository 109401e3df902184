import type { Draft } from './Draft';

/** By name. The page opens on the first. */
export const EXAMPLES: Readonly<Record<string, Draft>> = {
  'An API body': {
    language: 'detect',
    action: 'check',
    schema: `{
  "id": ["STRING", { "format": "uuid" }],
  "title": "STRING",
  "rank": ["*", "INT", { "min": 1 }],
  "state": ["STRING", { "oneOf": ["open", "done"] }],
  "owner": {
    "name": "STRING",
    "email": ["STRING", { "format": "email" }]
  },
  "tags": [["STRING"]]
}`,
    value: `{
  "id": "3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f",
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
  'A form, as text': {
    language: 'detect',
    action: 'convert',
    schema: `{
  "email": ["STRING", { "format": "email", "trim": true }],
  "age": ["INT", { "min": 18 }],
  "born": ["?", "DATE"],
  "plan": ["STRING", { "oneOf": ["free", "pro"], "default": "free" }],
  "address": { "city": "STRING", "floor": "INT" }
}`,
    value: `{
  "email": " ada@example.com ",
  "age": "36",
  "born": "1815-12-10",
  "address.city": "London",
  "address.floor": "3",
  "utm_source": "newsletter"
}`,
  },
  'A tagged union': {
    language: 'detect',
    action: 'check',
    schema: `["ARRAY", { "$": ["ANY_OF", { "$": [
  {
    "kind": ["STRING", { "oneOf": "circle" }],
    "radius": ["FINITE", { "gt": 0 }]
  },
  {
    "kind": ["STRING", { "oneOf": "square" }],
    "side": ["FINITE", { "gt": 0 }]
  }
] }] }]`,
    value: `[
  { "kind": "circle", "radius": 2 },
  { "kind": "square", "radius": 2 },
  { "kind": "oval" }
]`,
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
  "password": ["STRING", { "minLength": 12 }],
  "code": ["STRING", { "exp": "^[A-Z]+$", "max": 3 }],
  "owner": ["OBJECT", { "name": "STRING" }]
}`,
    value: `{
  "password": "short",
  "code": "TOOLONG",
  "owner": { "name": 7 }
}`,
  },
};
