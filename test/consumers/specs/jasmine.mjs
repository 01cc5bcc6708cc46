import * as h from 'hamcrest-ts';
import { knot, passing } from './shared.cjs';

const tools = {
  spy: () => jasmine.createSpy(),
  fakeTimers: () => {
    jasmine.clock().install();
    return () => jasmine.clock().uninstall();
  },
  trickyClocks: [
    (quiet) => {
      const [restore, waiting] = [tools.fakeTimers(), quiet()];
      jasmine.clock().tick(1);
      return [waiting, restore];
    },
    (quiet) => [quiet(), tools.fakeTimers()],
  ],
  any: jasmine.any,
  objectContaining: jasmine.objectContaining,
  expectCalledWith: (spy, matcher) => throwUnless(spy).toHaveBeenCalledWith(matcher),
};

for (const [name, run] of passing(h, tools)) it(name, run);

it('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

it('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
