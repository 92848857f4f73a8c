import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A folder imports only from the floors below its own. */
const ENGINE = [
  ['decimal'],
  ['options'],
  ['digits'],
  ['rbnf'],
  ['locales'],
  ['currency'],
  ['format'],
  ['parse'],
  ['money'],
  ['world'],
];
const INTEGRATIONS = [
  ['adapter'],
  ['templates', 'messages'],
  ['servers', 'formulas'],
  ['lite'],
  ['ooxml'],
  ['sheets'],
  ['documents'],
  ['node'],
  ['cli', 'page'],
];

/** A floor for code that can be read once. */
const PLAIN_CODE = {
  complexity: ['error', { max: 16, variant: 'modified' }],
  'max-depth': ['error', 4],
  'max-params': ['error', 5],
  'no-cond-assign': ['error', 'always'],
  'no-implicit-coercion': 'error',
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-return-assign': ['error', 'always'],
  'no-sequences': 'error',
  'one-var': ['error', 'never'],
  'no-restricted-syntax': [
    'error',
    {
      selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
      message: 'Declare one name a line.',
    },
    {
      selector: 'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
      message: 'Assign one name a line.',
    },
    {
      selector:
        ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > :matches(AssignmentExpression, UpdateExpression)',
      message: 'Change a value in a statement of its own.',
    },
  ],
};

const NO_HOST = { regex: '^[^.]|/integrations/', message: 'The engine knows no host and has no dependency.' };
const NO_NODE = { regex: '^node:|/node/', message: 'This code runs in a browser too.' };
const usesNode = (folder) => ['node', 'cli'].includes(folder);

/** The rules for each folder, at each depth, since only the number of `../` tells that an import leaves it. */
function floors(root, folders, always) {
  return folders.flatMap((floor, level) =>
    floor.flatMap((folder) =>
      [1, 2, 3].map((depth) => {
        const others = folders
          .slice(level)
          .flat()
          .filter((other) => other !== folder);
        const upwards = {
          regex: `^(\\.\\./){${depth}}(${others.join('|')})/`,
          message: `${folder}/ imports only from the floors below it.`,
        };
        return {
          files: [`${root}/${folder}/${'*/'.repeat(depth - 1)}*.{ts,tsx}`],
          rules: {
            'no-restricted-imports': [
              'error',
              { patterns: usesNode(folder) ? [upwards] : [upwards, always] },
            ],
            'no-restricted-globals': usesNode(folder) ? 'off' : ['error', 'process', 'Buffer', 'require'],
          },
        };
      }),
    ),
  );
}

export default defineConfig(
  { ignores: ['dist', 'src/generated', 'out', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['test/hosts/*.test.ts'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts', 'integrations/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      ...PLAIN_CODE,
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // A component of the page may be long because of its markup, so `.tsx` files are left out.
    files: ['src/**/*.ts', 'integrations/**/*.ts'],
    rules: { 'max-lines-per-function': ['error', { max: 70, skipBlankLines: true, skipComments: true }] },
  },
  { files: ['src/*.ts'], rules: { 'no-restricted-imports': ['error', { patterns: [NO_HOST] }] } },
  floors('src', ENGINE, NO_HOST),
  floors('integrations', INTEGRATIONS, NO_NODE),
  {
    files: ['src/**/*.ts', 'integrations/{adapter,lite,messages,servers,templates}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['at', 'findLast', 'findLastIndex', 'hasOwn'].map((property) => ({
          property,
          message: 'Use src/older-runtimes.ts.',
        })),
      ],
    },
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
