import { FORMATS } from '../format/formats';
import { matchesType } from '../impl/nodes';
import { GRAMMAR, isShapeType } from '../typeset/grammar';
import type { Alternative, Node, ShapeType } from '../typeset/Node';
import type { Options } from '../typeset/Options';
import type { Path } from '../typeset/print';
import { resolve } from '../typeset/resolve';
import type { Args } from '../typeset/Typeset';
import { glimpse, isInvalidTypeset } from '../typeset/TypesetFault';
import { kindsOf } from './argumentKinds';
import type { Finding, Report } from './Finding';
import { lintArguments } from './lintArguments';
import { lintReach } from './lintReach';
import { suggestion } from './suggest';

export type { Finding };

/** Adds a likely fix to the reason that a part is invalid. */
function reportInvalid(path: Path, reason: string, report: Report): void {
  const name = /^"([^"]*)" is (not a type$|not a built-in format)/.exec(reason);
  const argument = /^(\w+) takes no argument "([^"]*)"/.exec(reason);
  if (argument) {
    const known = Object.keys(kindsOf(argument[1] as keyof typeof GRAMMAR));
    report('unknown_argument', path, reason + suggestion(argument[2], known));
  } else if (/regular expression|RegExp/.test(reason)) report('invalid_regex', path, reason);
  else {
    const known = Object.keys(name?.[2] === 'not a type' ? GRAMMAR : FORMATS);
    report('invalid_typeset', path, reason + (name ? suggestion(name[1], known) : ''));
  }
}

function lintShape({ rules, argsPath, isShorthand }: Alternative<ShapeType>, report: Report): void {
  for (const [key, typeset] of Object.entries(rules.shape ?? {})) {
    // `condition && typeset` is a way to skip a key on purpose; `undefined` is a misspelt name.
    if (typeset !== undefined) continue;
    const path = [...argsPath, ...(isShorthand ? [] : ['$']), key];
    const message = `the typeset of ${glimpse(key)} is undefined, so the key is not checked; is a name misspelt?`;
    report('skipped_property', path, message);
  }
}

function lintDefault(type: Alternative, options: Options, report: Report): void {
  const fallback = type.args?.default;
  try {
    if (fallback === undefined || matchesType(type, fallback, options)) return;
  } catch (error) {
    // That has a finding of its own, or is a `CUSTOM` type that the options do not name.
    if (isInvalidTypeset(error)) return;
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
      report: (path, reason) => reportInvalid(path, reason, report),
      trustsCustom: true,
    }));
  } catch (error) {
    if (!isInvalidTypeset(error)) throw error;
    if (findings.size === 0) report('invalid_typeset', [], error.message);
  }

  const met = new Set<Args | undefined>();
  for (const node of nodes) {
    lintReach(node, report);
    for (const type of node.alternatives) {
      // A `deep` hash map has a second node, with the same arguments.
      if (type.type === 'HASH_MAP' && met.has(type.args)) continue;
      met.add(type.args);
      lintArguments(type, report);
      if (isShapeType(type.type)) lintShape(type as Alternative<ShapeType>, report);
      lintDefault(type, options ?? {}, report);
    }
  }
  return [...findings.values()];
}
