const { once } = require('node:events');
const { sValidator } = require('@hono/standard-validator');
const { initTRPC } = require('@trpc/server');
const { Hono } = require('hono');
const { compile, INT, STRING } = require('rtv-ts');
const { app: expressApp } = require('../../examples/express');

const user = compile({ name: STRING, age: [INT, { min: 18 }] });
const post = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

test('validate returns the value unchanged, or the issues', () => {
  const { version, vendor, validate } = user['~standard'];
  const value = { name: 'Ada', age: 36, more: 1 };
  expect([version, vendor]).toEqual([1, 'rtv-ts']);
  expect(validate(value).value).toBe(value);
  expect(validate(value).issues).toBeUndefined();
  expect(validate({}).issues.map(({ path }) => path)).toEqual([['name'], ['age']]);
});

test('a Hono route', async () => {
  const app = new Hono().post('/', sValidator('json', user), (c) =>
    c.text(c.req.valid('json').name),
  );
  expect(await (await app.request('/', post({ name: 'Ada', age: 36 }))).text()).toBe('Ada');
  const refused = await app.request('/', post({ name: 'Ada', age: 3 }));
  expect([refused.status, (await refused.json()).error[0].path]).toEqual([400, ['age']]);
});

test('a tRPC procedure', async () => {
  const t = initTRPC.create();
  const router = t.router({
    greet: t.procedure.input(user).query(({ input }) => input.name),
    // tRPC prefers a validator's `parse`, so this one has only the standard to go by.
    standard: t.procedure
      .input({ '~standard': user['~standard'] })
      .query(({ input }) => input.name),
  });
  const caller = t.createCallerFactory(router)({});
  await expect(caller.greet({ name: 'Ada', age: 36 })).resolves.toBe('Ada');
  await expect(caller.greet({ name: 'Ada', age: 3 })).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issue: { path: ['age'] } },
  });
  await expect(caller.standard({})).rejects.toMatchObject({
    cause: { issues: [{ path: ['name'] }, { path: ['age'] }] },
  });
});

test('the Express example answers 400 with the issues', async () => {
  const server = expressApp.listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const send = (body) => fetch(`http://127.0.0.1:${server.address().port}/users`, post(body));
    expect((await send({ name: 'Ada', email: 'ada@example.com', age: 36 })).status).toBe(201);
    const refused = await send({ name: 'Ada', email: 'ada', age: 3 });
    expect(refused.status).toBe(400);
    expect((await refused.json()).issues.map(({ code, path }) => [code, ...path])).toEqual([
      ['invalid_format', 'email'],
      ['too_small', 'age'],
    ]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
