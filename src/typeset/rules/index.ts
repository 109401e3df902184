import type { List } from '../syntax/parts';
import type { Qualifier } from '../syntax/qualifiers';
import type { Args, TypeName } from '../syntax/Typeset';
import {
  anyOfRules,
  binaryRules,
  dateRules,
  fileRules,
  functionRules,
  jsonRules,
  symbolRules,
} from './builtins';
import {
  arrayRules,
  type CollectionRules,
  collectionRules,
  containsRules,
  iterableRules,
  tupleRules,
} from './collections';
import { bigIntRules, type NumberRules, numberRules, type NumberType } from './number';
import { ctorOf, type ShapeRules, shapeRules } from './shape';
import { stringRules } from './string';

interface Use {
  readonly type: TypeName;
  readonly qualifier: Qualifier;
  readonly exactShapes?: boolean | undefined;
}

type ObjectRules = ShapeRules & { readonly ctor: object | undefined };

const none = (): object => ({});
const number = (args: Args, { type }: Use): NumberRules => numberRules(args, type as NumberType);
const collection = (args: Args, { type }: Use): CollectionRules =>
  collectionRules(args, type as 'MAP');
const named = (args: Args): { readonly name: string } => ({ name: args.name as string });
const wrapper = (args: Args): { readonly $: unknown } => ({ $: args.$ });
const object = (args: Args, { type, exactShapes }: Use): ObjectRules =>
  Object.assign(shapeRules(args, exactShapes), {
    ctor: type === 'CLASS_OBJECT' ? ctorOf(args) : undefined,
  });

const RULES = {
  ANY: none,
  NULL: none,
  STRING: (args: Args, { qualifier }: Use) => stringRules(args, qualifier),
  BOOLEAN: none,
  SYMBOL: symbolRules,
  NUMBER: number,
  FINITE: number,
  INT: number,
  SAFE_INT: number,
  FLOAT: number,
  FUNCTION: functionRules,
  REGEXP: none,
  DATE: dateRules,
  ERROR: none,
  PROMISE: none,
  ARRAY: arrayRules,
  ANY_OBJECT: object,
  OBJECT: object,
  PLAIN_OBJECT: object,
  CLASS_OBJECT: object,
  HASH_MAP: collection,
  MAP: collection,
  WEAK_MAP: none,
  SET: collection,
  WEAK_SET: none,
  JSON: jsonRules,
  UNDEFINED: none,
  BIGINT: bigIntRules,
  LITERAL: (args: Args) => ({ oneOf: args.oneOf as List }),
  TUPLE: tupleRules,
  ANY_OF: (args: Args) => ({ list: args.$ as List, ...anyOfRules(args) }),
  ALL_OF: (args: Args) => ({ list: args.$ as List, exact: args.exact === true }),
  NOT: wrapper,
  SCOPE: wrapper,
  REF: named,
  INSTANCE: (args: Args) => ({ ctor: args.ctor as object }),
  BINARY: binaryRules,
  ITERABLE: iterableRules,
  ASYNC_ITERABLE: none,
  THENABLE: none,
  SAME_AS: named,
  CUSTOM: named,
  FILE: fileRules,
  CONTAINS: containsRules,
} satisfies Record<TypeName, (args: Args, use: Use) => object>;

export type Rules<Type extends TypeName> = ReturnType<(typeof RULES)[Type]>;

/** The arguments that take effect, with those that are overridden or ignored left out. */
export function rulesOf(args: Args | undefined, use: Use): Args {
  return RULES[use.type](args ?? {}, use) as Args;
}
