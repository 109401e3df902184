// The tests load the built package by its name, as its users do.
module.exports = {
  testMatch: ['<rootDir>/test/**/*.test.js'],
  testPathIgnorePatterns: ['/test/browser/'],
  modulePathIgnorePatterns: ['<rootDir>/build/'],
  transform: {},
  testTimeout: 120_000,
};
