import type { Validator } from '../../compile/compile';
import { optionsOf } from '../../impl/snapshot';
import { isDeepJson } from '../../predicate/primitives';
import type { ForeignSchema } from '../../predicate/standardSchema';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { isDictionary } from '../../typeset/syntax/parts';
import { glimpse, type Path, printPlace } from '../../typeset/syntax/print';
import { REQUIRED, TRUTHY } from '../../typeset/syntax/qualifiers';
import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { nodesLeadingTo, sharedNodes } from '../../typeset/tree/graph';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import { type JsonSchema, META_SCHEMAS, type Target } from '../dialect';
import { anyOf, beside, defined, nullOnly } from './combine';
import type { Definition, Exporter } from './Exporter';
import { typeSchema } from './types';

export interface ToJsonSchemaOptions extends Pick<Options, 'exactShapes' | 'formats'> {
  /** Default: `'draft-2020-12'`. */
  target?: Target;
  /** `'any'` leaves out what JSON Schema cannot say, so the schema takes more. Default: `'throw'`. */
  unrepresentable?: 'throw' | 'any';
}

/** A typeset that is used twice is written out twice, unless it has more parts than this. */
const MAX_REPEATED = 30;

function annotationsOf({ args = {} }: Alternative): JsonSchema {
  const text = (arg: unknown): unknown => (typeof arg === 'string' ? arg : undefined);
  return defined({
    title: text(args.title),
    description: text(args.description),
    default: isDeepJson(args.default, MAX_DEPTH) ? args.default : undefined,
    ...(isDictionary(args.meta) && isDeepJson(args.meta, MAX_DEPTH) && args.meta),
  });
}

interface Written {
  readonly schema: JsonSchema;
  /** How many typesets are spelt out in it. */
  readonly parts: number;
}

class Document implements Exporter {
  /** The nodes that something was left out of. */
  readonly gaps = new Set<Node>();
  private readonly names = new Map<Node, Definition>();
  private readonly definitions = new Map<string, Definition>();
  private readonly open = new Set<Node>();
  private readonly written = new Map<Node, Written>();
  private parts = 0;

  constructor(
    readonly target: Target,
    readonly options: ToJsonSchemaOptions,
    private readonly shared: ReadonlySet<Node>,
    private readonly loose: ReadonlySet<Node>,
  ) {}

  private get container(): string {
    return this.target === 'draft-2020-12' ? '$defs' : 'definitions';
  }

  loosen(node: Node): void {
    this.gaps.add(node);
  }

  isLoose(node: Node): boolean {
    return this.loose.has(node);
  }

  cannotSay(type: Alternative, what: string, argument?: string): undefined {
    return this.leaveOut(type.node, what, argument ? [...type.argsPath, argument] : type.path);
  }

  private leaveOut(node: Node, what: string, path: Readonly<Path>): undefined {
    if (this.options.unrepresentable === 'any') return void this.gaps.add(node);
    throw new Error(
      `Cannot export ${what} at ${printPlace(path)} to ${this.target}; ` +
        `pass unrepresentable: 'any' to leave it out`,
    );
  }

  define(wanted: string): Definition {
    const stem = wanted.replace(/[^\w.$-]|^__proto__$/g, '_') || '_';
    let name = stem;
    for (let n = 2; this.definitions.has(name); n++) name = `${stem}${n}`;
    const definition = { $ref: `#/${this.container}/${name}` };
    this.definitions.set(name, definition);
    return definition;
  }

  private referTo(node: Node): JsonSchema {
    if (!this.names.has(node)) this.names.set(node, this.define(node.name ?? 'node'));
    return { $ref: this.names.get(node)?.$ref };
  }

  ofOurs(schema: ForeignSchema): JsonSchema | undefined {
    const validator = schema as unknown as Validator;
    const options = optionsOf(schema);
    const {
      target,
      options: { unrepresentable },
    } = this;
    return options && toJsonSchema(validator.typeset, { ...options, target, unrepresentable });
  }

  schemaOf(node: Node): JsonSchema {
    if (node.name !== undefined || this.open.has(node) || this.names.has(node))
      return this.referTo(node);
    const before = this.parts;
    const { schema, parts } = this.written.get(node) ?? this.write(node);
    const isReferred = this.names.has(node) || (parts > MAX_REPEATED && this.shared.has(node));
    this.parts = before + (isReferred ? 1 : parts);
    return isReferred ? this.referTo(node) : schema;
  }

  private write(node: Node): Written {
    const { target } = this;
    const { qualifier, alternatives, validator } = node;
    const before = this.parts++;
    this.open.add(node);
    if (validator) this.leaveOut(node, 'a custom validator', node.path);

    const isAlone =
      alternatives.filter(({ type }) => type !== 'UNDEFINED' && type !== 'NULL').length <= 1;
    const branches = alternatives.map((type) =>
      beside(typeSchema(type, this), isAlone ? {} : annotationsOf(type), target),
    );
    if (qualifier === TRUTHY) branches.push({ enum: [null, false, 0, ''] });
    else if (qualifier !== REQUIRED) branches.push(nullOnly(target));
    const annotations = isAlone ? Object.assign({}, ...alternatives.map(annotationsOf)) : {};
    const schema = beside(anyOf(branches, target), annotations, target);

    this.open.delete(node);
    const written = { schema, parts: this.parts - before };
    this.written.set(node, written);
    return written;
  }

  of(root: Node): JsonSchema {
    const { target } = this;
    const schema = this.schemaOf(root);
    for (const [node, definition] of this.names)
      definition.schema = (this.written.get(node) ?? this.write(node)).schema;
    const definitions = [...this.definitions].map(([name, each]) => [name, each.schema]);
    const extras =
      definitions.length > 0 ? { [this.container]: Object.fromEntries(definitions) } : {};
    const whole = beside(schema, extras, target);
    return target === 'openapi-3.0' ? whole : { $schema: META_SCHEMAS[target], ...whole };
  }
}

/**
 * A JSON Schema that takes exactly the JSON values that the typeset does.
 * @example toJsonSchema({ id: INT }, { target: 'draft-07' });
 */
export function toJsonSchema(typeset: TypesetLike, options?: ToJsonSchemaOptions): JsonSchema {
  const settings = options ?? {};
  const { target = 'draft-2020-12', unrepresentable = 'throw' } = settings;
  if (target !== 'openapi-3.0' && !Object.hasOwn(META_SCHEMAS, target)) {
    throw new Error(
      `Invalid option target: ${glimpse(target)} is not draft-2020-12, draft-07 or openapi-3.0`,
    );
  }
  if (unrepresentable !== 'throw' && unrepresentable !== 'any') {
    throw new Error(
      `Invalid option unrepresentable: ${glimpse(unrepresentable)} is not "throw" or "any"`,
    );
  }
  const tree = resolve(typeset, settings, { trustsCustom: true });
  const { root } = tree;
  const shared = sharedNodes(tree);
  // The first pass finds the gaps, and assumes meanwhile that there are none.
  const draft = new Document(target, settings, shared, new Set());
  let schema = draft.of(root);
  if (draft.gaps.size > 0) {
    const loose = nodesLeadingTo(root, (node) => draft.gaps.has(node));
    schema = new Document(target, settings, shared, loose).of(root);
  }
  // No part is shared with the typeset, or stands in the schema twice.
  return JSON.parse(JSON.stringify(schema));
}
