// The tests that drive the playground in Chromium: `npm run test:browser`.
module.exports = {
  roots: ['<rootDir>/spec/browser'],
  testMatch: ['**/*.browser.js'],
  globalSetup: '<rootDir>/spec/browser/setup.js',
  testTimeout: 120_000,
  maxWorkers: 1,
};
