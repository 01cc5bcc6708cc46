import { spawn } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Readable, Transform } from 'node:stream';
import { interval, Observable, of, Subject } from 'rxjs';
import * as h from '../../index';
import { butOf, rejectionOf } from '../support/outcome';

const boom = new RangeError('boom');
const butFor = async (...args) => butOf((await rejectionOf(h.streamThat(...args))).message);
const NEVER = new Promise(() => {});

// Each makes a real source that sends the items, and then ends, fails or stays open.
const KINDS = {
  'a generator'(items, ending) {
    const source = (async function* () {
      yield* items;
      if (ending === 'fail') throw boom;
      if (ending === 'stay') await NEVER;
    })();
    const returned = jest.spyOn(source, 'return');
    return { source, isReleased: () => ending !== 'stay' || returned.mock.calls.length === 1 };
  },
  'a Node stream'(items, ending) {
    const source = new Readable({ objectMode: true, read() {} });
    for (const item of items) source.push(item);
    if (ending === 'end') source.push(null);
    if (ending === 'fail') process.nextTick(() => source.destroy(boom));
    const listeners = () => ['data', 'end', 'error', 'close'].flatMap((event) => source.listeners(event));
    return { source, isReleased: () => source.destroyed && listeners().length === 0 };
  },
  'a web stream'(items, ending) {
    const left = [...items];
    const cancel = jest.fn();
    const pull = (controller) => {
      if (left.length > 0) controller.enqueue(left.shift());
      else if (ending === 'end') controller.close();
      else if (ending === 'fail') controller.error(boom);
    };
    const source = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
    return {
      source,
      isReleased: () => !source.locked && (ending !== 'stay' || cancel.mock.calls.length === 1),
    };
  },
  'an Observable'(items, ending) {
    let subscribers = 0;
    const source = new Observable((subscriber) => {
      subscribers++;
      for (const item of items) subscriber.next(item);
      if (ending === 'end') subscriber.complete();
      if (ending === 'fail') subscriber.error(boom);
      return () => subscribers--;
    });
    return { source, isReleased: () => subscribers === 0 };
  },
};

const ENDINGS = [
  ['the end', 'end', h.containsExactly(1, 2, 3), {}, [1, 2, 3]],
  ['take', 'stay', h.containsExactly(1, 2), { take: 2 }, [1, 2]],
  ['until', 'stay', h.hasSize(2), { until: h.greaterThan(1) }, [1, 2]],
  ['the expected error', 'fail', h.hasSize(3), { error: RangeError }, [1, 2, 3]],
  ['a mismatch', 'end', h.everyItem(h.lessThan(3)), {}, /^\[2\] was <3>, expected a number less than <3>$/],
  [
    'an error under not',
    'fail',
    h.not(h.hasItem(9)),
    {},
    /^failed with RangeError\("boom"\) after 3 items: \[1, 2, 3\]$/,
  ],
  ['another error', 'fail', h.hasSize(3), { error: h.hasMessage('bang') }, /\(error\).message was "boom"/],
  ['no error', 'end', h.hasSize(3), { error: RangeError }, /^ended without an error, after 3 items/],
  ['an end before take', 'end', h.anything(), { take: 4 }, /^ended too early, after 3 items/],
  ['an until that cannot judge', 'end', h.anything(), { until: h.startsWith('a') }, /^ended too early/],
  [
    'a timeout',
    'stay',
    h.hasSize(3),
    { timeout: 60 },
    /^timed out after \d+ ms and 3 items: \[1, 2, 3\].*\{ take: 3 \}/,
  ],
  ['a timeout with other items', 'stay', h.hasSize(4), { timeout: 60 }, /\[1, 2, 3\]$/],
];

describe.each(Object.entries(KINDS))('%s', (_kind, make) => {
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

  test.each(ENDINGS)('is let go after %s', async (_name, ending, matcher, options, expected) => {
    const { source, isReleased } = make([1, 2, 3], ending);
    const { signal } = new AbortController();
    const before = timers();
    if (Array.isArray(expected)) {
      expect(await h.streamThat(source, matcher, { ...options, signal })).toEqual(expected);
    } else expect(await butFor(source, matcher, { ...options, signal })).toMatch(expected);
    expect([isReleased(), getEventListeners(signal, 'abort')]).toEqual([true, []]);
    expect(timers()).toBeLessThanOrEqual(before);
  });

  test.each(['before', 'after'])('is let go if the signal is aborted %s the call', async (when) => {
    const { source, isReleased } = make([1], 'stay');
    const controller = new AbortController();
    if (when === 'before') controller.abort(boom);
    const reading = h.streamThat(source, h.anything(), { signal: controller.signal });
    controller.abort(boom);
    expect([await rejectionOf(reading), isReleased()]).toEqual([boom, true]);
  });

  test("a failure has the reason, the cause and the user's line", async () => {
    const error = await rejectionOf(h.streamThat(make([], 'fail').source, h.isEmpty(), { reason: 'Feed' }));
    expect([error.message.split('\n')[0], error.cause.message]).toEqual(['Feed', 'boom']);
    expect(error.stack.split(/\n +at /)[1]).toContain('streams.test.ts');
  });
});

test('an item that is sent on the next line is seen, and is not copied', async () => {
  const [subject, pipe, item] = [new Subject(), new PassThrough({ objectMode: true }), { id: 1 }];
  const readings = [subject, pipe].map((source) => h.streamThat(source, h.hasSize(1), { take: 1 }));
  subject.next(item);
  pipe.write(item);
  for (const items of await Promise.all(readings)) expect(items[0]).toBe(item);
  expect(subject.observed).toBe(false);
});

test('the chunks of a Node stream are not joined, and a close before the end fails', async () => {
  const text = new PassThrough().setEncoding('utf8');
  const reading = butFor(text, h.anything());
  text.write('a');
  text.write('b');
  text.destroy();
  expect(await reading).toBe(
    'failed with Error("The stream was closed before its end") after 2 items: ["a", "b"]',
  );
});

test("a child process's output is read", async () => {
  const { stdout } = spawn(process.execPath, ['-e', 'console.log("ready")']);
  expect(
    (await h.streamThat(stdout.setEncoding('utf8'), h.not(h.isEmpty()), { timeout: 20_000 })).join(''),
  ).toBe('ready\n');
});

test('a streamed fetch is read, and its connection is closed', async () => {
  const server = createServer((_request, response) => response.write('data: 1\n\n')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  const { body } = await fetch(`http://127.0.0.1:${server.address().port}`);
  const items = await h.streamThat(body.pipeThrough(new TextDecoderStream()), h.anything(), {
    take: 1,
    timeout: 20_000,
  });
  await closed;
  server.close().closeAllConnections();
  expect(items).toEqual(['data: 1\n\n']);
});

test("a generator's clean-up is awaited, and its error is not lost", async () => {
  async function* leaving(cleanUp) {
    try {
      yield* [1, 2];
    } finally {
      await cleanUp();
    }
  }
  const read = (cleanUp) => h.streamThat(leaving(cleanUp), h.hasSize(1), { take: 1 });
  expect(await rejectionOf(read(() => Promise.reject(boom)))).toBe(boom);
  expect(await read(() => NEVER)).toEqual([1]);
});

test('a source that is always ready is stopped by the limit or by the timeout', async () => {
  async function* endless() {
    for (;;) yield 1;
  }
  expect(await butFor(endless(), h.isEmpty(), { timeout: 5 })).toMatch(/^timed out/);
  const many = { subscribe: (observer) => Array.from({ length: 1_000_001 }).forEach(observer.next) };
  await expect(h.streamThat(many, h.anything(), { timeout: 20_000 })).rejects.toThrow('over 1,000,000 items');
});

test('under fake timers it times out in real time, and says why', async () => {
  jest.useFakeTimers();
  const but = await butFor(interval(5), h.hasSize(1), { take: 1, timeout: 20 }).finally(jest.useRealTimers);
  expect(but).toMatch(/and no items.*may be the cause.*advance the clock/);
});

test('misuse is refused with the fix', async () => {
  const used = Object.values(KINDS)
    .slice(0, 3)
    .map((make) => make([], 'end').source);
  for (const source of used) await h.streamThat(source, h.isEmpty());
  const locked = new ReadableStream();
  locked.getReader();
  for (const [source, options, words] of [
    [used[0], {}, 'make a new source'],
    [used[1], {}, 'has ended'],
    [used[2], {}, 'make a new source'],
    [locked, {}, 'Release its reader'],
    [[1], {}, 'assertThat'],
    [Promise.reject(boom), {}, 'Await it'],
    [async function* () {}, {}, 'Call it'],
    [new Response('a'), {}, 'its body'],
    [null, {}, 'got null'],
    [of(1), { take: 1, until: 1 }, 'only one of'],
    [of(1), { take: 0 }, '1 or more'],
    [of(1), { until: () => true }, 'satisfies'],
    [of(1), { error: /boom/ }, 'hasMessage'],
    [of(1), { limit: 1 }, 'take, until'],
  ]) {
    await expect(h.streamThat(source, h.anything(), options)).rejects.toThrow(words);
  }
});

describe('a Node stream that fails late', () => {
  const later = (ms) => (callback) => setTimeout(callback, ms, boom);
  const ofOneItem = (options) =>
    new Readable({
      objectMode: true,
      read() {
        this.push(1);
        this.push(null);
      },
      ...options,
    });
  const STREAMS = {
    'in destroy, after its end': () => ofOneItem({ destroy: (_error, callback) => callback(boom) }),
    'in a slow clean-up': () => ofOneItem({ destroy: (_error, callback) => later(130)(callback) }),
    'in construct, after the timeout': () => ofOneItem({ construct: later(150) }),
    'in a flush that has run': () => new Transform({ flush: (callback) => callback(boom) }).end(),
    'before the call': () => ofOneItem().destroy(boom),
    'in destroy, before the call': () =>
      ofOneItem({ destroy: (_error, callback) => later(5)(callback) }).destroy(),
  };

  /** Whether the stream has emitted an error that nothing listened for, by the time it closes. */
  async function leavesError(stream, read) {
    let isUncaught = false;
    const closed = new Promise((resolve) => {
      stream.emit = (event, ...args) => {
        if (event === 'close') resolve();
        if (event !== 'error' || stream.listenerCount('error') > 0) {
          return Readable.prototype.emit.call(stream, event, ...args);
        }
        isUncaught = true;
      };
    });
    await Promise.allSettled([read(stream), closed]);
    return isUncaught;
  }

  async function loop(stream, { take }) {
    for await (const item of stream) if (take && item) break;
  }

  test.concurrent.each(
    Object.keys(STREAMS).flatMap((name) => [
      [name, {}],
      [name, { take: 1 }],
    ]),
  )('%s, with %j, leaves no uncaught error, as in a loop', async (name, options) => {
    const readers = [
      (stream) => loop(stream, options),
      (stream) => h.streamThat(stream, h.anything(), { ...options, timeout: 20 }),
    ];
    expect(await Promise.all(readers.map((read) => leavesError(STREAMS[name](), read)))).toEqual([
      false,
      false,
    ]);
  });

  test('rejects with the error of a clean-up after its end, as a loop does', async () => {
    const make = STREAMS['in destroy, after its end'];
    expect(
      await Promise.all([loop(make(), {}), h.streamThat(make(), h.anything())].map(rejectionOf)),
    ).toEqual([boom, boom]);
  });

  test('is judged by its items and its error, if it has failed already', async () => {
    const parser = new Transform({
      transform: (chunk, _encoding, callback) => callback(null, chunk),
      flush: (callback) => callback(new SyntaxError('Cut off')),
    });
    parser.on('error', () => undefined).end('{');
    await new Promise((resolve) => parser.on('close', resolve));
    expect(await h.streamThat(parser, h.hasSize(1), { error: SyntaxError })).toEqual([Buffer.from('{')]);
  });
});

test.each([
  [
    'read',
    async (stream) => {
      for await (const item of stream) void item;
    },
  ],
  ['piped', (stream) => stream.pipeTo(new WritableStream())],
  ['cancelled', (stream) => stream.cancel()],
])('a web stream that other code has %s is not taken for an empty one', async (_how, use) => {
  const { source } = KINDS['a web stream']([1], 'end');
  await use(source);
  await expect(h.streamThat(source, h.not(h.hasItem(1)))).rejects.toThrow('Pass a new one');
});

test('the rest of a web stream can be read', async () => {
  const { source } = KINDS['a web stream']([1, 2], 'end');
  const reader = source.getReader();
  await reader.read();
  reader.releaseLock();
  expect(await h.streamThat(source, h.anything())).toEqual([2]);
});

test('a store of Svelte is refused, and the fix works', async () => {
  const { readable, writable } = await importNatively('svelte/store');
  const store = writable(1);
  for (const source of [store, readable(1)]) {
    await expect(h.streamThat(source, h.anything())).rejects.toThrow('store.subscribe(next)');
  }
  const reading = h.streamThat(
    { subscribe: ({ next }) => ({ unsubscribe: store.subscribe(next) }) },
    h.anything(),
    { take: 2 },
  );
  store.set(2);
  expect(await reading).toEqual([1, 2]);
});
