import { getEventListeners } from 'node:events';
import * as h from '../../index';
import { butOf, rejectionOf } from '../support/outcome';
import { raise } from '../support/values';

const { consistently, eventually, is } = h;
const hang = () => new Promise(() => {});
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const counter = (calls = 0) => jest.fn(() => ++calls);
const timeless = (error) =>
  butOf(error.message)
    .replace(/\d+ ms/g, 'N ms')
    .replace(/\d+ attempts/, 'N attempts');

describe('eventually', () => {
  test('retries what throws or rejects, resolves to the value, and then stops', async () => {
    const probe = jest
      .fn()
      .mockImplementationOnce(() => raise())
      .mockRejectedValueOnce(1)
      .mockReturnValueOnce(1)
      .mockResolvedValue(2);
    expect(await eventually(probe, is(2), { interval: 1 })).toBe(2);
    await pause(20);
    expect(probe).toHaveBeenCalledTimes(4);
  });

  test("reports the last mismatch, the attempts and the time, at the caller's line", async () => {
    const error = await rejectionOf(
      eventually(() => ({ n: 1 }), h.hasProperty('n', 2), { timeout: 100, interval: 1, reason: 'Queue' }),
    );
    expect(error.message).toMatch(/^Queue\nExpected: eventually an object with { n: 2 }\n/);
    expect(timeless(error)).toBe(
      'timed out after N ms and N attempts; at the last: | .n was <1>, expected <2>',
    );
    expect(Number(/(\d+) ms/.exec(error.message)[1])).toBeGreaterThanOrEqual(100);
    expect(error.mismatches).toEqual([{ path: '.n', text: 'was <1>, expected <2>' }]);
    expect(error.stack.split(/\n +at /)[1]).toContain('polling.test.ts');
  });

  test('times out on a probe that throws, or hangs', async () => {
    expect(timeless(await rejectionOf(eventually(() => raise(), is(1), { timeout: 10 })))).toContain(
      'the probe threw Error("G")',
    );
    expect(timeless(await rejectionOf(eventually(hang, is(1), { timeout: 10 })))).toBe(
      'timed out after N ms and N attempts, with the probe still running',
    );
  });

  test('a probe that rejects after the end harms nothing', async () => {
    const error = await rejectionOf(eventually(() => pause(30).then(() => raise()), is(1), { timeout: 0 }));
    await pause(50);
    expect(error).toBeInstanceOf(h.AssertionFailedError);
  });

  test('takes its timeout from configure', async () => {
    const previous = h.configure({ timeout: 0 });
    const waiting = eventually(counter(), is(5));
    h.configure(previous);
    await expect(waiting).rejects.toThrow('timed out');
  });

  test('never retries misuse, nor what a matcher throws', async () => {
    const probe = counter();
    await expect(
      eventually(
        probe,
        h.satisfies('x', async () => true),
      ),
    ).rejects.toThrow(TypeError);
    await expect(
      eventually(
        probe,
        h.satisfies('x', () => raise()),
      ),
    ).rejects.toThrow('G');
    await expect(eventually(() => h.assertThat(probe(), 1), h.anything())).rejects.toThrow(TypeError);
    expect(probe).toHaveBeenCalledTimes(3);
  });
});

describe('consistently', () => {
  test('polls for the whole duration, and at its end', async () => {
    const probe = counter();
    await consistently(probe, h.greaterThan(0), { duration: 20, interval: 60_000 });
    expect(probe).toHaveBeenCalledTimes(2);
  });

  test('fails at the first poll that does not match, or throws', async () => {
    const error = await rejectionOf(
      consistently(counter(), h.lessThan(3), { duration: 60_000, interval: 1 }),
    );
    expect(timeless(error)).toBe('at attempt 3, after N ms: | was <3>');
    expect(
      timeless(await rejectionOf(consistently(async () => raise(), is(1), { duration: 60_000 }))),
    ).toContain('the probe threw Error("G")');
  });

  test('waits for a slow probe, but does not pass on one that hangs', async () => {
    await consistently(() => pause(30), h.isUndefined(), { duration: 5 });
    const previous = h.configure({ timeout: 10 });
    const error = await rejectionOf(consistently(hang, h.anything(), { duration: 5 }));
    h.configure(previous);
    expect(timeless(error)).toBe('the probe was still running after N ms, at attempt 1');
  });
});

describe.each([
  ['eventually', (probe, options) => eventually(probe, is(0), { timeout: 60_000, ...options })],
  ['consistently', (probe, options) => consistently(probe, h.not(0), { duration: 60_000, ...options })],
])('%s', (_name, start) => {
  test("rejects with an abort's reason, and leaves no listener", async () => {
    const controller = new AbortController();
    const waiting = start(hang, { signal: controller.signal });
    controller.abort('enough');
    expect(await rejectionOf(waiting)).toBe('enough');
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    const probe = counter();
    expect(await rejectionOf(start(probe, { signal: controller.signal }))).toBe('enough');
    expect(probe).not.toHaveBeenCalled();
  });

  test.each([
    [1, {}],
    [hang, { interval: -1 }],
    [hang, { timout: 1 }],
    [hang, { signal: {} }],
    [hang, { reason: 5 }],
  ])('refuses %p with %j', async (probe, options) => {
    await expect(start(probe, options)).rejects.toThrow(/\(\) needs/);
  });
});

test('consistently needs its duration', async () => {
  await expect(consistently(hang, is(1), {})).rejects.toThrow(/for duration/);
  await expect(consistently(hang, is(1))).rejects.toThrow(/duration/);
});

test.each([(value) => value, async (value) => value])(
  'eventually polls once more at its deadline: %#',
  async (give) => {
    const state = { ready: false };
    setTimeout(() => (state.ready = true), 5);
    await expect(
      eventually(() => give(state), is({ ready: true }), { timeout: 40, interval: 60_000 }),
    ).resolves.toBe(state);
  },
);

test('a probe that hangs at the deadline leaves no old verdict beside a new value', async () => {
  const list = [];
  let calls = 0;
  const probe = () => (++calls === 1 ? list : (list.push(1), new Promise(() => {})));
  await expect(eventually(probe, is([1]), { timeout: 10, interval: 60_000 })).rejects.toThrow(
    /still running$/,
  );
});

test('eventually makes its last poll after a run that was under way at the deadline', async () => {
  let runs = 0;
  const probe = () => {
    const isReady = ++runs > 1;
    return new Promise((resolve) => setTimeout(resolve, isReady ? 0 : 40, isReady));
  };
  await expect(h.eventually(probe, h.isTrue(), { timeout: 10, interval: 60_000 })).resolves.toBe(true);
  expect(runs).toBe(2);
});

test('consistently does not trust an answer that was read before the end', async () => {
  let isOpen = false;
  const slowProbe = () => {
    const answer = isOpen;
    // The value changes while the first run is on its way, and that run ends after the period.
    isOpen = true;
    return new Promise((resolve) => setTimeout(resolve, 60, answer));
  };
  await expect(h.consistently(slowProbe, h.is(false), { duration: 10 })).rejects.toThrow('was <true>');
});

test('an assertion that fails inside a probe keeps its lines', async () => {
  const { message } = await rejectionOf(
    h.eventually(() => h.assertThat(1, h.is(2)), h.anything(), { timeout: 1 }),
  );
  expect(message).toMatch(/the probe threw an AssertionFailedError:\n {14}Expected: <2>\n {19}but: was <1>$/);
});
