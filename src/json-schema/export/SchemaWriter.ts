import type { Validator } from '../../compile/compile';
import { optionsOf } from '../../impl/snapshot';
import { defined } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import type { ForeignSchema } from '../../predicate/standardSchema';
import { roleOf } from '../../typeset/syntax/roles';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { isDictionary } from '../../typeset/syntax/parts';
import { type Path, printPlace } from '../../typeset/syntax/print';
import { REQUIRED, TRUTHY } from '../../typeset/syntax/qualifiers';
import type { Alternative, Node } from '../../typeset/tree/Node';
import { type JsonSchema, META_SCHEMAS, type Target } from '../dialect';
import { API_NOTES, apiNotesFor, isNamed } from '../notes';
import { beside, isEmpty, nullOnly, unionOn } from './combine';
import { COMPONENTS, Document } from './Document';
import type { Definition, Exporter } from './Exporter';
import { isReader } from './foreign';
import type { Settings, Side } from './options';
import { rootKeywords } from './rootObject';
import { isAsChecked } from './sides';
import { typeSchema } from './types';

/** A typeset that is used twice is written out twice, unless it has more parts than this. */
const MAX_REPEATED = 30;

/** The arguments under which a shape still means what it does alone. */
const HARMLESS = ['$', 'title', 'description', 'meta', 'message', 'default', 'defaultFrom'];

interface Written {
  readonly schema: JsonSchema;
  /** How many typesets are spelt out in it. */
  readonly parts: number;
}

/** Writes the nodes of a document in one way: as checked, or as on one side of a read. */
export class SchemaWriter implements Exporter {
  readonly target: Target;
  readonly options: Settings;
  readonly strips: boolean;
  private readonly main: SchemaWriter;
  private readonly names = new Map<Node, Definition>();
  private readonly open = new Set<Node>();
  private readonly written = new Map<Node, Written>();
  private parts = 0;
  private checker: SchemaWriter | undefined;
  private keeper: SchemaWriter | undefined;

  private constructor(
    private readonly document: Document,
    readonly io: Side | undefined,
    otherKeys: 'strip' | 'keep',
    main?: SchemaWriter,
  ) {
    this.options = document.settings;
    this.target = document.settings.target;
    this.strips = otherKeys === 'strip';
    this.main = main ?? this;
  }

  static of(document: Document): SchemaWriter {
    const { io, unknownKeys } = document.settings;
    return new SchemaWriter(document, io, io === 'output' ? (unknownKeys ?? 'strip') : 'keep');
  }

  get checking(): SchemaWriter {
    const { document, io, main } = this;
    return io === undefined
      ? this
      : (main.checker ??= new SchemaWriter(document, undefined, 'keep', main));
  }

  get keeping(): SchemaWriter {
    return this.strips
      ? (this.keeper ??= new SchemaWriter(this.document, this.io, 'keep', this))
      : this;
  }

  loosen(node: Node): void {
    this.document.gaps.add(node);
  }

  isLoose(node: Node): boolean {
    return this.document.loose.has(node);
  }

  cannotSay(type: Alternative, what: string, argument?: string): undefined {
    return this.document.leaveOut(
      type.node,
      what,
      argument ? [...type.argsPath, argument] : type.path,
    );
  }

  notStrict(path: Readonly<Path>, what: string): never {
    throw new Error(`Cannot export ${what} at ${printPlace(path)} as a strict schema`);
  }

  converts(type: Alternative): boolean {
    const around = [...this.open].flatMap(({ alternatives }) =>
      alternatives[1] ? [] : alternatives,
    );
    const nearest = [type, ...around.reverse()].find(
      ({ args }) => typeof args?.convert === 'boolean',
    );
    return (nearest?.args?.convert ?? this.options.convert) === true;
  }

  define(name: string): Definition {
    return this.document.define(name);
  }

  decodedOf(type: Alternative): Node | undefined {
    return this.document.decodedOf(type);
  }

  ofOurs(schema: ForeignSchema): JsonSchema | undefined {
    const options = optionsOf(schema);
    if (options === undefined) return undefined;
    const { target, unrepresentable, omitsValidators } = this.options;
    const reads = isReader(schema);
    return documentOf((schema as unknown as Validator).typeset, {
      ...options,
      target,
      unrepresentable,
      io: reads ? (this.io ?? 'input') : undefined,
      omitsValidators: reads || omitsValidators,
    });
  }

  leaveOutValidator(node: Node): void {
    if (this.options.omitsValidators) this.loosen(node);
    else this.document.leaveOut(node, 'a custom validator', node.path);
  }

  /** A reference to a node, which is written once all else is. */
  referTo(node: Node, name = node.name ?? 'node'): JsonSchema {
    if (!this.names.has(node)) {
      const definition = this.define(name);
      this.names.set(node, definition);
      this.document.pending.push(() => {
        definition.schema = (this.written.get(node) ?? this.write(node)).schema;
      });
    }
    return { $ref: this.names.get(node)?.$ref };
  }

  schemaOf(node: Node): JsonSchema {
    const { main, document } = this;
    const member = document.members.get(node) ?? document.members.get(node.source);
    const named = member?.node ?? (isNamed(node) ? node : undefined);
    if (named)
      return (this === main || isAsChecked(named, main) ? main : this).referTo(named, member?.name);
    if (this.open.has(node) || this.names.has(node)) return this.referTo(node);
    const before = this.parts;
    const { schema, parts } = this.written.get(node) ?? this.write(node);
    const isReferred = this.names.has(node) || (parts > MAX_REPEATED && document.shared.has(node));
    this.parts = before + (isReferred ? 1 : parts);
    return isReferred ? this.referTo(node) : schema;
  }

  /** In `[OPTIONAL, user]`, the shape `user` has no node of its own, and may still be a member. */
  private referenceFor(type: Alternative): JsonSchema | undefined {
    const { args = {}, node } = type;
    const isBare =
      type.type === 'OBJECT' && Object.keys(args).every((key) => HARMLESS.includes(key));
    const member =
      isBare && args.$ !== node.source && isDictionary(args.$) && this.document.members.get(args.$);
    return member ? this.schemaOf(member.node) : undefined;
  }

  private annotationsOf(type: Alternative): JsonSchema {
    const { args = {} } = type;
    const text = (arg: unknown): unknown => (typeof arg === 'string' ? arg : undefined);
    const hasMeta = isDictionary(args.meta) && isDeepJson(args.meta, MAX_DEPTH);
    const { [API_NOTES]: apiNotes, ...meta } = hasMeta
      ? (args.meta as JsonSchema)
      : ({} as JsonSchema);
    const isForApi = this.document.base === COMPONENTS && isDictionary(apiNotes);
    // An output has been filled already, and Fastify's serializer cannot join two branches' defaults.
    const showsDefault =
      this.io !== 'output' && !this.options.strict && isDeepJson(args.default, MAX_DEPTH);
    return defined({
      title: text(args.title),
      description: text(args.description),
      default: showsDefault ? args.default : undefined,
      ...(isForApi && apiNotesFor(this.target, apiNotes)),
      ...meta,
    });
  }

  /** A strict schema may have nothing beside a `$ref`, and no `allOf`. */
  private withNotes(schema: JsonSchema, notes: JsonSchema): JsonSchema {
    const isBarred = this.options.strict && schema.$ref !== undefined && !isEmpty(notes);
    return beside(isBarred ? { anyOf: [schema] } : schema, notes, this.target);
  }

  private write(node: Node): Written {
    const { target } = this;
    const { qualifier, alternatives } = node;
    // JSON has no `undefined` for that one to refuse.
    const validator = roleOf(node.validator) === 'absence' ? undefined : node.validator;
    const before = this.parts++;
    this.open.add(node);
    if (validator) this.leaveOutValidator(node);

    const isAlone =
      alternatives.filter(({ type }) => type !== 'UNDEFINED' && type !== 'NULL').length <= 1;
    const notes = alternatives.map((type) => this.annotationsOf(type));
    // A default is that of the whole typeset, and Ajv applies none that stands in a branch.
    const branches = alternatives.map((type, i) =>
      this.withNotes(
        this.referenceFor(type) ?? typeSchema(type, this),
        isAlone ? {} : defined({ ...notes[i], default: undefined }),
      ),
    );
    if (qualifier === TRUTHY) branches.push({ enum: [null, false, 0, ''] });
    else if (qualifier !== REQUIRED) branches.push(nullOnly(target));
    const annotations = isAlone
      ? Object.assign({}, ...notes)
      : defined({ default: notes.find((note) => 'default' in note)?.default });
    const schema = this.withNotes(unionOn(this.io, branches, target), annotations);

    this.open.delete(node);
    const written = { schema, parts: this.parts - before };
    this.written.set(node, written);
    return written;
  }
}

/** The definition that a root only refers to, if it does, with the root's own notes. */
function spelledOut(root: JsonSchema, definitions: Record<string, JsonSchema>): JsonSchema {
  const { $ref, anyOf: branches, ...notes } = root;
  const reference =
    $ref ?? ((branches as JsonSchema[])?.length === 1 && (branches as JsonSchema[])[0].$ref);
  if (typeof reference !== 'string') return root;
  return { ...spelledOut(definitions[reference.split('/')[2]], definitions), ...notes };
}

/** A whole JSON Schema document, with its own definitions. */
export function documentOf(typeset: unknown, given: Settings): JsonSchema {
  const settings = { ...given, mergesShapes: given.io !== undefined || given.isForTools };
  const { target, strict } = settings;
  const container = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const document = new Document(typeset, settings, `#/${container}/`);
  const [written, definitions] = document.write(() => {
    const writer = SchemaWriter.of(document);
    const root = writer.schemaOf(document.root);
    return strict ? root : beside(root, rootKeywords(document.root, root, writer), target);
  });
  const schema = strict ? spelledOut(written, definitions) : written;
  if (strict && schema.type !== 'object')
    SchemaWriter.of(document).notStrict([], 'anything but one object');
  const whole = beside(schema, isEmpty(definitions) ? {} : { [container]: definitions }, target);
  return target === 'openapi-3.0' ? whole : { $schema: META_SCHEMAS[target], ...whole };
}
