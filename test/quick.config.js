// `npm run test:quick`: the tests that need only Node's build, and take seconds.
const whole = require('../jest.config');

const PACKAGING = ['package', 'esBuild', 'plugin/.*'];
const TYPE_FIXTURES = ['types/.*', 'promises/api', 'docs'];
/** They run on much generated or very large input. With less, a generator would not reach each case. */
const LONG = [
  'compat/differential',
  'interchange/(?:import(?:Drafts|Messages)|fromJsonSchema|fromOpenApi|toJsonSchema|roundTrip|sides)',
  'language/(?:contains|edges|limits|shortcuts)',
  'properties',
  'read/(?:forms|laws)',
  'robustness/fuzz',
  'value/(?:data|properties)',
];

module.exports = {
  ...whole,
  rootDir: '..',
  maxWorkers: '100%',
  testPathIgnorePatterns: [
    ...whole.testPathIgnorePatterns,
    `/test/(?:${[...PACKAGING, ...TYPE_FIXTURES, ...LONG].join('|')})\\.test\\.js$`,
  ],
};
