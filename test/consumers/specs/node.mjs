import { mock, test } from 'node:test';
import * as h from 'hamcrest-ts';
import { knot, passing } from './shared.cjs';

const tools = {
  spy: () => mock.fn(),
  fakeTimers: () => {
    mock.timers.enable();
    return () => mock.timers.reset();
  },
  trickyClocks: [
    (quiet) => [(mock.timers.enable(), quiet()), (mock.timers.tick(1), () => mock.timers.reset())],
    (quiet) => [quiet(), tools.fakeTimers()],
    (quiet) => [(mock.timers.enable({ apis: ['setInterval'] }), quiet()), () => mock.timers.reset()],
  ],
};

for (const [name, run] of passing(h, tools)) test(name, run);

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
