import * as h from '../../index';
import { rejectionOf } from '../support/outcome';

const target = new EventTarget();

test.each([
  ['assertThat', () => h.assertThat([1], h.everyItem(h.not(2))), 1],
  ['a failure', () => rejectionOf((async () => h.assertThat(1, h.is(2)))()), 1],
  ['assertSoftly', () => h.assertSoftly((assertThat) => [1, 2].forEach((n) => assertThat(n, h.is(n)))), 2],
  ['promiseThat', () => h.promiseThat(Promise.resolve(), h.fulfilled()), 1],
  [
    'eventually',
    (
      (n) => () =>
        h.eventually(() => ++n, h.is(2))
    )(0),
    1,
  ],
  ['consistently', () => h.consistently(() => 1, h.is(1), { duration: 1 }), 1],
  ['assertEvent', () => rejectionOf(h.assertEvent(target, 'a', { timeout: 1 })), 1],
  ['assertNoEvent', () => h.assertNoEvent(target, 'a', { duration: 1 }), 1],
  ['assertThrows', () => h.assertThrows(() => JSON.parse('{'), SyntaxError), 1],
  ['assertRejects', () => h.assertRejects(Promise.reject(new Error('no'))), 1],
  ['assertOneItem', () => h.assertOneItem([1, 2], 2), 1],
  ['streamThat', () => h.streamThat((async function* () {})(), h.isEmpty()), 1],
  ['matches', () => h.is(1).matches(1), 0],
])('%s is announced as it starts', async (_name, run, count) => {
  const listener = jest.fn();
  const stop = h.onAssertion(listener);
  const running = run();
  const atStart = listener.mock.calls.length;
  await running;
  stop();
  h.assertThat(1, h.is(1));
  expect([atStart, listener.mock.calls]).toEqual([count, Array(count).fill([])]);
});

test('a listener that was added twice is stopped once', () => {
  const listener = jest.fn();
  const [first, second] = [h.onAssertion(listener), h.onAssertion(listener)];
  first();
  h.assertThat(1, h.is(1));
  second();
  expect(listener).toHaveBeenCalledTimes(1);
  expect(() => h.onAssertion()).toThrow('a listener');
});
