import { snapshotOf } from '../impl/snapshot';
import type { Report } from '../lint/Finding';
import { lintRules } from '../lint/lintRules';
import { getOwn } from '../predicate/objects';
import { copyOfPart } from '../typeset/syntax/copy';
import type { Options } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import type { Alternative, Node, Tree } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { assertCodecs } from './codecRules';
import { AT_ONCE } from './engine/callers';
import type { ReadSetup } from './engine/ReadRun';
import { type ReadOptions, setupOf, type Source } from './ReadOptions';

/** Whether reading a node can call a user's function, or see what `SAME_AS` has seen. */
export function hasUserCode({ validator, alternatives }: Node, { formats }: Options): boolean {
  const calls = ({ type, args }: Alternative): boolean =>
    type === 'CUSTOM' ||
    type === 'SAME_AS' ||
    (typeof args?.format === 'string' && getOwn(formats, args.format) !== undefined) ||
    (args?.codec ?? args?.transform ?? args?.defaultFrom) !== undefined;
  return validator !== undefined || alternatives.some(calls);
}

function assertNoIdleRule({ nodes }: Tree): void {
  const report: Report = (_code, path, message, isHarmless) => {
    if (!isHarmless)
      throw new InvalidTypeset(path, `${message}. To read it as it is, pass lint: false`);
  };
  for (const { alternatives } of nodes) for (const type of alternatives) lintRules(type, report);
}

/** All that a reader works out ahead of its first input. */
export class Plan {
  readonly options: ReadOptions;
  readonly typeset: unknown;
  readonly tree: Tree;
  /** Whether a read can come to wait for a promise. */
  readonly mayWait: boolean;
  readonly setups: Readonly<Record<Source, ReadSetup>>;

  constructor(typeset: unknown, given: ReadOptions | undefined) {
    const options = (this.options = snapshotOf(given));
    const setup = (source: Source): ReadSetup => setupOf(options, source, AT_ONCE);
    this.setups = { data: setup('data'), text: setup('text'), browser: setup('browser') };
    this.typeset = copyOfPart(typeset, []);
    this.tree = resolve(this.typeset, options);
    assertCodecs(this.tree, options);
    if (options.lint !== false) assertNoIdleRule(this.tree);
    this.mayWait = this.tree.nodes.some((node) => hasUserCode(node, options));
  }
}
