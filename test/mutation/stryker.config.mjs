export default {
  testRunner: 'mocha',
  mutate: [
    'src/equality/**/*.ts',
    'src/value/{added-fields,built-ins,children,handlers,items,members,private-members}.ts',
    'src/value/libraries/*.ts',
    'assertions/register-type.ts',
    'src/matcher/user-handler.ts',
    'src/matcher/judging/{explain-parts,find-match,kleene}.ts',
    'src/matcher/equal-values.ts',
    'matchers/logic/*.ts',
  ],
  buildCommand:
    'esbuild test/mutation/suite.ts --bundle --ignore-annotations --keep-names --platform=node --packages=external --outfile=suite.cjs',
  mochaOptions: { spec: ['test/mutation/fresh-suite.cjs'] },
  ignorePatterns: ['test/consumers', 'dist', 'site', '.cache'],
  reporters: ['clear-text', 'progress-append-only', 'json'],
  incremental: true,
  // A mutant in code that runs only at import needs a new process, which would double the time.
  ignoreStatic: true,
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  concurrency: 2,
  // Each run of the bundle leaves some memory in use.
  maxTestRunnerReuse: 150,
  timeoutMS: 2000,
};
