import { dateTimePattern } from '../predicate/format/patterns';
import { isPlainObject } from '../predicate/objects';
import { allOf, bounded, typed } from '../typeset/syntax/build';
import { glimpse, type Path } from '../typeset/syntax/print';
import type { Args, TypeName, Typeset } from '../typeset/syntax/Typeset';
import { invalidTemplate, type Translator } from './Translator';

/** `params` is undefined for a matcher written as a bare string. `path` ends in its name. */
type Matcher = (params: unknown, path: Path, translator: Translator) => Typeset;

function named(params: unknown, path: Path, known: readonly string[]): Args {
  if (params === undefined) return {};
  if (!isPlainObject(params))
    invalidTemplate(path, `${path.at(-1)} takes named parameters, not ${glimpse(params)}`);
  const unknown = Object.keys(params).find((key) => !known.includes(key));
  if (unknown !== undefined)
    invalidTemplate([...path, unknown], `${path.at(-1)} has no parameter ${glimpse(unknown)}`);
  return params;
}

function numbers(
  params: Args,
  path: Path,
  keys: readonly string[],
  least = -Infinity,
): (number | undefined)[] {
  return keys.map((key) => {
    const value = params[key] as number | undefined;
    if (value === undefined || (Number.isFinite(value) && value >= least)) return value;
    return invalidTemplate(
      [...path, key],
      `${key} must be a number${least === 0 ? ' of at least 0' : ''}, not ${glimpse(value)}`,
    );
  });
}

const plain =
  (make: () => Typeset): Matcher =>
  (params, path) => (named(params, path, []), make());

function templates(params: unknown, path: Path, translator: Translator): Typeset[] {
  if (!Array.isArray(params)) invalidTemplate(path, `${path.at(-1)} takes a list of templates`);
  return Array.from(params, (template, i) => translator.template(template, [...path, i]));
}

const LENGTHS = ['$length', '$minlength', '$maxlength'];

const array: Matcher = (params, path, translator) => {
  const known = [...LENGTHS, '$each'];
  const isNamed =
    isPlainObject(params) &&
    (Object.keys(params).length === 0 || known.some((key) => Object.hasOwn(params, key)));
  if (params !== undefined && !isNamed)
    return typed('ARRAY', { $: translator.template(params, path) });
  const given = named(params, path, known);
  const [length, min, max] = numbers(given, path, LENGTHS, 0);
  const $ = '$each' in given ? translator.template(given.$each, [...path, '$each']) : undefined;
  if (min === undefined && max === undefined) return typed('ARRAY', { $, length });
  // `length` would override the other two, and the manual has all three checked.
  return allOf([
    ...(length === undefined ? [] : [typed('ARRAY', { length })]),
    bounded('ARRAY', { $, min, max }),
  ]);
};

function object(type: TypeName, params: unknown, path: Path, translator: Translator): Typeset {
  const given = named(params, path, ['$partial', '$eachElement']);
  if ('$eachElement' in given) {
    if ('$partial' in given) invalidTemplate(path, '$partial and $eachElement exclude each other');
    return typed(type, {
      $rest: translator.template(given.$eachElement, [...path, '$eachElement']),
    });
  }
  if (!('$partial' in given)) return type;
  if (!isPlainObject(given.$partial))
    invalidTemplate([...path, '$partial'], '$partial takes an object of templates');
  return typed(type, {
    $: translator.shape(given.$partial, [...path, '$partial']),
    own: true,
    exact: false,
  });
}

const uuid: Matcher = (params, path) => {
  const given = isPlainObject(params) ? named(params, path, ['$version']).$version : params;
  const numbered = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  if (given === undefined) return typed('STRING', { format: 'uuid', version: [...numbered, 15] });
  if (given !== 'F' && !numbered.includes(given as number))
    invalidTemplate(path, `${glimpse(given)} is no UUID version: use 0 to 8, or "F"`);
  return typed('STRING', { format: 'uuid', version: given === 'F' ? 15 : given });
};

export const MATCHERS: Readonly<Record<string, Matcher>> = {
  $any: /*#__PURE__*/ plain(() => 'ANY'),
  $bool: /*#__PURE__*/ plain(() => 'BOOLEAN'),
  $string: /*#__PURE__*/ plain(() => typed('STRING', { min: 0 })),
  // The format alone also takes quoted names and address literals.
  $email: /*#__PURE__*/ plain(() => typed('STRING', { format: 'email', exp: '^(?!"|.*\\]$)' })),
  $isodate: /*#__PURE__*/ plain(() => typed('STRING', { format: 'iso-date-time' })),
  $basicisodate: /*#__PURE__*/ plain(() => typed('STRING', { format: 'iso-basic-date-time' })),
  $strictisodate: /*#__PURE__*/ plain(() =>
    typed('STRING', {
      exp: dateTimePattern('-', '[Tt ]', ':'),
      message: 'expected an RFC 3339 date and time',
    }),
  ),
  $uuid: uuid,
  $int(params, path) {
    const keys = ['$min', '$max'];
    const [min, max] = numbers(named(params, path, keys), path, keys);
    return bounded('INT', { min: min && Math.ceil(min) + 0, max: max && Math.floor(max) });
  },
  $number(params, path) {
    const keys = ['$min', '$max', '$gt', '$lt'];
    const [min, max, gt, lt] = numbers(named(params, path, keys), path, keys);
    return bounded('FINITE', { min, max, gt, lt });
  },
  $array: array,
  $object: (params, path, translator) =>
    allOf([
      object('ANY_OBJECT', params, path, translator),
      typed('NOT', { $: ['ARRAY', 'FUNCTION'] }),
    ]),
  $plainobject: (params, path, translator) => object('PLAIN_OBJECT', params, path, translator),
  // A branch of the wrong type would end an `ALL_OF`, but not from within a union of its own.
  $and: (params, path, translator) =>
    typed('ALL_OF', {
      $: templates(params, path, translator).map((one) => ['ANY_OF', { $: [one] }]),
    }),
  $or: (params, path, translator) =>
    typed('ANY_OF', { $: templates(params, path, translator), blame: 'all' }),
  $val: (name, path) =>
    typeof name === 'string'
      ? typed('SAME_AS', { name })
      : invalidTemplate(path, '$val takes a name'),
};
