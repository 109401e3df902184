import { hasLiteral, literal } from '../compile/literal';
import { isBinaryName } from '../predicate/builtins';
import { entryOf } from '../predicate/entryOf';
import type { Qualifier } from '../typeset/syntax/qualifiers';
import type { TypeName } from '../typeset/syntax/Typeset';
import { takesUndefined } from '../typeset/tree/absence';
import type { Alternative, Node, ShapeType } from '../typeset/tree/Node';
import { isName } from './isName';

/** Prints the type of a node. */
type Print = (node: Node) => string;

const ADMITTED: Readonly<Record<Qualifier, readonly string[]>> = {
  '!': [],
  '*': ['null'],
  '?': ['null', 'undefined'],
  '+': ['null', 'undefined', 'false', '0', '0n', '""'],
};

const RETURNS: Readonly<Record<string, string>> = {
  async: 'Promise<unknown>',
  generator: 'Generator<unknown>',
  asyncGenerator: 'AsyncGenerator<unknown>',
};
const DICTIONARY = '{ [key: string]: unknown }';

export const JSON_VALUE =
  'type $Json = string | number | boolean | null | $Json[] | { [key: string]: $Json };';

function unionOf(types: readonly string[]): string {
  const unique = [...new Set(types)];
  if (unique.includes('unknown')) return 'unknown';
  return unique.length > 1 ? `(${unique.join(' | ')})` : (unique[0] ?? 'never');
}

function intersectionOf(types: readonly string[]): string {
  const known = types.filter((type) => type !== 'unknown');
  return known.length > 1 ? `(${known.join(' & ')})` : (known[0] ?? 'unknown');
}

function typeOfValue(value: unknown): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return 'number';
  if (hasLiteral(value)) return literal(value);
  if (Array.isArray(value)) return `[${value.map(typeOfValue).join(', ')}]`;
  const entries = Object.entries(value as object);
  return `{ ${entries.map(([key, member]) => `${literal(key)}: ${typeOfValue(member)}`).join('; ')} }`;
}

const choices =
  (base: string) =>
  ({ rules }: { rules: { oneOf: readonly unknown[] | undefined } }): string =>
    rules.oneOf ? unionOf(rules.oneOf.filter((one) => typeof one === base).map(typeOfValue)) : base;

const orUnknown = (node: Node | undefined, print: Print): string =>
  node ? print(node) : 'unknown';

function shape(
  { type, rules, props, patterns, rest }: Alternative<ShapeType>,
  print: Print,
): string {
  if (!rules.shape && !rest)
    return type === 'OBJECT' || type === 'PLAIN_OBJECT' ? DICTIONARY : 'object';
  const members = props.map(
    ([key, node]) => `${literal(key)}${takesUndefined(node) === false ? '' : '?'}: ${print(node)}`,
  );
  const known = `{ ${members.join('; ')} }`;
  if (!rest) return known;
  const others = [rest, ...[...props, ...patterns].map(([, node]) => node)];
  return `(${known} & { [key: string]: ${unionOf(others.map(print))} })`;
}

const TYPES: {
  readonly [Type in TypeName]: string | ((type: Alternative<Type>, print: Print) => string);
} = {
  ANY: 'unknown',
  NULL: 'null',
  UNDEFINED: 'undefined',
  BOOLEAN: 'boolean',
  SYMBOL: 'symbol',
  STRING: choices('string'),
  NUMBER: choices('number'),
  FINITE: choices('number'),
  INT: choices('number'),
  SAFE_INT: choices('number'),
  FLOAT: choices('number'),
  BIGINT: choices('bigint'),
  LITERAL: ({ rules }) => unionOf(rules.oneOf.map(typeOfValue)),
  FUNCTION: ({ rules: { kind } }) =>
    `((...args: unknown[]) => ${kind ? RETURNS[kind] : 'unknown'})`,
  REGEXP: 'RegExp',
  DATE: 'Date',
  ERROR: 'Error',
  PROMISE: 'Promise<unknown>',
  THENABLE: 'PromiseLike<unknown>',
  WEAK_MAP: 'WeakMap<object, unknown>',
  WEAK_SET: 'WeakSet<object>',
  ASYNC_ITERABLE: 'AsyncIterable<unknown>',
  BINARY: ({ rules: { oneOf } }) =>
    // Few projects' `lib` has `Float16Array` yet.
    oneOf?.every((one) => isBinaryName(one) && one !== 'Float16Array')
      ? unionOf(oneOf as string[])
      : '(ArrayBufferLike | ArrayBufferView)',
  JSON: ({ rules }) =>
    rules.deep ? '$Json' : `(string | number | boolean | null | unknown[] | ${DICTIONARY})`,
  ARRAY: ({ item }, print) => `Array<${orUnknown(item, print)}>`,
  ITERABLE: ({ item }, print) => `Iterable<${orUnknown(item, print)}>`,
  SET: ({ item }, print) => `Set<${orUnknown(item, print)}>`,
  MAP: ({ keys, item }, print) => `Map<${orUnknown(keys, print)}, ${orUnknown(item, print)}>`,
  HASH_MAP: ({ item, rest }, print) =>
    `{ [key: string]: ${unionOf([orUnknown(item, print), ...(rest ? [print(rest)] : [])])} }`,
  TUPLE: ({ rules, list, rest }, print) => {
    const positions = list.map((node, i) => print(node) + (i < (rules.min as number) ? '' : '?'));
    return `[${[...positions, ...(rest ? [`...Array<${print(rest)}>`] : [])].join(', ')}]`;
  },
  ANY_OBJECT: shape,
  OBJECT: shape,
  PLAIN_OBJECT: shape,
  CLASS_OBJECT: shape,
  ANY_OF: ({ list }, print) => unionOf(list.map(print)),
  ALL_OF: ({ list }, print) => intersectionOf(list.map(print)),
  NOT: ({ args }) => (args?.$ === 'UNDEFINED' ? '({} | null)' : 'unknown'),
  SCOPE: ({ item }, print) => print(item as Node),
  REF: ({ item }, print) => print(item as Node),
  SAME_AS: 'unknown',
  INSTANCE: 'unknown',
  CUSTOM: 'unknown',
  FILE: '(File | Blob)',
  CONTAINS: 'unknown[]',
};

/** The names that no alias may have: TypeScript's own types, and the global ones that are printed here. */
const TAKEN =
  /^(?:any|bigint|boolean|never|number|object|string|symbol|undefined|unknown|keyof|infer|readonly|unique|asserts|abstract|intrinsic|as|type|\$.*|(?:Async)?(?:Generator|Iterable)|(?:Weak)?(?:Map|Set)|(?:(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?)?Array|(?:Shared)?ArrayBuffer(?:Like|View)?|DataView|Promise(?:Like)?|RegExp|Date|Error|File|Blob)$/;

/** The type aliases of a module: by name, each one's type. */
export type Aliases = Map<string, string>;

function freeName(wanted: string | undefined, aliases: Aliases): string {
  if (wanted === undefined) return `$${aliases.size}`;
  const word = wanted.replace(/[^\p{ID_Continue}]/gu, '_');
  const isUsable = isName(word) && !TAKEN.test(word);
  const stem = isUsable ? word : `_${word}`;
  let name = stem;
  for (let n = 2; aliases.has(name); n++) name = `${stem}${n}`;
  return name;
}

/** The TypeScript type of a tree. The nodes in `shared` get aliases, named after their definitions. */
export function declareType(root: Node, shared: ReadonlySet<Node>, aliases: Aliases): string {
  const names = new Map<Node, string>();

  function spellOut({ qualifier, alternatives }: Node): string {
    const types = alternatives.map((each) => {
      const type = TYPES[each.type] as string | ((type: Alternative, print: Print) => string);
      return typeof type === 'string' ? type : type(each, print);
    });
    return unionOf([...types, ...ADMITTED[qualifier]]);
  }

  function print(node: Node): string {
    if (!shared.has(node)) return spellOut(node);
    const name = entryOf(names, node, () => freeName(node.name, aliases));
    if (!aliases.has(name)) aliases.set(name, '');
    return name;
  }

  const type = print(root);
  for (const [node, name] of names) aliases.set(name, spellOut(node));
  return type;
}
