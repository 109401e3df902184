// Queries and forms as Express and qs really parse them.
const { once } = require('node:events');
const qs = require('qs');
const t = require('rtv-ts/builder');
const { reader } = require('rtv-ts/read');
const { times } = require('../support/samples');

const order = reader(
  t.object({
    line: t.array(t.object({ qty: t.int({ default: 1 }) }), { default: [] }),
    id: t.array(t.int(), { default: [] }),
  }),
  { convert: true },
);

const rows = (indexes) => indexes.map((i) => `line[${i}][qty]=${i + 2}`).join('&');
const outputFor = (indexes) => ({ line: indexes.map((i) => ({ qty: i + 2 })), id: [] });
const LISTS = [times(3, Number), times(25, Number), times(150, Number), [0, 2, 5], [3, 40, 2000]];

describe.each([
  ['express4', 'simple'],
  ['express4', 'extended'],
  ['express', 'simple'],
  ['express', 'extended'],
])('%s with the %s parser', (name, parser) => {
  let server;
  beforeAll(async () => {
    const express = require(name);
    server = express()
      .set('query parser', parser)
      .use(express.urlencoded({ extended: parser === 'extended' }))
      .get('/', (request, response) => response.json(order.tryRead(request.query)))
      .post('/', (request, response) => response.json(order.tryRead(request.body)))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));

  async function send(text) {
    const url = `http://127.0.0.1:${server.address().port}/`;
    const responses = [
      await fetch(`${url}?${text}`),
      await fetch(url, { method: 'POST', body: new URLSearchParams(text) }),
    ];
    const [asQuery, asForm] = await Promise.all(responses.map((response) => response.json()));
    expect(asForm.value).toEqual(asQuery.value);
    return asQuery;
  }

  test.each(LISTS.map((list) => [list.length, list]))('keeps all %i rows', async (_count, list) => {
    expect((await send(rows(list))).value).toEqual(outputFor(list));
  });

  test.each(['id', 'id[]'])('keeps a key %s that is repeated', async (key) => {
    const ids = times(30, Number);
    expect((await send(ids.map((id) => `${key}=${id}`).join('&'))).value.id).toEqual(ids);
  });

  test('blames the row that was sent', async () => {
    const { issues } = await send(`${rows([0])}&line[2000][qty]=x`);
    expect(issues.map(({ path }) => path)).toEqual([['line', 2000, 'qty']]);
  });
});

test.each([{}, { arrayLimit: 0 }, { parseArrays: false }, { plainObjects: true }])(
  'qs with %j loses no row',
  (options) => {
    for (const list of LISTS)
      expect(order.read(qs.parse(rows(list), options))).toEqual(outputFor(list));
  },
);

test('a hole that qs leaves is an issue', () => {
  const { issues } = order.tryRead(qs.parse(rows([0, 2]), { allowSparse: true }));
  expect(issues).toMatchObject([{ code: 'missing', path: ['line', 1] }]);
});
