export default {
  transform: {
    '(\\.ts|/((temporal-|get-east-asian-width/).*|js-tokens/index|content-type/dist/index|color-(name|string)/index)\\.js)$':
      './test/support/transform.cjs',
  },
  // These packages are ESM only.
  transformIgnorePatterns: [
    '/node_modules/(?!temporal-|get-east-asian-width/|js-tokens/|content-type/|color-(name|string)/)',
  ],
  // One entry imports another by its name.
  moduleNameMapper: {
    '^hamcrest-ts$': '<rootDir>/index.ts',
    '^hamcrest-ts/snapshot$': '<rootDir>/integrations/snapshot/index.ts',
    '^hamcrest-ts/(dom|file|http)$': '<rootDir>/packs/$1/index.ts',
  },
  testEnvironment: './test/support/environment.cjs',
  testMatch: ['**/*.test.ts'],
  roots: ['test', 'src', 'matchers', 'assertions', 'packs', 'integrations'],
  modulePathIgnorePatterns: ['/test/consumers/(node_modules|package|vitest-5)'],
  // `npm run test:large` runs these.
  testPathIgnorePatterns: ['/node_modules/', '/test/large/'],
  testTimeout: 30_000,
  // A global is slow to reach from inside Jest's sandbox, so each module gets these as variables.
  sandboxInjectedGlobals: 'Array Infinity Map Math Number Object Reflect Set Symbol WeakMap WeakSet'.split(
    ' ',
  ),
  // What `requireNatively` loads stays in its process, and slows down later test files. So a large worker is replaced.
  workerIdleMemoryLimit: '500MB',
  maxWorkers: '100%',
};
