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

async function paste(id, text) {
  await page.click(`#${id} .cm-content`);
  await page.keyboard.press('ControlOrMeta+a');
  await (text === '' ? page.keyboard.press('Delete') : page.keyboard.insertText(text));
}

/** Replaces each editor's text, and waits for the results. What is no string is written as JSON. */
async function enter(texts) {
  for (const [id, text] of Object.entries(texts))
    await paste(id, typeof text === 'string' ? text : JSON.stringify(text));
  await settled();
}

async function choose(id, option) {
  await page.selectOption(`#${id}`, option);
  await settled();
}

const textsOf = (selector) => page.locator(selector).allTextContents();
const textIn = async (id) => (await textsOf(`#${id} .cm-line`)).join('\n');
const marksIn = (id) => textsOf(`#${id} .cm-lintRange`);

test('it opens on a form, with the output of its read beside the issues', async () => {
  expect(await textIn('output')).toContain('"email": "ada@example.com"');
  const [issues, output] = await Promise.all(
    ['#issues', '#output'].map((id) => page.locator(id).boundingBox()),
  );
  expect([output.y, output.x > issues.x]).toEqual([issues.y, true]);
});

test('it marks each issue where it stands', async () => {
  await choose('example', 'An API body');
  expect(await marksIn('value')).toEqual(['0', '"ada at example.com"', '7']);
  expect(await textsOf('#issues li')).toContain('rank expected a safe integer of at least 1');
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
    ['A read takes this value.'],
  ]);
  expect(await textIn('output')).toMatch(
    /^\{\s+"n": 2,\s+"at": new Date\("2024-02-29T00:00:00.000Z"\)\s+\}$/,
  );
  expect(await textIn('type')).toBe('type Value = {\n  n: number;\n  at: Date;\n};');
  expect(await textIn('translation')).toContain('"format": "date-time"');

  await choose('action', 'check');
  expect(await marksIn('value')).toEqual(['{', '"2024-02-29"']);
  expect(await textIn('translation')).toMatch(/type DATE at "\/at" .*, so it is left out\.\n\{/);
  expect((await textsOf('#issues li'))[0]).toContain('A read that converts text takes this value');
});

test.each([
  ['the last of a repeated key', { a: 'INT' }, '{"a":"x","a":"y"}', ['"a"', '"y"']],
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
  expect(await textsOf('#issues li')).toEqual([`${JSON.stringify(markup)} ${markup}`]);
  await page.hover('#value .cm-lintRange');
  expect(await page.textContent('.cm-tooltip .cm-diagnosticText')).toBe(
    `${JSON.stringify(markup)}: ${markup}`,
  );
  expect([await page.locator('img[src=x]').count(), await page.evaluate(() => window.ran)]).toEqual(
    [0, undefined],
  );
});

test('a damaged link says so', async () => {
  await open(`${server.url}#eyJzY2hlbWEiOi`);
  expect(await page.textContent('#notice')).toContain('damaged');
});

test('a regex that never ends is stopped, and the page goes on', async () => {
  await choose('action', 'check');
  await enter({ schema: ['STRING', { exp: '^(a+)+\\1$' }], value: `"${'a'.repeat(80)}!"` });
  expect(await page.textContent('#issues')).toContain('was stopped');
  await enter({ value: '"aa"' });
  expect(await textsOf('#issues li')).toEqual(['The value passes a check.']);
});

test('a slow check shows that its results are old, and gives way to a newer one', async () => {
  await enter({ schema: ['STRING', { exp: '^(a+)+\\1$' }], value: '"aa"' });
  await paste('value', `"${'a'.repeat(80)}!"`);
  await page.waitForFunction(() => getComputedStyle(document.getElementById('issues')).opacity < 1);
  await enter({ value: '"b"' });
  expect(await textsOf('#issues code')).toEqual(['(root)']);
});

// prettier-ignore
test.each([
  ['"ANY"', '{ a: 1 }', 'line 1 not JSON: put each key and each word in "double quotes"'],
  ['"ANY"', '[1,2', 'it ends too soon'],
  ['"ANY"', '{"a":"\\d"}', 'write a backslash twice'],
  ['"ANY"', '[1, // one\n2]', 'remove the comment'],
  [{ title: 'JSON', anyOf: [{ const: 'NULL' }, { type: 'integer' }] }, '1', 'passes a check'],
  [{ id: 'INT', type: 'string' }, '1', 'did you mean "STRING"?'],
  [{ $schema: 'http://json-schema.org/draft-04/schema#', const: 1 }, '2', 'ignores "const"'],
  ['"ANY"', '{\n"a": 1,\n}', 'line 3 not JSON: remove the last comma'],
  ['{"a":"INT","a":"STRING"}', '1', 'this key repeats'],
  [['OPTIONAL', 'INT'], '1', 'did you mean "?"'],
  [['CUSTOM', { name: 'x' }], '1', 'which only a program can give'],
  [{ a: ['STRING'] }, { a: ['x'] }, 'two pairs of brackets'],
  [{ a: ['INT', { default: 1 }] }, {}, 'Choose “a read” above'],
  [{ '': 'INT', 'a.b': 'INT' }, {}, '"" expected an integer, got nothing\n"a.b" expected'],
  [{ minimum: 3 }, '1', 'at least 3'],
  [{ properties: { a: { minlength: 3 } } }, '1', 'ignores "minlength"; did you mean "minLength"?'],
  [{ type: 'object', properties: { a: { type: 'int' } } }, '1', 'one or more of string, number, integer'],
  [{ $ref: 'https://shop.example/a.json' }, '1', 'paste it under "$defs"'],
  [{ openapi: '3.0.0', paths: {} }, '1', 'paste one of its schemas'],
  ['"ANY"', '', 'Type a value'],
])('it helps with %j and %j', async (schema, value, help) => {
  await choose('action', 'check');
  await enter({ schema, value });
  expect((await textsOf('.problems li')).join('\n')).toContain(help);
});

test('a JSON Schema keeps its heading while it does not parse, and its notes are no mistakes', async () => {
  await enter({ schema: { properties: { odd: { title: 'A', 'x-a': 1, enum: [{ odd: 1 }] } } } });
  expect(await textsOf('#findings li')).toEqual(['No mistakes found.']);
  await enter({ schema: '{ "type": "object", ' });
  expect(await textsOf('#schema-title')).toEqual(['JSON Schema']);
});

test('it completes a name, and writes a qualifier as its sign', async () => {
  await paste('schema', '');
  await page.keyboard.type('["OPTI');
  await page.click('.cm-tooltip-autocomplete li:has-text("OPTIONAL")');
  expect(await textIn('schema')).toBe('["?"]');
});

test.each([
  ['{ id: SAFE_', '{ id: SAFE_INT}'],
  ['t.obj', 't.object'],
])('Enter takes the first completion of %s', async (typed, completed) => {
  await paste('schema', '');
  await page.keyboard.type(typed);
  await page.waitForSelector('.cm-tooltip-autocomplete li[aria-selected]');
  // The editor ignores Enter for a moment after the list opens.
  await page.waitForTimeout(300);
  await page.keyboard.press('Enter');
  expect(await textIn('schema')).toBe(completed);
});

// prettier-ignore
test.each([
  '{ id: INT }',
  '{ "id": "INT", };',
  '{ id: [rtv.REQUIRED, rtv.types.INT, { min: -1 }] }',
  't.object({ id: t.int({ max: 2 * 2 ** 4 }), no: t.optional(t.bigint({ min: 1n })) })',
  "import * as b from 'rtv-ts/builder'; import { reader } from 'rtv-ts/read';\nexport const r = reader(b.object({ id: b.int() }));",
  "import rtv, { INT as Whole } from 'rtv-ts'; const { define } = rtv; export default define({ id: Whole } as const);",
  'const base = { id: INT, b: STRING }; const some = pick({ ...base }, [`id`]); type Some = Infer<typeof some>;',
  'recursive((self) => ({ id: INT, next: [OPTIONAL, ...self] }))',
  't.object({ id: t.int(), at: t.optional(t.date({ min: new Date(0) })), s: t.optional(t.string({ exp: /^a/i })) })',
  'verify(await load(), { id: INT }); // a comment',
])('it takes %s', async (schema) => {
  await choose('action', 'check');
  await enter({ schema, value: { id: 'x' } });
  expect([await textsOf('#findings li'), await marksIn('value')]).toEqual([['No mistakes found.'], ['"x"']]);
});

// prettier-ignore
test.each([
  ['{ id: ITN }', 'ITN', 'does not know ITN; did you mean "INT"?'],
  ['{ id: money }', 'money', /does not know money$/],
  ['t.strng()', 'strng', 'did you mean "string"?'],
  ['t.object({ a: t.int({ mni: 1 }) })', 't.int', 'it takes no "mni"'],
  ['t.object({ a: [STRING, { minLength: 1 }] })', 'minLength', 'did you mean "min"?'],
  ['t.string().min(3)', 'min', 'a typeset has no methods'],
  ["import { z } from 'zod'; z.string()", 'z', 'z is Zod’s'],
  ['{ a: INT b: INT }', 'b', 'does not parse'],
  ['t.object({ a: INT', 'T', 'it ends too soon'],
  ['{ a: INT, a: STRING }', 'a', 'this key repeats'],
  ["[STRING, { exp: '\\d' }]", "'\\d'", 'write a backslash twice'],
  ['t.int({ defaultFrom: () => 1 })', '() => 1', 'runs no functions: remove this one'],
  ['[INT, (n) => n > 1]', '(n) => n > 1', 'this one is left out'],
  ['t.string.constructor("postMessage(1)")()', 'constructor', 'no methods'],
  ['t.constructor', 'constructor', 'there is no "constructor" here'],
  ['fetch("/")', 'fetch', 'does not know fetch'],
  ['INT()', 'INT', 'only a builder can be called'],
  ['for (;;);', 'for (;;);', 'takes only literals, names and calls'],
])('it marks the fault in %s', async (schema, mark, message) => {
  await enter({ schema });
  expect(await marksIn('schema')).toEqual([mark]);
  expect((await textsOf('#findings li')).join()).toMatch(message);
});

test('a refinement is left out, and the verdict says so', async () => {
  await enter({ schema: 't.refine(t.int(), () => postMessage("ran"))', value: '1' });
  expect([await marksIn('schema'), await textsOf('#issues li')]).toEqual([
    ['t.refine'],
    ['A read takes this value. The functions were not run.'],
  ]);
});

test('a script that doubles a list again and again is stopped', async () => {
  const lines = Array.from({ length: 40 }, (_, i) => `const a${i + 1} = [...a${i}, ...a${i}];`);
  await enter({ schema: `const a0 = [1]; ${lines.join(' ')}` });
  expect(await page.textContent('#findings')).toContain('spreads too much');
});

test('its links lead to the docs, and theirs to each other', async () => {
  const links = await page.locator('a').evaluateAll((all) => all.map(({ href }) => href));
  expect(links.length).toBeGreaterThan(3);
  for (const link of links) expect([link, (await fetch(link)).status]).toEqual([link, 200]);
  await page.click('header a:text("Guide")');
  await page.click('nav a:text("Contents")');
  await page.click('a:text("wait for a promise")');
  expect(await page.textContent(':target')).toBe('Asking a database');
});

test('a reload and Back keep what was typed, and the address never names another draft', async () => {
  const expectValue = async (text) => {
    await page.locator('#value .cm-content', { hasText: new RegExp(`^${text}$`) }).waitFor();
    expect(await textIn('schema')).toBe('"INT"');
  };
  await enter({ schema: '"INT"', value: '1' });
  await page.click('#share');
  const link = page.url();
  await enter({ value: '2' });
  await page.waitForURL(server.url);
  await page.waitForFunction(() => history.state.value === '2');
  await page.reload();
  await expectValue('2');

  await choose('example', 'A tagged union');
  await page.goBack();
  await expectValue('2');

  await page.goto(link);
  await expectValue('1');
  await page.goBack();
  await expectValue('2');
});

test('steady typing is saved as it goes', async () => {
  await paste('value', '');
  await page.evaluate(() => {
    const { replaceState } = history;
    window.saved = [];
    history.replaceState = (draft, ...rest) => {
      window.saved.push(draft.value);
      replaceState.call(history, draft, ...rest);
    };
  });
  await page.keyboard.type('1234567890', { delay: 60 });
  await page.waitForFunction(() => history.state.value === '1234567890');
  expect((await page.evaluate(() => window.saved)).length).toBeGreaterThan(2);
});
