const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { readFileSync, rmSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { appIn, buildAll, write } = require('../support/apps');
const { root, scratch } = require('../support/project');
const { launch } = require('./chromium');

let folder, app, browser;

beforeAll(async () => {
  folder = scratch();
  app = appIn(folder);
  browser = await launch();
});
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
});

const ORDER = {
  name: ' Ada ',
  email: 'Ada@Example.com',
  confirmEmail: 'ada@example.com',
  'address.street': 'Weg 1',
  'address.zip': '10115',
  'address.city': 'Berlin',
  'items.0.quantity': '2',
};

async function submit(page, fields) {
  for (const [name, text] of Object.entries(fields)) await page.fill(`[name="${name}"]`, text);
  await page.click('button');
  return page.textContent('output');
}

test('the built form is refused in German, corrected and accepted, where eval is forbidden', async () => {
  const [{ code }] = buildAll(app, [{ bundler: 'vite', entry: 'src/main.ts', options: {} }]);
  const server = createServer(({ url }, response) => {
    const isPage = url === '/';
    response.setHeader('Content-Security-Policy', "default-src 'none'; script-src 'self'");
    response.setHeader('Content-Type', isPage ? 'text/html' : 'text/javascript');
    response.end(isPage ? readFileSync(join(app, 'index.html')) : code);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', ({ message }) => complaints.push(message));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(await submit(page, { ...ORDER, name: '', 'items.0.quantity': '100' })).toBe(
      'name: Dieses Feld ist erforderlich\nitems.0.quantity: Geben Sie höchstens 99 ein',
    );
    expect(JSON.parse(await submit(page, ORDER))).toMatchObject({
      name: 'Ada',
      email: 'ada@example.com',
      gift: false,
      items: [{ sku: 'tee', quantity: 2 }],
    });
    expect(complaints).toEqual([]);
  } finally {
    await page.close();
    server.close();
  }
});

test("Vite's dev server picks up an edit to a file that the module imports", async () => {
  const vite = join(root, 'node_modules/vite/bin/vite.js');
  const env = { ...process.env, NO_COLOR: '1' };
  const server = spawn(process.execPath, [vite, '--host', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env,
  });
  try {
    const url = await new Promise((resolve, reject) => {
      server.stdout.on(
        'data',
        (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]),
      );
      server.on('exit', () => reject(new Error('Vite ended')));
    });
    const page = await browser.newPage();
    await page.goto(url);
    expect(await (await fetch(`${url}src/checkout.rtv.ts`)).text()).toContain('printedReader');
    expect(await submit(page, ORDER)).toContain('Berlin');

    const address = readFileSync(join(app, 'src/address.ts'), 'utf8');
    const reloaded = page.waitForEvent('load');
    write(app, {
      'src/address.ts': address.replace('city: t.string({ min: 1', 'city: t.string({ min: 7'),
    });
    await reloaded;
    expect(await submit(page, ORDER)).toBe('address.city: Geben Sie mindestens 7 Zeichen ein');
  } finally {
    server.kill();
  }
});
