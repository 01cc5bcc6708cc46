import { EventEmitter, getEventListeners } from 'node:events';
import * as h from '../../index';
import { butOf, rejectionOf } from '../support/outcome';
import { raise } from '../support/values';

const { assertEvent, assertNoEvent } = h;
const timeless = (error) => butOf(error.message).replace(/\d+ ms/g, 'N ms');
const withDetail = (detail) => h.hasProperty('detail', detail);

describe.each([
  ['an emitter', () => new EventEmitter(), (source, type, detail) => source.emit(type, { detail }, 'second')],
  [
    'an EventTarget',
    () => new EventTarget(),
    (source, type, detail) => source.dispatchEvent(new CustomEvent(type, { detail })),
  ],
])('on %s', (_name, create, fire) => {
  let source;
  beforeEach(() => (source = create()) && undefined);
  afterEach(() =>
    expect(['done', 'fault', 'error'].flatMap((type) => getEventListeners(source, type))).toEqual([]),
  );

  test('resolves to the first matching event, though it is fired at once', async () => {
    const waiting = assertEvent(source, 'done', { matching: withDetail(h.greaterThan(1)), failOn: 'fault' });
    for (const detail of [1, 2, 3]) fire(source, 'done', detail);
    fire(source, 'fault');
    expect((await waiting).detail).toBe(2);
  });

  test('a fault event fails it at once', async () => {
    const waiting = assertEvent(source, 'done', { failOn: ['other', 'fault'], timeout: 60_000 });
    fire(source, 'fault', 'No such team');
    fire(source, 'done');
    const error = await rejectionOf(waiting);
    expect(timeless(error)).toMatch(/^the event "fault" came after N ms: .*No such team/);
    expect(error.stack.split(/\n +at /)[1]).toContain('events.test.ts');
  });

  test('a timeout lists the events that came, as they were, and why they did not match', async () => {
    const waiting = assertEvent(source, 'done', { matching: withDetail(h.isEmpty()), timeout: 10 });
    const detail = [];
    for (let n = 1; n <= 12; n++) fire(source, 'done', Object.assign(detail, [n]));
    const text = timeless(await rejectionOf(waiting));
    expect(text).toMatch(
      /^12 came in N ms, and none matched \| \(event 1\) .detail was \[1], expected an empty value \| .* \| … and 2 more$/,
    );
    expect(timeless(await rejectionOf(assertEvent(source, 'done', { timeout: 0 })))).toBe(
      'none came in N ms',
    );
  });

  test('an abort, or what a matcher throws, ends it, and is not thrown at whoever fired', async () => {
    const controller = new AbortController();
    const aborted = assertNoEvent(source, 'done', { duration: 60_000, signal: controller.signal });
    controller.abort('enough');
    expect(await rejectionOf(aborted)).toBe('enough');
    const broken = assertEvent(source, 'done', { matching: h.satisfies('x', () => raise()) });
    fire(source, 'done');
    await expect(broken).rejects.toThrow('G');
  });

  test('assertNoEvent passes over other events, and fails on one that matches or cannot be judged', async () => {
    const listen = (duration) =>
      assertNoEvent(source, 'done', { duration, matching: withDetail(h.greaterThan(1)) });
    const quiet = listen(10);
    fire(source, 'done', 1);
    await quiet;
    for (const [detail, text] of [
      [2, '.detail was <2>'],
      ['a', 'not a number'],
    ]) {
      const waiting = listen(60_000);
      fire(source, 'done', detail);
      expect(timeless(await rejectionOf(waiting))).toContain(text);
    }
  });
});

test("an emitter's error event fails the wait, unless it is what is waited for", async () => {
  const emitter = new EventEmitter();
  const error = new Error('reset');
  const waits = [assertEvent(emitter, 'done'), assertNoEvent(emitter, 'done', { duration: 60_000 })].map(
    rejectionOf,
  );
  const wanted = assertEvent(emitter, 'error');
  emitter.emit('error', error);
  expect((await Promise.all(waits)).map(timeless)).toEqual(
    Array(2).fill('the event "error" came after N ms: Error("reset")'),
  );
  expect(await wanted).toBe(error);
});

test.each([
  [() => assertEvent({}, 'a'), 'an EventTarget, or an emitter'],
  [() => assertEvent(new EventTarget()), "an event's name"],
  [() => assertEvent(new EventTarget(), 'a', { matching: () => true }), 'satisfies'],
  [() => assertEvent(new EventTarget(), 'a', { failOn: 'a' }), 'Take it out of failOn'],
  [() => assertEvent(new EventTarget(), 'a', h.anything()), 'options of the form'],
  [() => assertNoEvent(new EventTarget(), 'a', {}), 'for duration'],
])('refuses misuse %#', async (start, fix) => {
  await expect(start()).rejects.toThrow(fix);
});

test('with failOn: [], an error that the emitter handles itself is passed over', async () => {
  const emitter = new EventEmitter().on('error', () => {});
  const ready = assertEvent(emitter, 'ready', { failOn: [] });
  emitter.emit('error', new Error('retrying'));
  emitter.emit('ready', 1);
  expect(await ready).toBe(1);
});

test('a payload that is a promise is awaited, but only until the timeout', async () => {
  const emitter = new EventEmitter();
  const [kept, stuck] = ['kept', 'stuck'].map((type) => assertEvent(emitter, type, { timeout: 30 }));
  emitter.emit('kept', Promise.resolve(1));
  emitter.emit('kept', 2);
  emitter.emit('stuck', new Promise(() => {}));
  expect(await kept).toBe(1);
  expect(timeless(await rejectionOf(stuck))).toBe(
    'one came, but was a promise that had not settled after N ms',
  );
});
