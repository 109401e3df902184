import type { JsonSchema, Target } from '../dialect';

export const never = (): JsonSchema => ({ not: {} });

export const isEmpty = (schema: unknown): boolean => Object.keys(schema as object).length === 0;
const isNever = (schema: JsonSchema): boolean => schema.not !== undefined && isEmpty(schema.not);

export function enumOf(values: readonly unknown[], target: Target): JsonSchema {
  const unique = [...new Map(values.map((value) => [sortedJson(value), value])).values()];
  if (unique.length === 0) return never();
  return unique.length === 1 && target !== 'openapi-3.0' ? { const: unique[0] } : { enum: unique };
}

function sortedJson(value: unknown): string {
  const sort = (_key: string, part: unknown): unknown =>
    typeof part !== 'object' || part === null || Array.isArray(part)
      ? part
      : Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(value, sort);
}

export function nullOnly(target: Target): JsonSchema {
  return target === 'openapi-3.0' ? { enum: [null] } : { type: 'null' };
}

function isNullOnly(schema: JsonSchema, target: Target): boolean {
  return (
    JSON.stringify(Object.keys(schema).length === 1 && (schema.type ?? schema.enum)) ===
    JSON.stringify(Object.values(nullOnly(target))[0])
  );
}

/** The same schema with `null` let in, if that can be said in place. */
function nullable(schema: JsonSchema, target: Target): JsonSchema | undefined {
  if (typeof schema.type !== 'string' || schema.type === 'null' || schema.not || schema.anyOf)
    return undefined;
  const { const: only, ...others } = schema;
  const values = 'const' in schema ? [only] : (schema.enum as unknown[] | undefined);
  return {
    ...others,
    ...(target === 'openapi-3.0' ? { nullable: true } : { type: [schema.type, 'null'] }),
    ...(values && { enum: [...new Set([...values, null])] }),
  };
}

export function anyOf(schemas: readonly JsonSchema[], target: Target): JsonSchema {
  const branches = schemas.filter((schema) => !isNever(schema));
  if (branches.some(isEmpty)) return {};
  if (branches.length <= 1) return branches[0] ?? never();
  const others = branches.filter((schema) => !isNullOnly(schema, target));
  return (others.length === 1 && nullable(others[0], target)) || { anyOf: branches };
}

export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = schemas.filter((schema) => !isEmpty(schema));
  return branches.length > 1 ? { allOf: branches } : (branches[0] ?? {});
}

const SCALARS: readonly unknown[] = ['string', 'number', 'integer', 'boolean'];

/** One schema for scalars of one type, unless their keywords conflict. Of two lengths, the tighter holds. */
export function flatten(schemas: readonly JsonSchema[]): JsonSchema | undefined {
  const branches = schemas.filter((schema) => !isEmpty(schema));
  const flat = new Map<string, unknown>();
  for (const schema of branches) {
    const isScalar = [schema.type].flat().some((type) => SCALARS.includes(type));
    if (!isScalar || schema.nullable !== branches[0].nullable) return undefined;
    for (const [keyword, value] of Object.entries(schema)) {
      const known = flat.get(keyword);
      if (known === undefined || sortedJson(known) === sortedJson(value)) flat.set(keyword, value);
      else if (keyword === 'minLength' || keyword === 'maxLength') {
        const tighter = keyword === 'minLength' ? Math.max : Math.min;
        flat.set(keyword, tighter(known as number, value as number));
      } else return undefined;
    }
  }
  // These are two spellings of one keyword.
  return flat.has('const') && flat.has('enum') ? undefined : Object.fromEntries(flat);
}

export function not(schema: JsonSchema): JsonSchema {
  return isNever(schema) ? {} : { not: schema };
}

/** Adds keywords. Before draft 2020-12, those beside a `$ref` would be ignored. */
export function beside(schema: JsonSchema, keywords: JsonSchema, target: Target): JsonSchema {
  if (isEmpty(keywords)) return schema;
  const isShadowing = schema.$ref !== undefined && target !== 'draft-2020-12';
  return { ...(isShadowing ? { allOf: [schema] } : schema), ...keywords };
}

/** Drops the keywords that are undefined. */
export function defined(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
