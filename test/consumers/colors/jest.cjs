const { waitFor } = require('@testing-library/dom');
const h = require('hamcrest-ts');
const { defineTests } = require('./shared.cjs');

defineTests(h, test);

test('catches a failure, whose stack is plain', () => {
  expect.assertions(2);
  try {
    h.assertThat(1, h.is(2));
  } catch (error) {
    expect(error.stack).not.toContain('\x1b');
  }
});

test('fails in waitFor', () => {
  document.body.innerHTML = '<marquee></marquee>';
  return waitFor(() => h.assertThat(31, h.is(32)), { timeout: 20 });
});

test('fails with expect', () => expect(41).toBe(42));
