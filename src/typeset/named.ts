import { type Format, FORMATS } from '../format/formats';
import { getOwn } from '../validation/objects';
import type { CustomType, Options } from './Options';
import { glimpse, TypesetFault } from './TypesetFault';

export function formatNamed(name: unknown, options: Options): Format {
  const format =
    typeof name === 'string' && (getOwn(options.formats, name) ?? getOwn<Format>(FORMATS, name));
  if (typeof format === 'function') return format;
  throw new TypesetFault(`${glimpse(name)} is no built-in format, nor in options.formats`, [
    'format',
  ]);
}

export function customTypeNamed(name: string, options: Options): CustomType {
  const type = getOwn(options.types, name);
  if (typeof type === 'function') return type;
  throw new TypesetFault(`${glimpse(name)} is not in options.types`, ['name']);
}
