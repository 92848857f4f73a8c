import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ['dist', 'src/generated', 'out'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['examples/*/public/*.js', 'test/hosts/browser.test.ts'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts', 'integrations/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: forbidImports('^[^.]|/integrations/', 'The engine knows no host and has no dependency.'),
  },
  {
    files: ['integrations/workbook/**/*.ts'],
    rules: forbidImports('^node:|/node/', 'This code runs in a browser too.'),
  },
  {
    files: ['src/parse/**/*.ts'],
    rules: {
      '@typescript-eslint/only-throw-error': [
        'error',
        { allow: [{ from: 'file', name: 'Refusal' }], allowThrowingUnknown: true },
      ],
    },
  },
);
