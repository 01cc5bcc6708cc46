import jest from './jest.config.mjs';

export default {
  testRunner: 'jest',
  mutate: ['src/equality/*.ts', 'src/matcher/{equal,kleene}.ts', 'matchers/logic/*.ts'],
  jest: { config: { ...jest, testMatch: ['**/test/mutation.ts'] }, enableFindRelatedTests: false },
  ignorePatterns: ['test/consumers', 'dist', 'site', '.cache'],
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  concurrency: 2,
  timeoutMS: 3000,
};
