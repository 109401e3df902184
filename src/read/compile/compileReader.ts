import { analyze } from '../../compile/analyze';
import { evaluate } from '../../compile/jit';
import type { Unit } from '../../compile/Unit';
import { check } from '../../impl/check';
import { execute, type Start } from '../../impl/execute';
import { isStackOverflow } from '../../predicate/builtins';
import { type Place, rootPlace } from '../../run/Place';
import type { Input, Output } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import { leavesBehind } from '../../typeset/syntax/behind';
import { limitOf, MAX_DEPTH } from '../../typeset/syntax/limits';
import type { TypesetLike } from '../../typeset/syntax/Typeset';
import { nodesLeadingTo, typesBehind } from '../../typeset/tree/graph';
import { childrenOf, type Node } from '../../typeset/tree/Node';
import { readEngine } from '../engine/engine';
import { readUnsettled } from '../engine/field';
import { readToOutput } from '../engine/perform';
import { draftOf, Finished } from '../engine/Reading';
import { ReadRun, type ReadSetup } from '../engine/ReadRun';
import { type Form, formKindOf, readsFields } from '../input/forms';
import { isPathKey, nestEntries } from '../input/nestedKeys';
import { hasUserCode, Plan } from '../Plan';
import { type Reader, readerOf, type Shortcuts } from '../reader';
import { type ReadOptions, type Source, sourceOf } from '../ReadOptions';
import { type Interpret, ReadWriter, REFUSED } from './ReadWriter';

type Generated = (value: unknown, depth: number) => unknown;

/** The engine on one member of an input, under a typeset that calls no user's function. */
function placeFor({ scope }: Node, depth: number, run: ReadRun, judges: boolean): Place {
  return { ...rootPlace(run, readEngine(true, judges)), depth, scope };
}

const readMember: Start = (value, typeset, at) =>
  readUnsettled(value, typeset, at) ?? check(value, typeset, at);

/** The generated code for one source of input. */
class Compiled {
  /** Undefined if the typeset calls a user's function, as that must not run twice. */
  readonly whole: ((input: unknown) => unknown) | undefined;
  private readonly byTypeset = new Map<unknown, [Node, Generated]>();

  constructor(
    private readonly plan: Plan,
    private readonly setup: ReadSetup,
  ) {
    const { tree, options } = plan;
    const maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
    const writer = new ReadWriter({
      setup,
      facts: analyze(tree, maxDepth),
      maxDepth,
      interpret: this.interpret,
    });
    const impure = nodesLeadingTo(tree.root, (node) => hasUserCode(node, options));
    const parts =
      impure.size === 0
        ? [tree.root]
        : [...new Set([...impure].flatMap(({ alternatives }) => alternatives.flatMap(childrenOf)))];
    const pure = parts.filter((node) => !impure.has(node));

    const guard = impure.size === 0 ? this.pathGuard(writer.unit) : '';
    const functions = pure.map(
      (node) => `(v,d)=>{let t;${guard}return ${writer.node(node, 'v', 'd')}}`,
    );
    writer.flush();
    const loaded = evaluate<Generated[]>(writer.unit, `[${functions.join()}]`) ?? [];
    if (impure.size === 0) this.whole = loaded[0] && this.wholeBy(loaded[0]);
    else loaded.forEach((code, i) => this.byTypeset.set(pure[i].source, [pure[i], code]));
  }

  private readonly interpret: Interpret = (node, value, depth) => {
    const at = placeFor(node, depth, new ReadRun(value, this.plan.options, this.setup), true);
    const result = execute(() => readToOutput(readMember, value, node.source, at), node.source, at);
    return result.valid ? result.mvv : REFUSED;
  };

  /** Leaves an object whose keys are paths. Comparing with the shape's own keys spares reading them. */
  private pathGuard(unit: Unit): string {
    if (this.setup.steps.converts === undefined) return '';
    const keys = typesBehind(this.plan.tree.root).flatMap(({ props }) => props.map(([key]) => key));
    const isKnown = unit.isAmong(
      'key',
      [...new Set(keys)].filter((key) => !isPathKey(key)),
    );
    return `if(typeof v==="object"&&!Array.isArray(v))for(const key in v)if(!${isKnown}&&${unit.call(isPathKey, 'key')})return;`;
  }

  private wholeBy(code: Generated): (input: unknown) => unknown {
    const { typeset, options } = this.plan;
    const uses = leavesBehind(typeset, undefined);
    const takesForms = this.setup.steps.converts !== undefined && uses.some(readsFields);
    const maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
    return (input) => {
      try {
        let output = code(input, 0);
        if (output === undefined && takesForms && formKindOf(input)) {
          output = code(nestEntries(input as Form, uses, maxDepth), 0);
        }
        return output === REFUSED ? undefined : output;
      } catch (error) {
        // The engine says what is too deep.
        if (isStackOverflow(error)) return undefined;
        throw error;
      }
    };
  }

  /** For one read. After a refusal the engine looks for the issues, and would only meet it again. */
  parts(): ReadSetup['generated'] {
    if (this.byTypeset.size === 0) return undefined;
    let hasRefused = false;
    return (value, typeset, at) => {
      const mayUse =
        typeof value === 'object' && !hasRefused && at.run.forks === 0 && at.scope === undefined;
      const [node, code] = (mayUse && this.byTypeset.get(typeset)) || [];
      const { depth } = at;
      const output = node?.scope === undefined ? code?.(value, depth) : undefined;
      hasRefused ||= output === REFUSED;
      if (output === undefined || output === REFUSED) return undefined;
      let draft: unknown;
      return new Finished(() => (draft ??= this.draft(node as Node, value, depth)), output, true);
    };
  }

  private draft(node: Node, value: unknown, depth: number): unknown {
    const at = placeFor(node, depth, new ReadRun(value, this.plan.options, this.setup), false);
    return draftOf(readMember(value, node.source, at), value);
  }
}

function shortcutsFor(plan: Plan): Shortcuts {
  const { options, setups } = plan;
  const compiled: Partial<Record<Source, Compiled>> = {};
  const compiledFor = (source: Source): Compiled =>
    (compiled[source] ??= new Compiled(plan, setups[source]));
  const usual = sourceOf(undefined, options);
  const forUsual = compiledFor(usual).whole;
  return {
    whole(input) {
      const source = sourceOf(input, options);
      return source === usual ? forUsual?.(input) : compiledFor(source).whole?.(input);
    },
    parts: (source) => compiledFor(source).parts(),
  };
}

/**
 * The same reader as `reader` makes, with generated code where that is allowed.
 * @example const order = compileReader({ quantity: INT, placed: DATE }, { convert: true });
 */
/*#__NO_SIDE_EFFECTS__*/
export function compileReader<const T extends TypesetLike>(
  typeset: Spelt<T>,
  options?: ReadOptions,
): Reader<Input<T>, Output<T>> {
  const plan = new Plan(typeset, options);
  return readerOf(plan, plan.options.jit === false ? undefined : shortcutsFor(plan)) as Reader<
    Input<T>,
    Output<T>
  >;
}
