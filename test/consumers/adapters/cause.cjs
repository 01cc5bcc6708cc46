const h = require('hamcrest-ts');
const { explode } = require('../specs/shared.cjs');

(globalThis.it ?? require('node:test').it)('throws unexpectedly', () => {
  h.assertThat(explode, h.not(h.throws()));
});
