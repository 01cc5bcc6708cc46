const runner = globalThis.expect ? globalThis : require('@jest/globals');
const { countingTests } = require('./shared.cjs');

require('@jest/globals').jest.resetModules();
countingTests(require('hamcrest-ts'), runner.test, runner.expect);
