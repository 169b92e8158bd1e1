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
    // Classic scripts, since HtmlUnit has no modules.
    files: ['demo-site/src/main/resources/site/static/**'],
    languageOptions: {
      sourceType: 'script',
      // Declared here for the scripts whose source a page shows.
      globals: { ui: 'readonly', chart: 'readonly', fileRow: 'readonly', openGallery: 'readonly' },
    },
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }] },
  },
  {
    ignores: ['**/src/**'],
    languageOptions: { globals: globals.node },
  },
];
