import { parse, parseExpression, type ParserOptions } from '@babel/parser';
import type { Node } from '@babel/types';
import type { Range } from '../Places';

/** A part of a script that the page cannot take. */
export class ScriptFault extends Error {
  constructor(
    readonly range: Range,
    message: string,
  ) {
    super(message);
  }
}

export const rangeOf = ({ start, end }: Node): Range => ({ from: start ?? 0, to: end ?? 0 });

export const isFunction = ({ type }: Node): boolean => /Function|^ObjectMethod$/.test(type);

type ParseError = SyntaxError & { readonly pos: number };

const OPTIONS: ParserOptions = { sourceType: 'module', plugins: ['typescript'] };

function faultOf({ message, pos }: ParseError, source: string): ScriptFault {
  const end = source.trimEnd().length;
  const from = Math.max(0, Math.min(pos, end - 1));
  const reason = pos >= end ? 'it ends too soon' : message.replace(/\.? \(\d+:\d+\)$/, '');
  return new ScriptFault({ from, to: from + 1 }, `this does not parse: ${reason}`);
}

/** The statements of a script, or its one expression. As a statement, `{ id: INT }` would be a block. */
export function statementsOf(source: string): readonly Node[] {
  const errors: ParseError[] = [];
  const asExpression = (): Node[] => [parseExpression(source.trimEnd().replace(/;$/, ''), OPTIONS)];
  const asProgram = (): Node[] => parse(source, OPTIONS).program.body;
  for (const attempt of [asExpression, asProgram]) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      errors.push(error as ParseError);
    }
  }
  // The attempt that got further is the one that was meant.
  throw faultOf(errors[0].pos >= errors[1].pos ? errors[0] : errors[1], source);
}
