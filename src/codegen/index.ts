import { analyze, isDelegated } from '../compile/analyze';
import { generate } from '../compile/generate';
import { hasLiteral } from '../compile/literal';
import { Unit } from '../compile/Unit';
import { isStackOverflow } from '../predicate/builtins';
import { isObject } from '../predicate/objects';
import { isDeepJson } from '../predicate/primitives';
import { TooManyTries } from '../run/state/memo';
import { RunState } from '../run/state/RunState';
import { schemaIn } from '../typeset/syntax/foreign';
import { limitOf, MAX_DEPTH } from '../typeset/syntax/limits';
import type { List } from '../typeset/syntax/parts';
import { glimpse, type Path, printPlace } from '../typeset/syntax/print';
import type { Args, Options, TypesetLike } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import { sharedNodes } from '../typeset/tree/graph';
import type { Alternative, Node } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { type Aliases, declareType, JSON_VALUE } from './declare';
import { isName } from './isName';
import { link } from './link';

function cannotWrite(path: Readonly<Path>, what: string): never {
  throw new Error(
    `Cannot generate a module: ${what} at ${printPlace(path)} cannot be written as code`,
  );
}

const isData = (value: unknown): boolean =>
  hasLiteral(value) || isDeepJson(value, MAX_DEPTH) === true;

function assertWritableType(type: Alternative, name: string): void {
  const { ctor, oneOf, version } = type.rules as Args;
  const path = [name, ...type.argsPath];
  if (schemaIn(type.args)) cannotWrite(path, 'the Standard Schema');
  if (isDelegated(type))
    cannotWrite(path, type.type === 'CUSTOM' ? 'the CUSTOM type' : 'the custom format');
  if (ctor) cannotWrite([...path, 'ctor'], 'the class');
  for (const [key, list] of Object.entries({ oneOf, version })) {
    const index = (list as List | undefined)?.findIndex((one) => !isData(one)) ?? -1;
    if (index >= 0) cannotWrite([...path, key, index], 'the value');
  }
}

function assertWritable({ validator, path, alternatives }: Node, name: string): void {
  if (validator) cannotWrite([name, ...path], 'the custom validator function');
  for (const type of alternatives) assertWritableType(type, name);
}

/**
 * Writes an ES module, with no imports and no `eval`, that exports a type guard for each name; and
 * its TypeScript declarations.
 * @example const { code, types } = toModule({ isUser: { id: INT, name: STRING } });
 */
export function toModule(
  typesets: Readonly<Record<string, TypesetLike>>,
  options?: Pick<Options, 'exactShapes' | 'maxDepth' | 'values'>,
): { code: string; types: string } {
  if (!isObject(typesets) || typeof typesets !== 'object') {
    throw new Error(
      `Cannot generate a module: expected typesets by name, got ${glimpse(typesets)}`,
    );
  }
  const settings: Options = options ?? {};
  for (const [name, value] of Object.entries(settings.values ?? {})) {
    if (!isData(value)) cannotWrite(['values', name], 'the option');
  }
  const unit = new Unit();
  const exported: string[] = [];
  const declarations: string[] = [];
  const aliases: Aliases = new Map();

  for (const [name, typeset] of Object.entries(typesets)) {
    if (!isName(name)) {
      throw new Error(
        `Cannot generate a module: ${glimpse(name)} cannot be the name of a function`,
      );
    }
    const tree = resolve(typeset, settings, {
      report(path, { message: reason }) {
        throw new InvalidTypeset([name, ...path], reason);
      },
      trustsCustom: true,
    });
    for (const node of tree.nodes) assertWritable(node, name);

    const facts = analyze(tree, limitOf(settings.maxDepth, 'maxDepth', MAX_DEPTH));
    const result = generate(tree.root, facts, settings, unit, 'guard');
    const guard = unit.name();
    const body = facts.usesState
      ? `const s=new ${unit.ref(RunState)}();try{return ${result}}` +
        `catch(error){if(error instanceof ${unit.ref(TooManyTries)}||${unit.call(isStackOverflow, 'error')})return false;throw error}`
      : `return ${result}`;
    unit.functions.push(`function ${guard}(v){${body}}`);
    exported.push(`${guard} as ${name}`);
    const type = declareType(tree.root, sharedNodes(tree), aliases);
    declarations.push(`export declare function ${name}(value: unknown): value is ${type};`);
  }

  const types = [
    ...Array.from(aliases, ([name, type]) => `type ${name} = ${type};`),
    ...declarations,
    'export {};\n',
  ];
  if (types.some((line) => line.includes('$Json'))) types.unshift(JSON_VALUE);
  const code = [...link(unit), ...unit.functions, `export{${exported.join()}};\n`];
  return { code: code.join('\n'), types: types.join('\n') };
}
