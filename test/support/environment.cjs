// Jest cannot load a package that is ESM only without compiling it, and several libraries under test are large.
// So tests get Node's own `require`, as `requireNatively`.
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireNatively = require;
  }
};
