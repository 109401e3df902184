export { assert, check, is, issues, parse, verify } from './api/check';
export { config, version } from './api/config';
export { compile, type Validator } from './compile/compile';
export { type Finding, lint } from './lint/lint';
export { flatten, summarize } from './result/report';
export { RtvError } from './result/RtvError';
export { RtvSuccess } from './result/RtvSuccess';
export type { Enumeration } from './typeset/Enumeration';
export { qualifiers, types } from './typeset/enumerations';
export { define } from './typeset/helpers/define';
export { enumOf, keyOf } from './typeset/helpers/literals';
export { recursive } from './typeset/helpers/recursive';
export { extend, omit, partial, pick, required } from './typeset/helpers/shapes';
export type { Brand, CustomTypes, Deep, Infer, JsonValue, Mvv } from './typeset/Infer';
export { fullyQualify, isTypeset } from './typeset/inspect';
export type { Issue } from './typeset/Issue';
export * from './typeset/names';
export type { CustomContext, CustomType, Options } from './typeset/Options';
export { EXPECTED, OPTIONAL, REQUIRED, TRUTHY } from './typeset/qualifiers';
export type {
  CustomValidator,
  QualifiedTypeset,
  Typeset,
  ValidatorContext,
} from './typeset/Typeset';
