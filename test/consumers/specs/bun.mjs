import { expect, jest, test } from 'bun:test';
import * as h from 'hamcrest-ts';
import { jestTools, knot, passing } from './shared.cjs';

const { spy, fakeTimers } = jestTools(jest, expect);

for (const [name, run] of passing(h, { spy, fakeTimers })) test(name, run);

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
