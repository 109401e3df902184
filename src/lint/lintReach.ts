import { fingerprint, identify, type Identities } from '../predicate/fingerprint';
import { schemaIn } from '../typeset/syntax/foreign';
import { COMMON_ARGS, GRAMMAR } from '../typeset/syntax/grammar';
import type { List } from '../typeset/syntax/parts';
import { print } from '../typeset/syntax/print';
import { REQUIRED } from '../typeset/syntax/qualifiers';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import type { Report } from './Finding';

const OBJECTS: readonly TypeName[] = ['OBJECT', 'PLAIN_OBJECT', 'CLASS_OBJECT', 'HASH_MAP'];

/** The other types whose every value a type takes, when it has no arguments. */
const WIDER: Readonly<Partial<Record<TypeName, readonly TypeName[]>>> = {
  NUMBER: ['FINITE', 'INT', 'SAFE_INT', 'FLOAT'],
  FINITE: ['INT', 'SAFE_INT', 'FLOAT'],
  INT: ['SAFE_INT'],
  ARRAY: ['TUPLE'],
  OBJECT: OBJECTS,
  HASH_MAP: OBJECTS,
  JSON: [
    'NULL',
    'STRING',
    'BOOLEAN',
    'FINITE',
    'INT',
    'SAFE_INT',
    'FLOAT',
    'ARRAY',
    'TUPLE',
    'PLAIN_OBJECT',
  ],
  ITERABLE: ['STRING', 'ARRAY', 'TUPLE', 'MAP', 'SET'],
  THENABLE: ['PROMISE'],
};
const PRIMITIVE_KINDS = ['string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'null'];

function isBare({ args = {} }: Alternative): boolean {
  return Object.keys(args).every((key) => COMMON_ARGS.includes(key));
}

function takesEmptyString({ rules }: Alternative<'STRING'>): boolean {
  if (rules.exp) return rules.exp.test('');
  return rules.oneOf ? rules.oneOf.includes('') : !rules.nonEmpty && !rules.min;
}

/** Whether `earlier` is sure to take every value that `later` does. */
function covers(earlier: Alternative, later: Alternative): boolean {
  if (earlier.type === 'ANY') return true;

  const { kind } = GRAMMAR[later.type];
  if (earlier.type === 'ANY_OBJECT' && isBare(earlier)) {
    return later.type === 'ANY_OBJECT' || (kind !== undefined && !PRIMITIVE_KINDS.includes(kind));
  }
  if (earlier.type !== later.type && !WIDER[earlier.type]?.includes(later.type)) return false;
  const isStrict = earlier.node.qualifier === REQUIRED;
  if (isStrict && later.type === 'NUMBER' && later.node.qualifier !== REQUIRED) return false;
  if (isBare(earlier)) {
    return !(
      isStrict &&
      earlier.type === 'STRING' &&
      takesEmptyString(later as Alternative<'STRING'>)
    );
  }
  const [ours, theirs] = [earlier, later].map(
    ({ rules }) => (rules as Args).oneOf as List | undefined,
  );
  const isOnlyList = Object.keys(earlier.args ?? {}).every(
    (key) => key === 'oneOf' || COMMON_ARGS.includes(key),
  );
  return isOnlyList && theirs?.length !== 0 && theirs?.every((one) => ours?.includes(one)) === true;
}

// Comparing every pair is quadratic, so a long union is compared with its first branches only.
const MAX_EARLIER = 100;

function reportCovered(
  types: readonly Alternative[],
  canCover: (type: Alternative) => boolean,
  report: Report,
): void {
  const identities: Identities = new Map();
  const met = new Set<string | undefined>();
  const earlier: Alternative[] = [];
  for (const type of types) {
    const schema = schemaIn(type.args);
    const args = schema ? identify(schema, identities) : type.args;
    const id = fingerprint([type.node.qualifier, type.type, args], 8, identities);
    const cover = earlier.find((each) => covers(each, type));
    if (cover || (id !== undefined && met.has(id))) {
      const isList = cover?.type === 'ARRAY' && type.isShorthand;
      const fix = isList
        ? `for a list, write [ARRAY, { $: ${print(type.args?.$, 'typeset')} }]`
        : 'remove it, or put it first';
      const reason = cover
        ? `${cover.type} before it takes all that it does`
        : 'it repeats an earlier one';
      report('unreachable', type.path, `this alternative is never reached: ${reason}; ${fix}`);
    }
    if (!canCover(type)) continue;
    met.add(id);
    if (earlier.length < MAX_EARLIER) earlier.push(type);
  }
}

/** Reports the alternatives of a node, and the branches of its `ANY_OF`s, that nothing can reach. */
export function lintReach({ alternatives }: Node, report: Report): void {
  const [before, last] = alternatives.slice(-2);
  if (
    schemaIn(last?.args) &&
    !schemaIn(before.args) &&
    before.type !== 'NULL' &&
    before.type !== 'UNDEFINED'
  ) {
    const message = `this schema is an alternative to ${before.type}, and does not refine it; for both, use ALL_OF; for either, put it first`;
    report('schema_after_type', last.path, message);
  }
  if (alternatives.length > 1) reportCovered(alternatives, () => true, report);
  for (const type of alternatives) {
    if (type.type !== 'ANY_OF' || type.rules.exclusive) continue;
    // A branch with a qualifier may be there for what that admits, and a validator may refuse.
    const plain = type.list.filter(
      (node) => node.qualifier === REQUIRED && node.alternatives.length === 1,
    );
    const types = plain.map((node, i) => ({
      ...node.alternatives[0],
      path: [...type.argsPath, '$', type.list.indexOf(node, i)],
    }));
    reportCovered(types, ({ node }) => node.validator === undefined, report);
  }
}
