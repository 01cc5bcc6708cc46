import { expect as baseExpect, test } from '@playwright/test';
import * as h from 'hamcrest-ts';
import { expectMatchers } from 'hamcrest-ts/expect';
import shared from './shared.cjs';

const expect = baseExpect.extend(expectMatchers);

test('adds the matcher', async () => {
  await shared.checkExpect(h, expect);
  let calls = 0;
  await expect.poll(() => ++calls, { intervals: [1] }).not.toSatisfyMatcher(h.lessThan(3));
});

test('fails', () => {
  expect(5).toSatisfyMatcher(h.between(2, 4));
});
