import { define, type Infer, STRING } from 'rtv-ts';

/** All that a person has typed and chosen. It is what a shared link holds. */
export const DRAFT = define({
  schema: [STRING, { min: 0 }],
  value: [STRING, { min: 0 }],
  language: [STRING, { oneOf: ['detect', 'typeset', 'json-schema'] }],
  action: [STRING, { oneOf: ['check', 'read', 'convert'] }],
});

export type Draft = Infer<typeof DRAFT>;
