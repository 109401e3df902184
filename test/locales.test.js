const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const rtv = require('rtv-ts');
const locales = require('rtv-ts/locales');
const { tryRead } = require('rtv-ts/read');

const { ANY, ANY_OF, ARRAY, BIGINT, BOOLEAN, DATE, FILE, FINITE, HASH_MAP, INT } = rtv;
const { LITERAL, NOT, OBJECT, SAME_AS, STRING, issues } = rtv;
const { de, en, es, fr, pt } = locales;

const checked = (value, typeset, options) => (messages) =>
  issues(value, typeset, { ...options, messages }).at(-1);
const typed = (text, typeset, options) => (messages) =>
  tryRead({ field: text }, { field: typeset }, { convert: true, ...options, messages }).issues[0];
const file = (size) => new File([new Uint8Array(size)], 'a.txt', { type: 'text/plain' });
const day = Date.UTC(2030, 0, 2);
const same = [SAME_AS, { name: 'password' }];

const CASES = [
  ['This field is required', checked({}, { name: STRING })],
  ['This field is required', checked('', STRING)],
  ['Enter text', checked(1, STRING)],
  ['Enter a number', typed('many', FINITE)],
  ['Choose yes or no', typed('perhaps', BOOLEAN)],
  ['Choose a file', checked('a.txt', FILE)],
  ['Enter a valid date', checked(new Date(NaN), [DATE, { valid: true }])],
  ['Enter at least 8 characters', checked('a', [STRING, { min: 8 }])],
  ['Enter at most 1 character', checked('ab', [STRING, { max: 1 }])],
  ['Choose at least 1 item', checked([], [ARRAY, { min: 1 }])],
  ['Choose at most 2 items', checked([1, 2, 3], [ARRAY, { max: 2 }])],
  ['Add at least 2 entries', checked({}, [HASH_MAP, { min: 2 }])],
  ['Add at most 1 entry', checked({ a: 1, b: 2 }, [HASH_MAP, { max: 1 }])],
  ['Choose a file of at least 1.03 kB', checked(file(1), [FILE, { min: 1024 }])],
  ['Choose a file of at most 1.04 MB', checked(file(2e6), [FILE, { max: 2 ** 20 }])],
  ['Choose a file of at most 500 B', checked(file(501), [FILE, { max: 500 }])],
  ['Enter a date on or after 2030-01-02', typed('2020-01-01', [DATE, { min: day }])],
  [
    'Enter a date on or before 2030-01-02 01:30 UTC',
    typed('2040-01-01', [DATE, { max: day + 54e5 }]),
  ],
  ['Enter 18 or more', typed('9', [INT, { min: 18 }])],
  ['Enter 9007199254740993 or less', checked(2n ** 60n, [BIGINT, { max: 2n ** 53n + 1n }])],
  ['Enter 9007199254740993 or less', typed(`${2n ** 60n}`, [BIGINT, { max: 2n ** 53n + 1n }])],
  ['Enter a number greater than 0', checked(0, [FINITE, { gt: 0 }])],
  ['Enter a number less than 1.5', checked(2, [FINITE, { lt: 1.5 }])],
  ['Enter a multiple of 5', checked(7, [INT, { multipleOf: 5 }])],
  ['Choose one of: S, M', checked('L', [STRING, { oneOf: ['S', 'M'] }])],
  ['Choose one of: 1, 2', checked(3n, [BIGINT, { oneOf: [1n, 2n] }])],
  ['Choose one of the options', checked('z', [STRING, { oneOf: [...'abcdefg'] }])],
  ['The value must be DELETE', checked('no', [LITERAL, { oneOf: ['DELETE'] }])],
  ['Check this box to continue', checked(false, [LITERAL, { oneOf: [true] }])],
  ['This entry is already in the list', checked([1, 1], [ARRAY, { unique: true }])],
  ['The values do not match', checked({ a: 'x', b: 'y' }, { a: same, b: same })],
  ['Enter a valid email address', checked('ada', [STRING, { format: 'email' }])],
  ['Enter a valid web address', checked('ada', [STRING, { format: 'url' }])],
  ['Enter this in the required format', checked('!', [STRING, { format: 'base64' }])],
  ['Enter this in the required format', checked('a', [STRING, { exp: '^\\d+$' }])],
  ['Include “@”', checked('a', [STRING, { partial: '@' }])],
  [
    'Choose a file of type PDF, image/*',
    checked(file(1), [FILE, { mime: ['application/pdf', 'image/*'] }]),
  ],
  ['This name is not allowed', checked({ a: 1 }, [HASH_MAP, { keyExp: '^\\d+$' }])],
  ['This field is not expected', checked({ a: 1, b: 2 }, [OBJECT, { $: { a: INT }, exact: true }])],
  ['Enter a valid value', checked(true, [INT, STRING])],
  ['Enter a valid value', checked(1, [INT, () => false])],
  [
    'This value can be read in more than one way',
    checked(1, [ANY_OF, { $: [INT, ANY], exclusive: true }]),
  ],
  ['This value is not allowed', checked(1, [NOT, { $: INT }])],
  [
    'This value is too complex',
    (messages) => {
      const node = {};
      node.next = node;
      return checked({ next: { next: { next: { next: {} } } } }, node, { maxDepth: 2 })(messages);
    },
  ],
  ['There are more errors than can be shown', checked(['a', 'b'], [[INT]], { maxIssues: 1 })],
  ['Enter only one value', typed(['1', '2'], INT)],
  ['Use a point for decimals, and no commas', typed('1,5', FINITE)],
  ['This number has too many digits', typed('9007199254740993', INT)],
  ['Enter a whole number', typed('1.5', INT)],
  ['Enter the number with no separators between thousands', typed('12.000', INT)],
  ['The content of the request was not read', typed(new Response(''), { a: INT })],
  [
    'The value was not ready',
    (messages) => tryRead(Promise.resolve(), { a: INT }, { messages }).issues[0],
  ],
  ['Add exactly 2 entries', checked({}, [HASH_MAP, { length: 2 }])],
  ['Enter the date as YYYY-MM-DD', typed('1/2/2030', DATE)],
  ['This date does not exist', typed('2030-02-30', DATE)],
  ['Include a time zone', typed('2030-01-02T10:00', DATE)],
  [
    'This time does not exist, because the clocks go forward',
    typed('2024-03-31T02:30', DATE, { timeZone: 'Europe/Berlin' }),
  ],
];

test.each(CASES)('en says: %s', (words, issueWith) => {
  expect(issueWith(en).message).toBe(words);
});

test('the cases have every code, measure and cause', () => {
  const found = CASES.map(([, issueWith]) => issueWith());
  const seen = (pick) => new Set(found.map(pick).filter(Boolean));
  const named = (path, pattern) =>
    new Set(readFileSync(join(__dirname, '../src', path), 'utf8').match(pattern));
  expect(seen(({ code }) => code)).toEqual(named('typeset/syntax/Issue.ts', /(?<=\| ')\w+/g));
  expect(seen(({ params }) => params?.cause)).toEqual(
    named('read/input/causes.ts', /(?<=^ {2})\w+(?=: ')/gm),
  );
  expect(seen(({ params }) => params?.measure)).toEqual(
    new Set(['characters', 'items', 'keys', 'bytes', 'number', 'date']),
  );
});

describe.each(['de', 'en', 'es', 'fr', 'ja', 'pt', 'zh'])('%s', (name) => {
  const messages = locales[name];

  test('words every case, keeps its figures, and tells apart what English does', () => {
    const all = CASES.map(([english, issueWith]) => {
      const words = messages(issueWith());
      expect(issueWith(messages).message).toBe(words);
      expect(words).not.toMatch(/undefined|NaN|\[object|[\\^$]/);
      expect(words === english).toBe(name === 'en');
      for (const digits of english.match(/\d+/g) ?? []) expect(words).toContain(digits);
      return words;
    });
    expect(new Set(all).size).toBe(new Set(CASES.map(([english]) => english)).size);
  });

  test("keeps the user's own words", () => {
    const taken = () => {
      throw new Error('Taken');
    };
    expect(messages(checked('ada', [STRING, taken])())).toBeUndefined();
    expect(checked('a', [STRING, { min: 2, message: 'Longer' }])(messages).message).toBe('Longer');
  });

  test('bundles no other language', () => {
    const [{ text }] = buildSync({
      stdin: { contents: `export { ${name} } from 'rtv-ts/locales';`, resolveDir: __dirname },
      bundle: true,
      charset: 'utf8',
      format: 'esm',
      write: false,
    }).outputFiles;
    const [missing] = issues(undefined, STRING);
    expect(Object.keys(locales).filter((one) => text.includes(locales[one](missing)))).toEqual([
      name,
    ]);
  });
});

test.each([
  [en, '0 items', '1 item', '2 items'],
  [de, '0 Elemente', '1 Element', '2 Elemente'],
  [es, '0 elementos', '1 elemento', '2 elementos'],
  [fr, '0 élément', '1 élément', '2 éléments'],
  [pt, '0 itens', '1 item', '2 itens'],
])('%p has the right plurals', (messages, ...endings) => {
  const ending = (max) => checked([1, 2, 3], [ARRAY, { max }])(messages).message.match(/\d.*/)[0];
  expect([0, 1, 2].map(ending)).toEqual(endings);
});

test('a size has the local decimal mark, and a number the point that it must be typed with', () => {
  expect(checked(file(2000), [FILE, { max: 1500 }])(de).message).toContain('1,5 kB');
  expect(checked(2, [FINITE, { max: 1.5 }])(de).message).toContain('1.5');
});
