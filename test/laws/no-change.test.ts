// An assertion must not change what it looks at. docs/outcomes.md lists the exceptions.
import { EventEmitter, getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { checkOutcomes, VERDICTS } from '../support/property';

const QuickLru = requireNatively('quick-lru-7').default;

/** Asking for an entry moves it to the end, or makes it up. */
class RecentMap extends Map {
  get(key) {
    const value = super.get(key) ?? 0;
    this.delete(key);
    this.set(key, value);
    return value;
  }
}

class RecentSet extends Set {
  has(item) {
    return this.delete(item) && !!this.add(item);
  }
}

class List extends Array {}

const entriesOf = (items) => items.map((item, index) => [index % 2 ? `k${index}` : item, item]);
const SUBJECTS = [
  (items) => [...items],
  (items) => List.from(items),
  (items) => new Set(items),
  (items) => new RecentSet(items),
  (items) => new Map(entriesOf(items)),
  (items) => new RecentMap(entriesOf(items)),
  (items) => entriesOf(items).reduce((cache, entry) => cache.set(...entry), new QuickLru({ maxSize: 3 })),
  (items) => Object.assign(new EventEmitter().once('done', Boolean), { items }),
  (items) =>
    items.reduce(
      (stream, item) => (stream.push(item), stream),
      new Readable({ objectMode: true, read() {} }),
    ),
];

/** Each makes a matcher from a collection like the subject, and from one item. */
const MATCHERS = [
  ...[h.equalTo, h.equivalentTo, h.deepStrictEqualTo].map((matcherOf) => (other) => matcherOf(other)),
  (other) => h.equivalentTo(other, { anyOrder: true, ignoring: ['k1', 'nothing'] }),
  (other) => h.inArray([other]),
  (other) => h.hasSameItemsAs(Symbol.iterator in other ? other : [other]),
  ...[
    h.hasItem,
    h.everyItem,
    h.hasKey,
    h.hasValue,
    h.containsAnywhere,
    h.containsInAnyOrder,
    h.startsWithItems,
    h.endsWithItems,
  ].map((matcherOf) => (_other, item) => matcherOf(item)),
  (_other, item) => h.hasEntry('k1', item),
  (_other, item) => h.hasProperty('k1', item),
  (_other, item) => h.hasDeepProperties({ k1: item }),
  (_other, item) => h.hasPropertyAtPath('k1', item),
  ...[h.isSorted, h.hasUniqueItems, h.isEmpty].map((matcherOf) => () => matcherOf()),
  () => h.hasSize(2),
];

const stateOf = (value) => inspect([value, Symbol.iterator in value && [...value]], { depth: 6 });

test('no matcher changes the actual or the expected value, whether it passes or fails', () => {
  const item = fc.oneof(fc.nat(4), fc.record({ id: fc.nat(2) }));
  const items = fc.array(item, { maxLength: 6 });
  const arbitraries = [
    fc.constantFrom(...SUBJECTS),
    fc.constantFrom(...MATCHERS),
    items,
    fc.option(items, { freq: 2 }),
    item,
  ];
  checkOutcomes(
    VERDICTS,
    arbitraries,
    (make, matcherFor, actualItems, expectedItems, one) => {
      const [actual, expected] = [make(actualItems), make(expectedItems ?? actualItems)];
      const before = [actual, expected].map(stateOf);
      const matcher = matcherFor(expected, one);
      for (const assertion of [matcher, h.not(matcher)]) {
        try {
          h.assertThat(actual, assertion);
        } catch (error) {
          if (!(error instanceof h.AssertionFailedError)) throw error;
        }
      }
      expect([actual, expected].map(stateOf)).toEqual(before);
      return verdictOf(actual, matcher);
    },
    20,
  );
});

const WAITS = {
  'assertNoEvent that passes': (source, type) => h.assertNoEvent(source, type, { duration: 5 }),
  'assertEvent that times out': (source, type) =>
    expect(h.assertEvent(source, type, { timeout: 5 })).rejects.toThrow('none came'),
};

describe.each(Object.entries(WAITS))('after %s', (_name, waitFor) => {
  test.each([() => new EventEmitter(), () => new EventTarget(), () => new PassThrough()])(
    'no listener is left: %#',
    async (make) => {
      const source = make();
      await waitFor(source, 'data');
      expect(['data', 'error'].flatMap((type) => getEventListeners(source, type))).toEqual([]);
    },
  );

  test.each(['data', 'readable', 'end'])(
    'a stream that was asked for %s keeps its later data',
    async (type) => {
      const [iterated, listened] = [new PassThrough(), new PassThrough()];
      await Promise.all([waitFor(iterated, type), waitFor(listened, type)]);
      for (const stream of [iterated, listened]) stream.end('later');
      await new Promise((resolve) => setTimeout(resolve, 5));
      expect(await text(iterated)).toBe('later');
      expect(String(await new Promise((resolve) => listened.on('data', resolve)))).toBe('later');
    },
  );

  test('a stream that flowed still flows, and one that was paused is still paused', async () => {
    const streams = [new PassThrough().resume(), new PassThrough().pause()];
    await Promise.all(streams.map((stream) => waitFor(stream, 'data')));
    expect(streams.map((stream) => stream.readableFlowing)).toEqual([true, false]);
  });
});
