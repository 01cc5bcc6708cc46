const assert = require('node:assert');

/** Defines three tests. The first two fail on purpose. */
exports.defineTests = (h, test) => {
  test('fails', () => h.assertThat({ name: 'Anne' }, h.equalTo({ name: 'Anna' })));

  test('fails later, with more in its message', async () => {
    try {
      await h.promiseThat(Promise.resolve(7), h.fulfilled(8));
    } catch (error) {
      // Testing Library's waitFor does this.
      Object.defineProperty(error, 'message', { value: `${error.message}\n\nThe page was empty.` });
      error.stack = error.stack.includes('The page')
        ? error.stack
        : error.stack.replace(/\n +at /, '\n\nThe page was empty.$&');
      throw error;
    }
  });

  test('catches a failure, whose message is plain', () => {
    assert.throws(
      () => h.assertThat(1, h.is(2)),
      (error) => !JSON.stringify([error.message, error]).includes('\\u001b'),
    );
  });
};
