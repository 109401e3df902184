import { isCodec } from '../../read/codecRules';
import { type Path, printPlace } from '../../typeset/syntax/print';
import { withinScope } from '../../typeset/syntax/scope';
import { nodesLeadingTo, sharedNodes } from '../../typeset/tree/graph';
import type { Alternative, Node, Tree } from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import type { JsonSchema } from '../dialect';
import type { Definition } from './Exporter';
import type { Settings } from './options';

export const COMPONENTS = '#/components/schemas/';

/** One of the components of an OpenAPI document. */
export interface Member {
  readonly name: string;
  readonly node: Node;
}

/** One export: its trees, what was left out of them, and the definitions so far. */
export class Document {
  readonly root: Node;
  readonly nodes: readonly Node[];
  readonly shared = new Set<Node>();
  /** The nodes that something was left out of. */
  readonly gaps = new Set<Node>();
  /** Those, and the nodes that lead to one. */
  loose: ReadonlySet<Node> = new Set();
  /** Writes a definition that has been referred to. */
  readonly pending: (() => void)[] = [];
  /** The members of an OpenAPI document, by each typeset and node that stands for one. */
  readonly members = new Map<unknown, Member>();
  private readonly roots: Node[] = [];
  private readonly definitions = new Map<string, Definition>();
  private readonly decoded = new Map<Alternative, Node>();
  /** For a node in a codec's `$`, where that stands. */
  private readonly origins = new Map<Node, Path>();

  constructor(
    typeset: unknown,
    readonly settings: Settings,
    /** What each `$ref` starts with. */
    readonly base: string,
  ) {
    const { root, nodes } = this.add(typeset);
    this.root = root;
    this.nodes = nodes;
  }

  private add(typeset: unknown): Tree {
    const tree = resolve(typeset, this.settings, {
      trustsCustom: true,
      reads: this.settings.io !== undefined,
    });
    this.roots.push(tree.root);
    for (const node of sharedNodes(tree)) this.shared.add(node);
    return tree;
  }

  decodedOf(type: Alternative): Node | undefined {
    const codec = type.args?.codec;
    if (isCodec(codec) && codec.$ && !this.decoded.has(type)) {
      const { root, nodes } = this.add(withinScope(codec.$, type.node.scope));
      for (const node of nodes) this.origins.set(node, [...type.argsPath, 'codec', '$']);
      this.decoded.set(type, root);
    }
    return this.decoded.get(type);
  }

  leaveOut(node: Node, what: string, path: Readonly<Path>): undefined {
    const { unrepresentable, target } = this.settings;
    if (unrepresentable === 'any') return void this.gaps.add(node);
    throw new Error(
      `Cannot export ${what} at ${printPlace(this.origins.get(node) ?? path)} to ${target}; ` +
        `pass unrepresentable: 'any' to leave it out`,
    );
  }

  define(wanted: string): Definition {
    const barred = this.base === COMPONENTS ? /[^\w.-]|^__proto__$/g : /[^\w.$-]|^__proto__$/g;
    const stem = wanted.replace(barred, '_') || '_';
    let name = stem;
    for (let n = 2; this.definitions.has(name); n++) name = `${stem}${n}`;
    const definition = { $ref: this.base + name };
    this.definitions.set(name, definition);
    return definition;
  }

  /** What `start` returns, and the definitions that it led to. */
  write(start: () => JsonSchema): [JsonSchema, Record<string, JsonSchema>] {
    const pass = (): JsonSchema => {
      this.definitions.clear();
      const schema = start();
      for (const finish of this.pending) finish();
      this.pending.length = 0;
      return schema;
    };
    // The first pass finds the gaps, and assumes meanwhile that there are none.
    let schema = pass();
    if (this.gaps.size > 0) {
      const isGap = (node: Node): boolean => this.gaps.has(node);
      this.loose = new Set(this.roots.flatMap((root) => [...nodesLeadingTo(root, isGap)]));
      schema = pass();
    }
    const definitions = [...this.definitions].map(([name, each]) => [name, each.schema]);
    // No part is shared with the typeset, or stands in the schema twice.
    return JSON.parse(JSON.stringify([schema, Object.fromEntries(definitions)]));
  }
}
