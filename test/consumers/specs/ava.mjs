import test from 'ava';
import * as h from 'hamcrest-ts';
import { knot, passing } from './shared.cjs';

for (const [name, run] of passing(h, {})) test(name, (t) => t.notThrowsAsync(run));

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
