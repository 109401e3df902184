import { isStandardSchema } from '../../predicate/standardSchema';
import { isDictionary } from '../../typeset/syntax/parts';
import { glimpse } from '../../typeset/syntax/print';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { TypesetLike } from '../../typeset/syntax/Typeset';
import type { Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { COMPONENTS, Document } from './Document';
import { assertOneOf, type ExportOptions, settingsOf } from './options';
import { Writer } from './Writer';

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

/** What a bare `SCOPE` or `REF` leads to, so that a recursive member refers to its own name. */
function bodyOf(node: Node): Node {
  const { qualifier, validator, alternatives } = node;
  const [{ type, args = {}, item }] = alternatives;
  const isLink = (type === 'SCOPE' || type === 'REF') && alternatives.length === 1;
  const isBare = Object.keys(args).every((key) => ['$', '$defs', 'name'].includes(key));
  return isLink && isBare && qualifier === REQUIRED && !validator ? bodyOf(item as Node) : node;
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
  const { members } = document;
  const entries = document.root.alternatives[0].props.map(([name, node]) => {
    const body = bodyOf(node);
    const member = members.get(body) ?? { name, node: body };
    members.set(body, member);
    // A type's name has no identity: not every `STRING` is the member that is one.
    if (typeof node.source !== 'string') members.set(node.source, member);
    return [name, member] as const;
  });

  const [, schemas] = document.write(() => {
    const writer = Writer.of(document);
    // The members take their names before any other definition can.
    for (const [name, member] of entries) {
      const reference = writer.referTo(member.node, member.name);
      if (name !== member.name) document.define(name).schema = reference;
    }
    return {};
  });
  return schemas as Record<Name, JsonSchema>;
}
