module.exports = {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.js'],
  globalSetup: '<rootDir>/spec/support/setup.js',
  testTimeout: 120_000,
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { useDefineForClassFields: false } } },
    ],
  },
};
