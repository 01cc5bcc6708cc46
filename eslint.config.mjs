import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each layer may import only the layers after it. */
const LAYERS = [
  'assertions',
  'matchers',
  'src/matcher',
  'src/equality',
  'src/description',
  'src/value',
  'src/shared',
];

/** An entry may import the shared folders, the test for other libraries' matchers, the `expect` adapter and its own folder. */
const AS_A_STRANGER = {
  regex: '^\\.\\./(?!(\\.\\./){1,2}src/(shared/|value/foreign-matchers$)|(\\.\\./)?shared/|expect/|[\\w-]+$)',
  message: "Another entry imports the core as 'hamcrest-ts', as a stranger's package would.",
};

const oneWayImports = LAYERS.map((layer, index) => {
  const above = [
    ...LAYERS.slice(0, index).map((name) => `${name.replace('src/', '')}/`),
    'index$',
    'packs/',
    'integrations/',
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${above.join('|')})`,
      message: `Imports run one way: ${LAYERS.join(' → ')}.`,
    },
    { regex: '/hidden-state/', message: 'Import the folder hidden-state, and not a file in it.' },
    {
      regex: '^(?!\\.|diff$|get-east-asian-width$|js-tokens$|@standard-schema/spec$)',
      message: 'One build serves every runtime, so it imports no other package.',
    },
  ];
  return { files: [`${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'site', '.cache', '.stryker-tmp', 'coverage', 'reports', 'api'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      curly: ['error', 'multi-line'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['index.ts', 'src/**', 'matchers/**', 'assertions/**', 'packs/**', 'integrations/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Counting the arguments tells a missing one from undefined, and unlike a rest parameter keeps the signature plain.
      'prefer-rest-params': 'off',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // The types' DOM library declares these, so a forgotten import of ours would compile.
      'no-restricted-globals': [
        'error',
        'print',
        'open',
        'name',
        'length',
        'event',
        'close',
        'stop',
        'top',
        'parent',
      ],
    },
  },
  oneWayImports,
  {
    files: ['packs/file/**', 'integrations/eslint/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [AS_A_STRANGER] }] },
  },
  {
    files: [
      'integrations/{colors,expect,jest,strict,testing,vitest}/**',
      'integrations/*.ts',
      'packs/{dom,http,shared}/**',
    ],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            AS_A_STRANGER,
            { regex: '^node:', message: 'Only the file pack and the ESLint plugin need Node.' },
          ],
        },
      ],
      // The runners' types are added to through their namespaces.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  {
    files: ['integrations/snapshot/*.ts', 'integrations/snapshot/recording/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(node:|@babel/|magic-string$)|/(source|command)/',
              message: 'The entry loads in a browser. Only the command may import Node or a parser.',
            },
          ],
        },
      ],
    },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['scripts/site/*.js', 'test/site/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['test/consumers/{specs,adapters,colors}/**', 'bench/in-jest.cjs'],
    languageOptions: {
      globals: { ...globals.jest, ...globals.jasmine, ...globals.browser, Deno: 'readonly' },
    },
  },
  // In a test of types, the line under the comment says what the error is.
  { files: ['test/**/types/**'], rules: { '@typescript-eslint/ban-ts-comment': 'off' } },
);
