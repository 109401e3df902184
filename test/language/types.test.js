const rtvjs = require('rtvjs');
const rtv = require('rtv-ts');
const { passes } = require('../support/engines');
const { samples } = require('../support/samples');

const bareTypes = rtv.types.$values.filter((type) => rtv.isTypeset(type));
const ADMITTED = {
  '!': () => false,
  '*': (value) => value === null,
  '?': (value) => value === null || value === undefined,
  '+': (value) => !value,
};

describe.each(bareTypes)('%s', (type) => {
  test.each(Object.keys(ADMITTED))('under %s', (qualifier) => {
    const isRelaxed = (value) =>
      qualifier !== '!' &&
      ((type === 'STRING' && value === '') || (type === 'NUMBER' && Number.isNaN(value)));
    const expected = samples.filter(
      ({ value, types }) => types.includes(type) || ADMITTED[qualifier](value) || isRelaxed(value),
    );
    const actual = samples.filter(({ value }) => passes(value, [qualifier, type]));
    expect(actual.map(({ source }) => source)).toEqual(expected.map(({ source }) => source));
  });

  test('from another realm', () => {
    const differing = samples.filter(
      ({ foreign, types }) => passes(foreign, type) !== types.includes(type),
    );
    expect(differing.map(({ source }) => source)).toEqual([]);
  });
});

test.each(rtvjs.types.$values)('%s takes the same samples as in rtvjs', (type) => {
  for (const qualifier of Object.keys(ADMITTED)) {
    const takenBy = ({ check }) =>
      samples
        .filter(({ value }) => check(value, [qualifier, type]).valid)
        .map(({ source }) => source);
    expect(takenBy(rtv)).toEqual(takenBy(rtvjs));
  }
});
