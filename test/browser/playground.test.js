const { rmSync } = require('node:fs');
const { serve } = require('../../playground/serve');
const { scratch } = require('../support/project');
const { launch } = require('./chromium');

let folder, server, browser, context, page, errors;

beforeAll(async () => {
  folder = scratch();
  server = await serve(0, folder);
  browser = await launch();
  context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(folder, { recursive: true, force: true });
});

const settled = () => page.waitForSelector('body[aria-busy=false]');

async function open(url) {
  await page?.close();
  page = await context.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  await settled();
}

beforeEach(() => ((errors = []), open(server.url)));
afterEach(() => expect(errors).toEqual([]));

/** Replaces each editor's text, as a paste would. What is no string is written as JSON. */
async function enter(texts) {
  for (const [id, text] of Object.entries(texts)) {
    await page.click(`#${id} .cm-content`);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(typeof text === 'string' ? text : JSON.stringify(text));
  }
  await settled();
}

async function choose(id, option) {
  await page.selectOption(`#${id}`, option);
  await settled();
}

const textsOf = (selector) => page.locator(selector).allTextContents();
const textIn = async (id) => (await textsOf(`#${id} .cm-line`)).join('\n');
const marksIn = (id) => textsOf(`#${id} .cm-lintRange`);

test('it opens on an example, and marks each issue where it stands', async () => {
  expect(await marksIn('value')).toEqual(['0', '"ada at example.com"', '7']);
  expect(await textsOf('#issues li')).toContain('rank expected an integer of at least 1');
  await page.click('#issues li:nth-child(2) button');
  expect(await page.evaluate(() => String(getSelection()))).toBe('"ada at example.com"');
});

test('a valid value shows its read output, type and JSON Schema', async () => {
  await enter({
    schema: { n: ['INT', { default: 2 }], at: 'DATE' },
    value: { at: '2024-02-29', x: 1 },
  });
  await choose('action', 'convert');
  expect([await marksIn('value'), await textsOf('#issues li')]).toEqual([
    [],
    ['The value is valid.'],
  ]);
  expect(await textIn('output')).toMatch(
    /^\{\s+"n": 2,\s+"at": new Date\("2024-02-29T00:00:00.000Z"\)\s+\}$/,
  );
  expect(await textIn('type')).toBe('type Value = { n: number; at: Date };');
  expect(await textIn('translation')).toContain('"format": "date-time"');

  await choose('action', 'check');
  expect(await marksIn('value')).toEqual(['{', '"2024-02-29"']);
  expect(await textIn('translation')).toContain('Cannot export the type DATE');
});

test.each([
  ['the last of a repeated key', { a: 'INT' }, '{"a":"x","a":"y"}', ['"y"']],
  ['an escaped key', { 'é/': 'INT' }, '{"\\u00e9\\/":true}', ['true']],
  ['an item after wide characters', [['STRING']], '["😀",[1],"b"]', ['[']],
  ['the object that lacks a key', { a: { b: 'INT' } }, '{"b":1,"a":{}}', ['"a":{']],
  ['an unexpected key', ['OBJECT', { $: {}, exact: true }], '{"a":1}', ['"a"']],
  ['a key that is a path', { a: { b: [['INT']] } }, '{"a.b[0]":"x"}', ['"x"']],
  ['where the text stops being JSON', '"ANY"', '{"a":1,}', ['}']],
])('it marks %s', async (_name, schema, value, marks) => {
  await choose('action', 'convert');
  await enter({ schema, value });
  expect(await marksIn('value')).toEqual(marks);
});

test('lint findings are marked in the typeset, and an invalid one checks nothing', async () => {
  await enter({ schema: { a: ['STRING', { minLength: 2 }], type: 'STRNG' } });
  expect(await marksIn('schema')).toEqual(['"minLength"', '"STRNG"']);
  expect(await textsOf('#issues li')).toEqual(['Not checked.']);
});

test('a pasted JSON Schema is imported, or marked where it cannot be', async () => {
  await enter({ schema: { type: 'array', items: { type: 'integer' } }, value: [1, 'a'] });
  expect([await textsOf('#schema-title'), await marksIn('value')]).toEqual([
    ['JSON Schema'],
    ['"a"'],
  ]);
  expect(JSON.parse(await textIn('translation'))).toEqual(['ARRAY', { $: 'INT' }]);
  await enter({ schema: { type: 'array', minItems: 'two' } });
  expect(await marksIn('schema')).toEqual(['"two"']);
});

test('every example gives a type, and only the one about lint has findings', async () => {
  const names = await textsOf('#example option:not([hidden])');
  expect(names.length).toBeGreaterThan(3);
  for (const name of names) {
    await choose('example', name);
    expect(await textIn('type')).toMatch(/^type Value =/);
    expect((await marksIn('schema')).length > 0).toBe(name.includes('lint'));
  }
});

test('a link brings back everything, and typed markup stays text', async () => {
  const markup = '<img src=x onerror="window.ran=1"></script>😀';
  const schema = { [markup]: ['INT', { message: markup, [markup]: 1 }] };
  await enter({ schema, value: { [markup]: 'é' } });
  await choose('action', 'read');
  await page.click('#share');
  await page.waitForSelector('#notice:has-text("Link copied")');

  await open(await page.evaluate(() => navigator.clipboard.readText()));
  expect([JSON.parse(await textIn('schema')), await page.inputValue('#action')]).toEqual([
    schema,
    'read',
  ]);
  expect(await textsOf('#issues li')).toEqual([`${markup} ${markup}`]);
  await page.hover('#value .cm-lintRange');
  expect(await page.textContent('.cm-tooltip .cm-diagnosticText')).toBe(`${markup}: ${markup}`);
  expect([await page.locator('img[src=x]').count(), await page.evaluate(() => window.ran)]).toEqual(
    [0, undefined],
  );
});

test('a damaged link says so', async () => {
  await open(`${server.url}#eyJzY2hlbWEiOi`);
  expect(await page.textContent('#notice')).toContain('damaged');
});

test('a regex that never ends is stopped, and the page goes on', async () => {
  await enter({ schema: ['STRING', { exp: '^(a+)+\\1$' }], value: `"${'a'.repeat(80)}!"` });
  expect(await page.textContent('#notice')).toContain('was stopped');
  await enter({ value: '"aa"' });
  expect(await textsOf('#issues li')).toEqual(['The value is valid.']);
});
