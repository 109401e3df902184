// Readers in the hands of the libraries that take a Standard Schema.
const { sValidator } = require('@hono/standard-validator');
const { standardSchemaResolver } = require('@hookform/resolvers/standard-schema');
const { initTRPC } = require('@trpc/server');
const { Hono } = require('hono');
const { BOOLEAN, FILE, INT, OPTIONAL, STRING } = require('rtv-ts');
const { en } = require('rtv-ts/locales');
const { compileReader, reader } = require('rtv-ts/read');
const { requireEsm } = require('../support/esm');

const { createEnv } = requireEsm('@t3-oss/env-core');
const { FieldApi, FormApi } = requireEsm('@tanstack/form-core');

const TEXT = { convert: true };
const search = { page: [INT, { min: 1, default: 1 }] };
const person = { name: STRING, owner: { age: [INT, { min: 18 }] } };

async function isFree(name) {
  await Promise.resolve();
  if (name === 'root') throw new Error('That name is taken');
}

// TanStack Form polls for its devtools on a timer, which would outlive the tests.
beforeAll(() => jest.useFakeTimers({ advanceTimers: true }));
afterAll(() => jest.useRealTimers());

describe.each([
  ['reader', reader],
  ['compileReader', compileReader],
])('%s', (_name, make) => {
  describe('in Hono', () => {
    function route(target, schema, view = (value) => value) {
      const app = new Hono().all('/', sValidator(target, schema), async (c) =>
        c.json(await view(c.req.valid(target))),
      );
      return async (...request) => {
        const response = await app.request(...request);
        return [response.status, await response.json()];
      };
    }

    test('converts and fills a query', async () => {
      const send = route('query', make(search, TEXT));
      expect(await send('/?page=2&utm=x')).toEqual([200, { page: 2 }]);
      expect(await send('/')).toEqual([200, { page: 1 }]);
      expect(await send('/?page=1&page=2')).toMatchObject([
        400,
        { error: [{ params: { cause: 'several_values' } }] },
      ]);
    });

    test('reads a form with nested keys and a file', async () => {
      const send = route(
        'form',
        make({ ...person, tags: [[STRING]], cv: FILE }, TEXT),
        async ({ cv, ...rest }) => ({ ...rest, cv: [cv.name, await cv.text()] }),
      );
      const body = new FormData();
      body.append('name', 'Ada');
      body.append('owner[age]', '36');
      body.append('tags[]', 'a');
      body.append('tags[]', 'b');
      body.append('cv', new File(['Engines'], 'cv.txt'));
      expect(await send('/', { method: 'POST', body })).toEqual([
        200,
        { name: 'Ada', owner: { age: 36 }, tags: ['a', 'b'], cv: ['cv.txt', 'Engines'] },
      ]);
    });

    test('strips JSON, and refuses it with no trace of the typeset', async () => {
      const send = route('json', make({ id: [INT, { default: 8675309 }] }));
      const post = (value) =>
        send('/', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(value),
        });
      expect(await post({ id: 1, admin: true })).toEqual([200, { id: 1 }]);
      const [status, body] = await post({ id: '1' });
      expect([status, body.error]).toMatchObject([400, [{ code: 'invalid_type', path: ['id'] }]]);
      expect(JSON.stringify(body)).not.toMatch(/mismatch|8675309/);
    });
  });

  describe('in tRPC', () => {
    const { procedure, router } = initTRPC.create();
    const echo = ({ input }) => input;
    const caller = router({
      list: procedure.input(make({ ...search, size: INT }, TEXT)).query(echo),
      join: procedure.input(make({ name: [STRING, isFree] })).mutation(echo),
      me: procedure
        .output(make({ name: STRING }))
        .query(() => ({ name: 'Ada', passwordHash: 'x' })),
    }).createCaller({});

    test('converts and fills input', async () => {
      expect(await caller.list({ size: '20' })).toEqual({ page: 1, size: 20 });
    });

    test('awaits a validator', async () => {
      expect(await caller.join({ name: 'ada' })).toEqual({ name: 'ada' });
      await expect(caller.join({ name: 'root' })).rejects.toMatchObject({
        code: 'BAD_REQUEST',
        cause: { issues: [{ path: ['name'], message: 'That name is taken' }] },
      });
    });

    test('strips a password hash from output', async () => {
      expect(await caller.me()).toEqual({ name: 'Ada' });
    });
  });

  test('in React Hook Form, gives converted values or an error for each field', async () => {
    const resolver = standardSchemaResolver(make(person, { ...TEXT, messages: en }));
    const resolve = (values) => resolver(values, undefined, { fields: {} });
    expect(await resolve({ name: 'Ada', owner: { age: '36' } })).toEqual({
      values: { name: 'Ada', owner: { age: 36 } },
      errors: {},
    });
    expect((await resolve({ name: '', owner: { age: '9' } })).errors).toMatchObject({
      name: { message: 'This field is required' },
      owner: { age: { message: 'Enter 18 or more' } },
    });
  });

  test('in TanStack Form, marks a nested field and submits once it is right', async () => {
    const onSubmit = jest.fn();
    const form = new FormApi({
      defaultValues: { guests: [{ age: '9' }] },
      validators: { onChange: make({ guests: [[person.owner]] }, { ...TEXT, messages: en }) },
      onSubmit,
    });
    const age = new FieldApi({ form, name: 'guests[0].age' });
    const unmounts = [form.mount(), age.mount()];
    await form.handleSubmit();
    expect(age.state.meta.errors).toMatchObject([{ message: 'Enter 18 or more' }]);
    expect(onSubmit).not.toHaveBeenCalled();
    age.handleChange('36');
    await form.handleSubmit();
    expect(age.state.meta.errors).toEqual([]);
    expect(onSubmit).toHaveBeenCalledTimes(1);
    for (const unmount of unmounts) unmount();
  });

  test('in t3-env, converts and fills variables, and names a bad one', () => {
    const envOf = (runtimeEnv) =>
      createEnv({
        server: {
          PORT: make([INT, { max: 65535 }], TEXT),
          DEBUG: make([BOOLEAN, { default: false }], TEXT),
          WORKERS: make([OPTIONAL, INT], TEXT),
        },
        runtimeEnv,
        onValidationError(issues) {
          throw new Error(issues.map(({ path, code }) => `${path} ${code}`).join());
        },
      });
    expect({ ...envOf({ PORT: '3000', WORKERS: '' }) }).toEqual({ PORT: 3000, DEBUG: false });
    expect(() => envOf({ PORT: '70000' })).toThrow('PORT too_big');
    expect(() => envOf({})).toThrow('PORT missing');
  });
});
