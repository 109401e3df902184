module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  testMatch: ['<rootDir>/test/browser/*.test.js'],
  testPathIgnorePatterns: [],
};
