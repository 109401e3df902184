import { INT, STRING } from 'rtv-ts';
import { matchers } from 'rtv-ts/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);

test('passes', () => {
  expect({ id: 1 }).toMatchTypeset({ id: INT });
  expect({}).not.toMatchTypeset({ id: INT });
});

test('a failure prints every issue', () => {
  expect(() => expect({}).toMatchTypeset({ id: INT, name: STRING })).toThrow(
    /id: expected.*\n.*name: expected/,
  );
});
