// Stryker tries many mutants in one process, and Mocha loads a test file only once. A mutant could then leave a handler
// or a cache entry behind, which would fail the tests for all later mutants and inflate the score. So this file runs
// the bundle of the library and its tests again before each mutant. Other packages stay loaded.
/* global before, describe */
const { readFileSync } = require('node:fs');
const { compileFunction } = require('node:vm');

const runBundle = compileFunction(readFileSync('suite.cjs', 'utf8'), ['require'], { filename: 'suite.cjs' });
const defineTests = () => describe('mutation:', () => runBundle(require));

const root = defineTests().parent;
before(() => {
  root.suites.pop();
  defineTests();
});
