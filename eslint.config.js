import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', '**/dist/'] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-implied-eval': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/src/**', 'examples/**', 'bench/**'],
    languageOptions: { globals: { ...globals.browser, usher: 'readonly' } },
  },
  {
    ignores: ['**/src/**'],
    languageOptions: { globals: globals.node },
  },
];
