import { type Format, FORMATS } from '../../predicate/format/formats';
import { getOwn } from '../../predicate/objects';
import type { Args, CustomType, Options } from './Typeset';
import { unknownName } from './TypesetFault';

const BUILT_IN_FORMATS = /*#__PURE__*/ new Map<string, Format>(
  /*#__PURE__*/ Object.entries(FORMATS),
);

export function formatOf(args: Args, options: Options): Format {
  const name = args.format;
  const format =
    typeof name === 'string' && (getOwn(options.formats, name) ?? BUILT_IN_FORMATS.get(name));
  if (typeof format === 'function') return format;
  throw unknownName(args, 'format', 'a built-in format or in options.formats');
}

export function customTypeOf(args: Args, options: Options): CustomType {
  const type = getOwn(options.types, args.name as string);
  if (typeof type === 'function') return type;
  throw unknownName(args, 'name', 'in options.types');
}
