const { spawnSync } = require('node:child_process');
const { join } = require('node:path');
const { INT, STRING } = require('rtv-ts');
const { matchers } = require('rtv-ts/testing');

expect.extend(matchers);

test('toMatchTypeset in Jest', () => {
  expect({ id: 1 }).toMatchTypeset({ id: INT });
  expect({ id: 1, more: 1 }).not.toMatchTypeset({ id: INT }, { exactShapes: true });
  expect(() => expect({ id: 'x' }).toMatchTypeset({ id: INT, name: STRING })).toThrow(
    '  id: expected an integer, got a string\n  name: expected a string, got nothing',
  );
  expect(() => expect(1).not.toMatchTypeset(INT)).toThrow(
    'not to match the typeset, but it is an integer',
  );
  expect(() => expect(new Array(150)).toMatchTypeset([[INT]])).toThrow('149: expected an integer');
});

test('toMatchTypeset in Vitest', () => {
  const vitest = join(require.resolve('vitest/package.json'), '../vitest.mjs');
  const { stdout, status } = spawnSync(
    process.execPath,
    [vitest, 'run', '--dir', __dirname, 'vitest.spec', '--reporter=json', '--no-cache'],
    { encoding: 'utf8' },
  );
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
  expect(status).toBe(0);
});
