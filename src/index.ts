export { assert, check, is, issues, parse, verify } from './api/check';
export { config, version } from './api/config';
export { compile, type Validator } from './compile/compile';
export { type Finding, lint } from './lint/lint';
export { flatten, summarize } from './result/report';
export { RtvError } from './result/RtvError';
export { RtvSuccess } from './result/RtvSuccess';
export type { Enumeration } from './typeset/syntax/Enumeration';
export { qualifiers, types } from './typeset/syntax/enumerations';
export { define } from './helpers/define';
export { enumOf, keyOf } from './helpers/literals';
export { recursive } from './helpers/recursive';
export { extend } from './helpers/extend';
export { deepPartial, partial } from './helpers/partial';
export { required } from './helpers/required';
export { omit, pick } from './helpers/select';
// By way of `internal`, as TypeScript only names types from the files that a program has loaded.
export type { Brand, Deep, Infer, JsonValue, Mvv } from './internal';
export type { CustomTypes } from './typeset/static/Infer';
export { fullyQualify, isTypeset } from './typeset/tree/inspect';

export * from './typeset/syntax/names';

export { EXPECTED, OPTIONAL, REQUIRED, TRUTHY } from './typeset/syntax/qualifiers';
export type {
  CustomContext,
  CustomType,
  CustomValidator,
  Issue,
  Options,
  QualifiedTypeset,
  Typeset,
  ValidatorContext,
} from './typeset/syntax/Typeset';
