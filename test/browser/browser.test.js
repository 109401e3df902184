const { once } = require('node:events');
const { existsSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { install, pack, root, run, scratch } = require('../support/project');
const { launch } = require('./chromium');

let folder, app, browser, server;
/** Paths that the server answers from memory. It serves all others from the installed app. */
const pages = new Map();

beforeAll(async () => {
  folder = scratch();
  app = install(join(folder, 'app'), pack(folder));
  pages.set('/lodash.js', { body: readFileSync(require.resolve('lodash')) });
  server = createServer(({ url }, response) => {
    const file = join(app, url);
    const { body, headers } = pages.get(url) ?? {
      body: existsSync(file) ? readFileSync(file) : '',
    };
    response
      .writeHead(200, {
        'content-type': url.endsWith('.html') ? 'text/html' : 'text/javascript',
        ...headers,
      })
      .end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

/** Opens a page, and returns what its script leaves in `window.outcome`. */
async function outcomeOf(path) {
  const page = await browser.newPage();
  const failed = new Promise((_resolve, reject) => page.on('pageerror', reject));
  const logged = page.waitForEvent('console', (message) => message.text().startsWith('outcome '));
  const [message] = await Promise.race([
    failed,
    Promise.all([logged, page.goto(`http://127.0.0.1:${server.address().port}${path}`)]),
  ]);
  await page.close();
  return JSON.parse(message.text().slice('outcome '.length));
}

/** Runs `program(rtv)` as a module, after `scripts`. */
function inPage(program, { scripts = [], prelude, headers }) {
  const tags = scripts.map((src) => `<script src="${src}"></script>`).join('');
  pages.set('/page.html', {
    body: `<!doctype html><body>${tags}<script type="module" src="/main.js"></script>`,
    headers,
  });
  pages.set('/main.js', {
    body: `${prelude}; console.log('outcome ' + JSON.stringify(await (${program})(rtv)));`,
  });
  return outcomeOf('/page.html');
}

const dist = '/node_modules/rtv-ts/dist';
const esm = { prelude: `import * as rtv from '${dist}/rtv.mjs'` };
const umd = (build) => ({
  scripts: [...(build.includes('slim') ? ['/lodash.js'] : []), `${dist}/rtv.${build}.js`],
  prelude: 'const rtv = window.rtvjs',
});

test.each([
  ['ESM', esm],
  ...['umd', 'umd.dev', 'umd.slim', 'umd.slim.dev'].map((build) => [build, umd(build)]),
])('the %s build works', async (_name, setup) => {
  const program = (rtv) => {
    const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
    const typeset = { at: rtv.DATE, tags: [[rtv.STRING]] };
    const error = rtv.compile(typeset).check({ at: new frame.Date(), tags: ['a', 1] });
    return [
      typeof process,
      error.path,
      error instanceof Error,
      rtv.is(new frame.Object(), rtv.PLAIN_OBJECT),
      rtv.is(new DOMException(), rtv.ERROR),
    ];
  };
  expect(await inPage(program, setup)).toEqual(['undefined', ['tags', '1'], true, true, true]);
});

test.each([
  [true, 1],
  [false, 0],
])(
  'under a content security policy, jit: %p works and causes %i violations',
  async (jit, violations) => {
    const program = async (rtv) => {
      const seen = [];
      const fence = new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', ({ blockedURI }) =>
          blockedURI === 'inline' ? resolve() : seen.push(blockedURI),
        );
      });
      const { is, check } = rtv.compile({ id: rtv.INT }, { jit: globalThis.jit });
      const results = [is({ id: 1 }), check({}).path];
      // Reports come in order, so this one of our own shows that no other is on its way.
      document.body.appendChild(document.createElement('script')).textContent = '0';
      await fence;
      return [...results, seen.length];
    };
    const setup = {
      prelude: `${esm.prelude}; globalThis.jit = ${jit}`,
      headers: { 'content-security-policy': "script-src 'self'" },
    };
    expect(await inPage(program, setup)).toEqual([true, ['id'], violations]);
  },
);

test('a TypeScript page built by Vite works', async () => {
  writeFileSync(
    join(app, 'index.html'),
    '<form><input name="age" value="17"></form><script type="module" src="/form.ts"></script>',
  );
  writeFileSync(
    join(app, 'form.ts'),
    `import { define, flatten, INT, issues } from 'rtv-ts'; import { convert } from 'rtv-ts/value';
    const signup = define({ age: [INT, { min: 18 }] });
    const form: HTMLFormElement = document.forms[0];
    console.log('outcome ' + JSON.stringify(flatten(issues(convert(new FormData(form), signup), signup))));`,
  );
  run(app, process.execPath, join(root, 'node_modules/vite/bin/vite.js'), 'build', '--base', './');
  expect(await outcomeOf('/dist/index.html')).toEqual({
    age: ['expected an integer of at least 18'],
  });
});

test('a sign-up form is read, and then refused', async () => {
  const program = ({ BOOLEAN, FILE, INT, OPTIONAL, STRING, tryRead }) => {
    document.body.innerHTML = `<form>
      <input name="email" type="email" value="ada@example.com">
      <input name="age" type="number">
      <input name="news" type="checkbox">
      <input name="terms" type="checkbox" checked>
      <input name="avatar" type="file">
      <input name="address.city" value="London">
      <input name="address[floor]" value="3">
      <input name="password" type="password" value="analytical">
      <input name="confirm" type="password" value="analytical">
    </form>`;
    function isRepeated(value, _match, _typeset, context) {
      if (value !== context.parent.password) throw new Error('The passwords differ');
    }
    const signup = {
      email: [STRING, { format: 'email' }],
      age: [OPTIONAL, INT],
      news: BOOLEAN,
      terms: BOOLEAN,
      avatar: [OPTIONAL, FILE],
      address: { city: STRING, floor: INT },
      password: [STRING, { min: 8 }],
      confirm: [STRING, isRepeated],
    };
    const [form] = document.forms;
    const accepted = tryRead(new FormData(form), signup);
    form.elements['address.city'].value = '';
    form.elements.password.value = 'short';
    return { accepted, refused: tryRead(new FormData(form), signup) };
  };
  const { accepted, refused } = await inPage(program, {
    prelude: `import * as root from '${dist}/rtv.mjs'; import { tryRead } from '${dist}/read.mjs';
      const rtv = { ...root, tryRead }`,
  });
  expect(accepted).toEqual({
    valid: true,
    value: {
      email: 'ada@example.com',
      news: false,
      terms: true,
      address: { city: 'London', floor: 3 },
      password: 'analytical',
      confirm: 'analytical',
    },
  });
  expect(refused).toMatchObject({
    valid: false,
    issues: [
      { code: 'missing', path: ['address', 'city'] },
      { code: 'too_small', path: ['password'] },
      { code: 'custom', path: ['confirm'], message: 'The passwords differ' },
    ],
  });
});

test("each issue's path names an input of a form with a removed row, a dirname and a box for a tag", async () => {
  const program = ({ t, tryRead }) => {
    const row = (i) => `<p><input name="items.${i}.qty" value="${i + 1}"></p>`;
    document.body.innerHTML = `<form>${[0, 1, 2].map(row).join('')}
      <textarea name="comment" dirname="comment.dir">hi</textarea>
      <input name="buyer.firm" type="checkbox"><input name="buyer.name" value="Ada"><input name="buyer.vat">
    </form>`;
    const order = t.object({
      items: t.array(t.object({ qty: t.int() })),
      comment: t.string({ max: 5 }),
      buyer: t.union([
        t.object({ firm: t.literal(true), vat: t.string({ min: 1 }) }),
        t.object({ firm: t.literal(false), name: t.string({ min: 1 }) }),
      ]),
    });
    const [form] = document.forms;
    form.querySelectorAll('p')[1].remove();
    const { value } = tryRead(new FormData(form), order);
    form.elements['items.2.qty'].value = 'x';
    form.elements.comment.value = 'too long';
    form.elements['buyer.name'].value = '';
    const blamed = () =>
      tryRead(new FormData(form), order).issues.map(
        ({ path }) => form.elements[path.join('.')]?.name,
      );
    const unticked = blamed();
    form.elements['buyer.firm'].click();
    return { value, unticked, ticked: blamed(), sent: [...new FormData(form).keys()] };
  };
  const prelude = `import * as t from '${dist}/builder.mjs'; import { tryRead } from '${dist}/read.mjs';
    const rtv = { t, tryRead }`;
  expect(await inPage(program, { prelude })).toEqual({
    value: { items: [{ qty: 1 }, { qty: 3 }], comment: 'hi', buyer: { firm: false, name: 'Ada' } },
    unticked: ['items.2.qty', 'comment', 'buyer.name'],
    ticked: ['items.2.qty', 'comment', 'buyer.vat'],
    sent: expect.arrayContaining(['comment.dir']),
  });
});

test("React Hook Form's untouched boxes are an empty list and false", async () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { createFormControl } from 'react-hook-form';
        export { standardSchemaResolver } from '@hookform/resolvers/standard-schema';`,
      resolveDir: root,
    },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  pages.set('/hookForm.js', { body: outputFiles[0].text });
  const program = async ({ t, reader, createFormControl, standardSchemaResolver }) => {
    document.body.innerHTML = `<input type="checkbox" name="topics" value="news">
      <input type="checkbox" name="topics" value="offers"><input type="checkbox" name="terms">`;
    const fields = t.object({ topics: t.array(t.string()), terms: t.boolean() });
    const resolver = standardSchemaResolver(reader(fields, { convert: true }));
    const form = createFormControl({ resolver });
    for (const input of document.querySelectorAll('input')) form.register(input.name).ref(input);
    let submitted;
    await form.handleSubmit((values) => (submitted = values))();
    return [form.control._formValues.topics, submitted];
  };
  const prelude = `import * as t from '${dist}/builder.mjs'; import { reader } from '${dist}/read.mjs';
    import * as hookForm from '/hookForm.js'; const rtv = { t, reader, ...hookForm }`;
  expect(await inPage(program, { prelude })).toEqual([false, { topics: [], terms: false }]);
});
