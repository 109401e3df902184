import { GRAMMAR } from '../typeset/syntax/grammar';
import type { TypeName } from '../typeset/syntax/Typeset';

const SHAPE = '$ exact own $rest $names $patterns';
const NUMBER = 'oneOf min max gt lt multipleOf';

/** The arguments of the types that ignore unknown ones, and so have no list in the grammar. */
const UNLISTED: Readonly<Partial<Record<TypeName, string>>> = {
  STRING: 'exp expFlags oneOf min max partial format version schemes codePoints rule trim case',
  SYMBOL: 'oneOf',
  ARRAY: '$ length min max unique',
  HASH_MAP: 'length min max keyExp keyFlags $values deep',
  MAP: 'length min max keyExp keyFlags $keys $values',
  SET: 'length min max $values',
  CUSTOM: 'name',
};

/** A type's own arguments. */
export function argumentsOf(type: TypeName): readonly string[] {
  const { args, kind } = GRAMMAR[type];
  if (type === 'CLASS_OBJECT') return [...argumentsOf('OBJECT'), 'ctor'];
  return args ?? (UNLISTED[type] ?? (kind === 'number' ? NUMBER : SHAPE)).split(' ');
}

export const isFlag = (name: string): boolean =>
  /^(?:exact|own|codePoints|trim|valid|deep|unique|exclusive|convert)$/.test(name);

/** Whether it is one of the arguments of every type that are text. */
export const isNote = (name: string): boolean => /^(?:title|description|brand)$/.test(name);

export const isText = (name: string): boolean =>
  isNote(name) || /^(?:\w+Flags|format|rule|name)$/.test(name);
