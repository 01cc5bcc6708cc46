import * as h from 'hamcrest-ts';
import { expect, test, vi } from 'vitest';
import { mockDeep } from 'vitest-mock-extended';
import { jestTools, knot, passing } from './shared.cjs';

for (const [name, run] of passing(h, jestTools(vi, expect))) test(name, run);

test('knows a deep mock for a value, and its methods for spies', () => {
  const db = mockDeep();
  db.user.remove(7);
  expect([h.wasCalledWith(7), h.not(h.wasCalled())].map((one) => one.matches(db.user.remove))).toEqual([
    true,
    false,
  ]);
  expect([42, mockDeep(), db].map((value) => h.equalTo(db).matches(value))).toEqual([false, false, true]);
});

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
