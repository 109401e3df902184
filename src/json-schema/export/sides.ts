import { defined } from '../../predicate/objects';
import { defaultArgsIn, statesDefault } from '../../read/input/defaults';
import { roleOf } from '../../typeset/syntax/roles';
import { schemaIn } from '../../typeset/syntax/foreign';
import { isShapeType } from '../../typeset/syntax/grammar';
import { takesUndefined } from '../../typeset/tree/absence';
import { edgesFrom, spread, typesBehind } from '../../typeset/tree/graph';
import { type Alternative, childrenOf, isWrapper, type Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import type { Exporter } from './Exporter';

// A read's rules judge its draft. The input differs from that by what is filled, and the
// output by what is stripped and decoded. A rule that spans such a change holds on neither side.

export const hasDefault = ({ source, scope }: Node): boolean =>
  defaultArgsIn(source, scope) !== undefined;

/** The typeset whose output is a type's, unless its `pipe` is only a test. */
export const pipeOf = ({ pipe }: Alternative): Node | undefined =>
  roleOf(pipe?.validator) === 'output' ? undefined : pipe;

export const isCoded = (type: Alternative): boolean =>
  type.args?.codec !== undefined ||
  typeof type.args?.transform === 'function' ||
  pipeOf(type) !== undefined;

export const hasFallback = ({ args }: Alternative): boolean =>
  args !== undefined && 'fallback' in args;

/** Whether a user's function makes the output, and may make it `undefined`. */
export const mayVanish = (node: Node): boolean =>
  typesBehind(node).some((type) => {
    const pipe = pipeOf(type);
    return pipe
      ? mayVanish(pipe) || takesUndefined(pipe) !== false
      : typeof type.args?.transform === 'function';
  });

const isForeign = ({ args }: Alternative): boolean => schemaIn(args) !== undefined;

const known = /*#__PURE__*/ new WeakMap<object, WeakMap<Node, boolean>>();

/** Whether a node, or any under it, has a type that passes `test`. */
function leadsTo(node: Node, test: (type: Alternative) => boolean): boolean {
  const answers = known.get(test) ?? new WeakMap<Node, boolean>();
  known.set(test, answers);
  if (!answers.has(node)) {
    const { parents } = edgesFrom(node);
    const nodes = [...parents.keys()];
    const leading = spread(
      nodes.filter(({ alternatives }) => alternatives.some(test)),
      parents,
    );
    for (const each of nodes) answers.set(each, leading.has(each));
  }
  return answers.get(node) as boolean;
}

// The input side describes input that needs no tidying and no conversion, so neither counts here.
const prepares = ({ args }: Alternative): boolean =>
  statesDefault(args) || args?.preprocess !== undefined;
const decodes = (type: Alternative): boolean =>
  isCoded(type) || isForeign(type) || hasFallback(type);
const isShape = ({ type }: Alternative): boolean => isShapeType(type);

export const leadsToCoding = (node: Node): boolean => leadsTo(node, isCoded);

/** Whether a value on this side may differ from the draft by more than stripped keys. */
export function isRewritten(node: Node, { io }: Exporter): boolean {
  if (io !== 'input') return io !== undefined && leadsTo(node, decodes);
  // A value that is there has no use for its own default.
  return typesBehind(node).some(
    (type) =>
      type.args?.preprocess !== undefined ||
      (!isWrapper(type) && childrenOf(type).some((member) => leadsTo(member, prepares))),
  );
}

const mayBeStripped = (node: Node, { io, options }: Exporter): boolean =>
  io === 'output' && options.unknownKeys !== 'keep' && leadsTo(node, isShape);

/** Whether a value on this side may differ from the draft. */
export function isChanged(node: Node, exporter: Exporter): boolean {
  return isRewritten(node, exporter) || mayBeStripped(node, exporter);
}

const dependsOnSide = (type: Alternative): boolean =>
  prepares(type) || decodes(type) || type.type === 'DATE' || type.type === 'BIGINT';

/** Whether a node has the schema of a check on this side too. */
export function isAsChecked(node: Node, exporter: Exporter): boolean {
  return !leadsTo(node, dependsOnSide) && !mayBeStripped(node, exporter);
}

/** Whether one typeset for a value rewrites a part of it that another has rules for. */
function interferes(writer: Node, judge: Node, exporter: Exporter): boolean {
  if (!isRewritten(writer, exporter)) return false;
  const goesByKeys = (type: Alternative): boolean =>
    (isWrapper(type) && type.type !== 'NOT') ||
    (isShape(type) && !type.rest && type.patterns.length === 0);
  const [written, judged] = [writer, judge].map(typesBehind);
  if (exporter.io === 'output' && written.some(isCoded)) return true;
  if (![...written, ...judged].every(goesByKeys)) return true;
  const keys = new Set(judged.flatMap(({ props }) => props.map(([key]) => key)));
  return written.some(({ props }) =>
    props.some(
      ([key, node]) =>
        keys.has(key) &&
        (isRewritten(node, exporter) || (exporter.io === 'input' && hasDefault(node))),
    ),
  );
}

/** The schemas of typesets that all read one value. */
export function schemasTogether(nodes: readonly Node[], exporter: Exporter): JsonSchema[] {
  if (exporter.io === undefined || nodes.length === 1)
    return nodes.map((node) => exporter.schemaOf(node));
  const isStripped = nodes.some((node) => mayBeStripped(node, exporter));
  return nodes.map((node) => {
    const isDisturbed = nodes.some((other) => other !== node && interferes(other, node, exporter));
    const mayNegateStripped = isStripped && leadsTo(node, isNegation);
    if (!isDisturbed && !mayNegateStripped) return exporter.keeping.schemaOf(node);
    exporter.loosen(node);
    if (exporter.io === 'output') return {};
    // Filling does not change a value's type.
    const { type, nullable, items, title, description } = exporter.schemaOf(node);
    return defined({ type, nullable, items: items && {}, title, description });
  });
}

const isNegation = ({ type, args }: Alternative): boolean =>
  type === 'NOT' || (type === 'ANY_OF' && Boolean(args?.exclusive));
