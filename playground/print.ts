import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import type { Typeset } from 'rtv-ts';
import { toModule } from 'rtv-ts/codegen';

/** Laying out a longer text takes seconds, so it is shown as it is. */
const MAX_FORMATTED = 50_000;

async function laidOut(code: string, parser: 'json' | 'babel-ts'): Promise<string> {
  if (code.length > MAX_FORMATTED) return code;
  const plugins = [babel, estree];
  return (await format(code, { parser, plugins, printWidth: 36, singleQuote: true })).trimEnd();
}

export const asComment = (text: string): string => text.replace(/^/gm, '// ');

export const printJson = (value: unknown): Promise<string> =>
  laidOut(JSON.stringify(value), 'json');

/** The type of the values that pass, taken from the declaration of a generated guard. */
export function printType(typeset: Typeset): Promise<string> {
  const { types } = toModule({ guard: typeset });
  const declarations = types
    .replace(/^export declare function guard\(value: unknown\): value is /m, 'type Value = ')
    .replace(/^export \{\};$/m, '');
  return laidOut(declarations, 'babel-ts');
}

/** What a read made, as JavaScript, since a date, a set or a bigint is no JSON. */
export function printOutput(value: unknown, indent = ''): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof Set) return `new Set(${printOutput([...value], indent)})`;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, member]) =>
      inner + (isList ? '' : `${JSON.stringify(key)}: `) + printOutput(member, inner),
  );
  const [open, close] = isList ? '[]' : '{}';
  return lines.length === 0 ? open + close : `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}
