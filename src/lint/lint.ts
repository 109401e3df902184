import { matchesType } from '../impl/nodes';
import { isAsyncFunction } from '../predicate/builtins';
import { FORMATS } from '../predicate/format/formats';
import { getOwn } from '../predicate/objects';
import { builderNameOf, uncalledBuilder } from '../typeset/syntax/builders';
import { GRAMMAR, isShapeType } from '../typeset/syntax/grammar';
import { glimpse, type Path } from '../typeset/syntax/print';
import { EXPECTED, OPTIONAL } from '../typeset/syntax/qualifiers';
import type { Args, Options, TypeName } from '../typeset/syntax/Typeset';
import { InvalidTypeset, type TypesetFault } from '../typeset/syntax/TypesetFault';
import { takesUndefined } from '../typeset/tree/absence';
import { edgesFrom } from '../typeset/tree/graph';
import type { Alternative, Node, ShapeType } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { argumentsOf } from './argumentNames';
import type { Finding, Report } from './Finding';
import { lintReach } from './lintReach';
import { lintRules } from './lintRules';
import { suggestion } from './suggest';

export type { Finding };

/** Adds a likely fix to the reason that a part is invalid. */
function reportInvalid(path: Path, { code, message, where }: TypesetFault, report: Report): void {
  const hinted = (known: readonly string[]): string =>
    typeof where.word === 'string' ? message + suggestion(where.word, known) : message;
  if (code === 'unknown_argument') report(code, path, hinted(argumentsOf(where.type as TypeName)));
  else if (code === 'invalid_regex') report(code, path, message);
  else if (code === 'unknown_type')
    report('invalid_typeset', path, hinted([...Object.keys(GRAMMAR), EXPECTED, OPTIONAL]));
  else
    report(
      'invalid_typeset',
      path,
      code === 'unknown_format' ? hinted(Object.keys(FORMATS)) : message,
    );
}

/** An absent key that every object inherits, such as `constructor`, is not seen as absent. */
function lintInherited({ rules, props }: Alternative<ShapeType>, report: Report): void {
  for (const [key, node] of rules.own ? [] : props) {
    const takesAnything = node.alternatives.some(({ type }) => type === 'ANY') && !node.validator;
    if (!(key in Object.prototype) || takesAnything || takesUndefined(node) !== true) continue;
    const message = `every object inherits ${glimpse(key)}, so it is never absent; write [OBJECT, { $: shape, own: true }]`;
    report('inherited_key', node.path, message);
  }
}

function lintAsync(
  { validator, path, alternatives }: Node,
  options: Options,
  report: Report,
): void {
  const functions: [unknown, Readonly<Path>][] = [[validator, path]];
  for (const { type, args, argsPath, format } of alternatives) {
    functions.push([
      type === 'CUSTOM' ? getOwn(options.types, args?.name as string) : format,
      argsPath,
    ]);
  }
  for (const [each, place] of functions) {
    if (!isAsyncFunction(each)) continue;
    report(
      'async_function',
      place,
      'this function is async, and a check cannot wait for it; use readAsync',
    );
  }
}

function lintDefault(type: Alternative, options: Options, report: Report): void {
  const fallback = type.args?.default;
  try {
    if (fallback === undefined || matchesType(type, fallback, options)) return;
  } catch (error) {
    // That has a finding of its own, or is a `CUSTOM` type that the options do not name.
    if (error instanceof InvalidTypeset) return;
    throw error;
  }
  report(
    'invalid_default',
    [...type.argsPath, 'default'],
    'the default fails its own typeset; correct either',
  );
}

/**
 * Finds the mistakes in a typeset, above all those that make it check less than it seems to.
 * Pass the `formats` and `types` that checks will have.
 * @example lint([OBJECT, { name: STRING }]); // [{ code: 'shape_without_$', path: [1], ... }]
 */
export function lint(typeset: unknown, options?: Options): Finding[] {
  const findings = new Map<string, Finding>();
  const report: Report = (code, path, message) => {
    findings.set(JSON.stringify([code, path]), { code, path: [...path], message });
  };
  let nodes: readonly Node[] = [];
  try {
    ({ nodes } = resolve(typeset, options ?? {}, {
      report: (path, fault) => reportInvalid(path, fault, report),
      trustsCustom: true,
      reads: true,
    }));
  } catch (error) {
    if (!(error instanceof InvalidTypeset)) throw error;
    if (findings.size === 0) report('invalid_typeset', [], error.message);
  }

  const checked = nodes.length > 0 ? edgesFrom(nodes[0]).parents : new Set();
  const met = new Set<Args | undefined>();
  for (const node of nodes) {
    lintReach(node, report);
    const builder = builderNameOf(node.validator);
    if (builder) report('invalid_typeset', node.path, uncalledBuilder(builder));
    // Only a read comes to a `pipe`.
    if (checked.has(node) || !node.path.includes('pipe')) lintAsync(node, options ?? {}, report);
    for (const type of node.alternatives) {
      // A `deep` hash map has a second node, with the same arguments.
      if (type.type === 'HASH_MAP' && met.has(type.args)) continue;
      met.add(type.args);
      lintRules(type, report);
      if (isShapeType(type.type)) lintInherited(type as Alternative<ShapeType>, report);
      lintDefault(type, options ?? {}, report);
    }
  }
  return [...findings.values()];
}
