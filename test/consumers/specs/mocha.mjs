import * as h from 'hamcrest-ts';
import sinon from 'sinon';
import { knot, passing, sinonTools } from './shared.cjs';

for (const [name, run] of passing(h, sinonTools(sinon))) it(name, run);

it('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

it('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
