import type { Run } from '../run/Run';
import type { Options } from '../typeset/syntax/Typeset';
import type { Node } from '../typeset/tree/Node';
import type { Facts } from './analyze';
import { type CodeKind, generate } from './generate';
import { Unit } from './Unit';

export type Generated = (value: unknown, run?: Run) => unknown;

/** Generates and loads a guard or a builder. Undefined where the platform forbids that. */
export function load(
  root: Node,
  facts: Facts,
  options: Options,
  kind: CodeKind,
): Generated | undefined {
  const unit = new Unit();
  return evaluate(unit, `(v,s)=>${generate(root, facts, options, unit, kind)}`);
}

/** The value of an expression that uses a unit's functions. Undefined where the platform forbids that. */
export function evaluate<Value>(unit: Unit, expression: string): Value | undefined {
  const bindings = [...unit.references.values()].map((name, i) => `const ${name}=refs[${i}];`);
  const source = ['"use strict";', ...bindings, ...unit.functions, `return ${expression};`].join(
    '\n',
  );
  let factory: (refs: unknown[]) => Value;
  try {
    factory = new Function('refs', source) as typeof factory;
  } catch (error) {
    // Platforms refuse with various errors. A syntax error is a fault of ours, and must be seen.
    if ((error as Error).name === 'SyntaxError') throw error;
    return undefined;
  }
  return factory([...unit.references.keys()]);
}
