import { isStandardSchema } from '../../predicate/standardSchema';
import { isDictionary } from '../../typeset/syntax/parts';
import { glimpse } from '../../typeset/syntax/print';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { TypesetLike } from '../../typeset/syntax/Typeset';
import type { Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { isNamed } from '../notes';
import { groupsOfCopies } from './copies';
import { COMPONENTS, Document, type Member } from './Document';
import { assertOneOf, type ExportOptions, settingsOf } from './options';
import { SchemaWriter } from './SchemaWriter';

export interface ToOpenApiOptions extends ExportOptions {
  /** Default: `'3.1'`. */
  version?: '3.0' | '3.1';
}

function assertMembers(typesets: unknown): void {
  const refuse = (reason: string): never => {
    throw new Error(`Invalid argument for toOpenApi: ${reason}`);
  };
  if (!isDictionary(typesets) || isStandardSchema(typesets))
    refuse('expected an object of typesets by name');
  for (const [name, typeset] of Object.entries(typesets as object)) {
    if (!/^[\w.-]+$/.test(name) || name === '__proto__')
      refuse(`${glimpse(name)} is no component name, which has letters, digits, ".", "-" and "_"`);
    if (!typeset) refuse(`${glimpse(name)} has no typeset`);
  }
}

/** The node that a bare `SCOPE` or `REF` hands its value to. */
function linkedBy({ qualifier, validator, alternatives }: Node): Node | undefined {
  const [{ type, args = {}, item }, other] = alternatives;
  const isLink = (type === 'SCOPE' || type === 'REF') && !other;
  const isBare = Object.keys(args).every((key) => ['$', '$defs', 'name'].includes(key));
  return isLink && isBare && qualifier === REQUIRED && !validator ? item : undefined;
}

/** Follows links for as long as `leadsOn` allows, so that a recursive member refers to its own name. */
function bodyOf(node: Node, leadsOn: (next: Node) => boolean): Node {
  const next = linkedBy(node);
  return next && leadsOn(next) ? bodyOf(next, leadsOn) : node;
}

/** Has each member stand for the definitions, in the others, that are copies of it. */
function registerMembers({ root, nodes, members }: Document): (readonly [string, Member])[] {
  const { props } = root.alternatives[0];
  const names = new Map<Node, string>();
  for (const node of nodes) if (node.name !== undefined) names.set(node, node.name);
  const heads = props.map(([name, node]) => bodyOf(node, (next) => (next.name ?? name) === name));
  heads.forEach((head, i) => names.has(head) || names.set(head, props[i][0]));
  const isHead = new Set(heads);
  const groups = groupsOfCopies(names);
  const groupOf = new Map(groups.flatMap((group) => group.map((node) => [node, group] as const)));
  const isMember = (node: Node): boolean => !!groupOf.get(node)?.some((each) => isHead.has(each));

  const entries = props.map(([name, node], i) => {
    const body = bodyOf(heads[i], (next) => !isMember(next));
    const member = members.get(body) ?? { name, node: body };
    for (const copy of [body, ...(groupOf.get(heads[i]) ?? [])]) members.set(copy, member);
    // A type's name has no identity: not every `STRING` is the member that is one.
    if (typeof node.source !== 'string') members.set(node.source, member);
    return [name, member] as const;
  });
  for (const group of groups.filter((each) => each.length > 1 && isNamed(each[0]))) {
    const member = { name: group[0].name as string, node: group[0] };
    for (const copy of group) if (!members.has(copy)) members.set(copy, member);
  }
  return entries;
}

/**
 * The `components.schemas` of an OpenAPI document. A member that is used inside another becomes a `$ref`.
 * @example const document = { openapi: '3.1.0', info, components: { schemas: toOpenApi({ User, Team }) } };
 */
export function toOpenApi<Name extends string>(
  typesets: Readonly<Record<Name, TypesetLike>>,
  options?: ToOpenApiOptions,
): Record<Name, JsonSchema> & Record<string, JsonSchema> {
  assertMembers(typesets);
  assertOneOf('version', options?.version, ['3.1', '3.0']);
  const target = options?.version === '3.0' ? 'openapi-3.0' : 'draft-2020-12';
  const document = new Document({ ...typesets }, settingsOf({ ...options, target }), COMPONENTS);
  const entries = registerMembers(document);

  const [, schemas] = document.write(() => {
    const writer = SchemaWriter.of(document);
    // The members take their names before any other definition can.
    for (const [name, member] of entries) {
      const reference = writer.referTo(member.node, member.name);
      if (name !== member.name) document.define(name).schema = reference;
    }
    return {};
  });
  return schemas as Record<Name, JsonSchema>;
}
