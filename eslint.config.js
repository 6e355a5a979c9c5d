const js = require('@eslint/js');
const globals = require('globals');
const { builtinModules } = require('node:module');
const ts = require('typescript-eslint');

/** A folder of lib/ imports only from those before it. */
const layers = [
  'source',
  'terms',
  'syntax',
  'check',
  'store',
  'functions',
  'fold',
  'machines',
  'simulate',
  'explore',
  'formats',
  'api',
];

const nodeModules = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Only lib/cli may use Node: the rest runs in a browser too.',
};

function restrict(files, later, ...patterns) {
  const upwards = {
    regex: `^(\\.\\./)+(${later.join('|')})(/|$)`,
    message: 'A folder imports only from the layers before it: see docs/architecture.md.',
  };
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [upwards, ...patterns] }] },
  };
}

module.exports = ts.config(
  { ignores: ['dist', 'coverage', 'lib/syntax/generated'] },
  js.configs.recommended,
  {
    files: ['**/*.js', '**/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['spec/**/*.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['lib/**/*.ts'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname'] },
  },
  ...layers.map((layer, i) =>
    restrict([`lib/${layer}/**`], [...layers.slice(i + 1), 'index', 'cli', 'web'], nodeModules),
  ),
  restrict(['lib/web/**'], ['cli'], nodeModules),
  restrict(['lib/cli/**'], ['web']),
);
