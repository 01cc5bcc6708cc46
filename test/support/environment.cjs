// Jest cannot load a package that is ESM only without compiling it, and several libraries under test are large.
// So tests get Node's own `require` and `import`, as `requireNatively` and `importNatively`.
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireNatively = require;
    this.global.importNatively = (specifier) => import(specifier);
    // Jest raises the limit to 100. These tests make very many errors, and each frame of a stack takes time.
    this.global.Error.stackTraceLimit = 10;
  }
};
