import sinon from 'sinon';
import { EventEmitter } from 'node:events';
import * as h from '../../index';
import { rejectionOf } from '../support/outcome';

function unmarkedClock() {
  const real = setTimeout;
  globalThis.setTimeout = () => 0;
  return () => (globalThis.setTimeout = real);
}

describe.each([
  ["Jest's", () => jest.useFakeTimers().useRealTimers],
  ["Jest's legacy", () => jest.useFakeTimers({ legacyFakeTimers: true }).useRealTimers],
  [
    "Sinon's",
    () =>
      (
        (clock) => () =>
          clock.restore()
      )(sinon.useFakeTimers()),
  ],
  ['unknown', unmarkedClock],
])('under %s fake timers', (_name, install) => {
  let restore;
  beforeEach(() => void (restore = install()));
  afterEach(() => void restore());

  test('waiting takes real time, and does not advance the clock', async () => {
    const fired = jest.fn();
    setTimeout(fired, 1);
    let calls = 0;
    expect(await h.eventually(() => ++calls, h.is(3))).toBe(3);
    await expect(h.eventually(() => new Promise(() => {}), h.is(1), { timeout: 30 })).rejects.toThrow(
      /after ([3-9]\d|\d{3,}) ms/,
    );
    await expect(h.assertEvent(new EventTarget(), 'a', { timeout: 5 })).rejects.toThrow('none came');
    expect(fired).not.toHaveBeenCalled();
  });

  test.each([0, 60_000])('an assertion that nothing happens in %i ms is refused', async (duration) => {
    await expect(h.consistently(() => 1, h.is(1), { duration })).rejects.toThrow(
      /prove nothing under fake timers/,
    );
    await expect(h.assertNoEvent(new EventTarget(), 'a', { duration })).rejects.toThrow(TypeError);
  });
});

test('advancing a fake clock does not end a wait, which sets no timer on it', async () => {
  jest.useFakeTimers();
  const target = new EventTarget();
  const waiting = h.assertEvent(target, 'a');
  const timers = jest.getTimerCount();
  jest.advanceTimersByTime(60_000);
  target.dispatchEvent(new Event('a'));
  jest.useRealTimers();
  expect([timers, (await waiting).type]).toEqual([0, 'a']);
});

test('a spy on the real setTimeout is no fake clock', async () => {
  const spy = jest.spyOn(globalThis, 'setTimeout');
  await expect(h.consistently(() => 1, h.is(1), { duration: 10 })).resolves.toBeUndefined();
  spy.mockRestore();
});

test.each(['setTimeout', 'setInterval'])(
  'an unknown fake of %s is found out, even if it comes late',
  async (name) => {
    const real = globalThis[name];
    const waiting = h.assertNoEvent(new EventTarget(), 'a', { duration: 5 });
    globalThis[name] = () => 0;
    await expect(waiting)
      .rejects.toThrow('under fake timers')
      .finally(() => (globalThis[name] = real));
  },
);

test('a fake Date alone leaves the timers real', async () => {
  const clock = sinon.useFakeTimers({ toFake: ['Date'] });
  await expect(
    h.consistently(() => 1, h.is(1), { duration: 5 }).finally(clock.uninstall),
  ).resolves.toBeUndefined();
});

const hintsIn = (message) => message.match(/Hint: .*/g) ?? [];

test('a timeout says to advance a fake clock, if that has a timer', async () => {
  const waits = [
    () => h.eventually(() => 1, h.is(2), { timeout: 5 }),
    () => h.assertEvent(new EventEmitter(), 'done', { timeout: 5 }),
  ];
  const hints = () =>
    Promise.all(waits.map(async (wait) => hintsIn((await rejectionOf(wait())).message).length));
  jest.useFakeTimers();
  try {
    expect(await hints()).toEqual([0, 0]);
    setTimeout(() => {}, 100);
    expect(await hints()).toEqual([1, 1]);
  } finally {
    jest.useRealTimers();
  }
});
