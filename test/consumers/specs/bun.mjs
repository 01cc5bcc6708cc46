import { expect, jest, test } from 'bun:test';
import * as h from 'hamcrest-ts';
import { jestTools, knot, passing } from './shared.cjs';

const { spy, fakeTimers } = jestTools(jest, expect);

for (const [name, run] of passing(h, { spy, fakeTimers })) test(name, run);

test("refuses Bun's own matchers", () => {
  const save = jest.fn();
  save({ id: 1, tags: ['a'] });
  for (const argument of [
    expect.objectContaining({ id: 1 }),
    expect.anything(),
    { id: expect.any(Number), tags: ['a'] },
    { id: expect.closeTo(1), tags: ['a'] },
    { id: 1, tags: expect.arrayContaining(['a']) },
    { id: 1, tags: [expect.stringMatching(/a/)] },
    { id: 1, tags: [expect.not.stringContaining('b')] },
  ]) {
    expect(() => h.assertThat(save, h.not(h.wasCalledWith(argument)))).toThrow("work only in Bun's expect");
  }
});

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
