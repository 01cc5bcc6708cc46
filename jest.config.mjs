// Types are checked by `tsc`, so the tests are only compiled.
const tsconfig = {
  module: 'commonjs',
  target: 'es2022',
  isolatedModules: true,
  allowJs: true,
  useDefineForClassFields: false,
};

export default {
  transform: { '(\\.ts|/temporal-.*\\.js)$': ['ts-jest', { tsconfig, diagnostics: false }] },
  // The Temporal polyfill is ESM only.
  transformIgnorePatterns: ['/node_modules/(?!temporal-)'],
  // The packs import the main entry by its name.
  moduleNameMapper: { '^hamcrest-ts$': '<rootDir>/index.ts' },
  testMatch: ['**/*.test.ts'],
  roots: ['test', 'src', 'matchers'],
  modulePathIgnorePatterns: ['/test/consumers/'],
  testTimeout: 30_000,
};
