import { required } from '../helpers/required';
import { getOwn, isPlainObject } from '../predicate/objects';
import { ownIfNeeded, typed } from '../typeset/syntax/build';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import { glimpse, type Path } from '../typeset/syntax/print';
import type { Options, Shape, Typeset } from '../typeset/syntax/Typeset';
import { MATCHERS } from './matchers';
import { invalidTemplate, type Translator } from './Translator';

// A level of a template can take three of a typeset, and the result must stay within the limit.
const MAX_NESTING = /*#__PURE__*/ Math.floor(MAX_DEPTH / 3);

const isMatcherName = (text: string): boolean => text[0] === '$' && text[1] !== '$';
const unescape = (text: string): string => (text.startsWith('$$') ? text.slice(1) : text);

/**
 * The typeset for a wysiwyv template: data that must match exactly, with `$matchers` where it may
 * vary. A matcher of your own is a `CUSTOM` type in `options.types`, and gets `args.params`.
 * @example verify(body, fromTemplate({ id: '$uuid', status: 'open' }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function fromTemplate(template: unknown, options?: Pick<Options, 'types'>): Typeset {
  const customName = (name: string): string | undefined =>
    [name, name.slice(1)].find((each) => getOwn(options?.types, each));

  function matcher(name: string, params: unknown, path: Path): Typeset {
    const custom =
      getOwn(options?.types, name) || !Object.hasOwn(MATCHERS, name) ? customName(name) : undefined;
    if (custom !== undefined) return typed('CUSTOM', { name: custom, params });
    const builtIn = getOwn(MATCHERS, name);
    if (builtIn) return builtIn(params, path, translator);
    return invalidTemplate(
      path,
      `${glimpse(name)} is no matcher, nor in options.types; for a literal "$", write "$$"`,
    );
  }

  const translator: Translator = {
    shape(templates, path) {
      const entries = Object.entries(templates).map(([key, member]) => {
        if (Object.hasOwn(MATCHERS, key))
          invalidTemplate([...path, key], `the matcher ${key} must be the only key of its object`);
        return [unescape(key), translator.template(member, [...path, key])];
      });
      const shape: Shape = Object.fromEntries(entries);
      if (Object.keys(shape).length < entries.length)
        invalidTemplate(path, 'it has a key both with and without "$$"');
      return required(shape) as Record<string, Typeset>;
    },

    template(part, path) {
      if (path.length > MAX_NESTING)
        invalidTemplate(path, `it nests more than ${MAX_NESTING} levels`);
      if (typeof part === 'string') {
        return isMatcherName(part)
          ? matcher(part, undefined, path)
          : typed('STRING', { oneOf: unescape(part) });
      }
      if (part === null) return 'NULL';
      if (typeof part === 'boolean' || Number.isFinite(part))
        return typed('LITERAL', { oneOf: [part] });
      if (Array.isArray(part)) {
        return typed('TUPLE', {
          $: Array.from(part, (item, i) => translator.template(item, [...path, i])),
        });
      }
      if (!isPlainObject(part)) invalidTemplate(path, `${glimpse(part)} is not JSON`);
      const [key, ...others] = Object.keys(part);
      if (others.length === 0 && isMatcherName(key ?? ''))
        return matcher(key, part[key], [...path, key]);
      const $ = translator.shape(part, path);
      return typed('OBJECT', { $, exact: true, own: ownIfNeeded($) });
    },
  };
  return translator.template(template, []);
}
