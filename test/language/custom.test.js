const rtv = require('rtv-ts');
const { checkEverywhere, issuesIn, passes } = require('../support/engines');
const { nest } = require('../support/samples');

const { ANY_OF, CUSTOM, INT, STRING } = rtv;
const use = (name, args) => [CUSTOM, { name, ...args }];
const types = {
  divisible: (value, { by }) => value % by === 0,
  pair(value, { of }, context) {
    context.check(value.left, of, 'left');
    context.check(value.right, of, 'right');
    if (value.left > value.right)
      context.report('left is above right', { path: ['left'], params: { rule: 'order' } });
  },
  once(value, _args, { state }) {
    state.seen ??= new Set();
    return state.seen.size < state.seen.add(value).size;
  },
  angry() {
    throw new Error('not today');
  },
  chain: (value, _args, context) =>
    value === null || context.check(value.next, use('chain'), 'next'),
  loop: (value, _args, context) => context.check(value, use('loop')),
};

test('a custom type gets its own arguments', () => {
  expect([4, 5].map((n) => passes(n, use('divisible', { by: 2 }), { types }))).toEqual([
    true,
    false,
  ]);
});

test('it checks children and reports issues', () => {
  const { issues, result } = checkEverywhere(
    { p: { left: 2.5, right: 1.5 } },
    { p: use('pair', { of: INT }) },
    { types },
  );
  expect(issues).toMatchObject([
    { code: 'invalid_type', path: ['p', 'left'] },
    { code: 'invalid_type', path: ['p', 'right'] },
    {
      code: 'custom',
      path: ['p', 'left'],
      message: 'left is above right',
      params: { rule: 'order' },
    },
  ]);
  expect(result.path).toEqual(['p', 'left']);
});

test('a failed branch takes its reports with it', () => {
  expect(
    passes({ left: 'a' }, [ANY_OF, { $: [use('pair', { of: INT }), { left: STRING }] }], { types }),
  ).toBe(true);
});

test('its state lasts for one call', () => {
  expect(issuesIn([1, 2, 1], [use('once')], { types })).toEqual([['custom', 2]]);
  expect(passes([1, 2], [use('once')], { types })).toBe(true);
});

test('what it throws is a failure', () => {
  expect(checkEverywhere(1, use('angry'), { types }).result.rootCause.message).toBe('not today');
});

test('its children count towards the limits', () => {
  const [[code]] = issuesIn(
    nest(600, (next) => ({ next }), null),
    use('chain'),
    { types },
  );
  expect(code).toBe('too_deep');
  expect(() => rtv.check(1, use('loop'), { types })).toThrow(/^Invalid typeset.*loops/);
});

test('an invalid child typeset is no mere failure', () => {
  expect(() => rtv.check({}, use('pair', { of: 'INTT' }), { types })).toThrow(
    /^Invalid typeset.*INTT/,
  );
});
