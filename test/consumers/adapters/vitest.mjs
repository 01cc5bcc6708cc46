import * as h from 'hamcrest-ts';
import { countingTests } from './shared.cjs';

const { expect, test } = globalThis.expect ? globalThis : await import('vitest');

countingTests(h, test, expect);

test("counts on a test's own expect", ({ expect }) => {
  expect.assertions(1);
  h.assertThat(1, h.is(1));
});

test('polls', async () => {
  let calls = 0;
  await expect.poll(() => ++calls, { interval: 1 }).toSatisfyMatcher(h.greaterThan(2));
});

test('goes on softly', () => {
  expect.soft(1).toSatisfyMatcher(h.is('first soft'));
  expect.soft(1).toSatisfyMatcher(h.is('second soft'));
});

test.concurrent.for([20, 1])(
  "adds nothing to another concurrent test's count: %i",
  async (ms, { expect }) => {
    expect.assertions(1);
    await new Promise((resolve) => setTimeout(resolve, ms));
    h.assertThat(ms, h.is(ms));
    expect(ms).toSatisfyMatcher(h.is(ms));
  },
);
