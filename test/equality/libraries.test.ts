import Decimal from 'decimal.js';
import { createDraft, enableMapSet } from 'immer';
import Immutable from 'immutable';
import { DateTime } from 'luxon';
import { observable } from 'mobx';
import { Temporal } from 'temporal-polyfill';
import { reactive } from 'vue';
import sinon from 'sinon';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

const { JSDOM } = requireNatively('jsdom');

enableMapSet();
const state = (n) => ({ list: [{ n: 0 }], set: new Set([1]), map: new Map([['k', { n }]]) });
const Pair = Immutable.Record({ a: 0, b: [] });
const node = (html) => JSDOM.fragment(html).firstChild;

test.each([
  ['Luxon', (n) => DateTime.utc(2020 + n), 'was DateTime("2021-01-01T00:00:00.000Z")'],
  [
    "Luxon's locale",
    (n) => DateTime.utc(2020, { locale: ['', 'fr', 'de'][n] }),
    expect.stringMatching(/its data was ".* fr", not ".* de"/),
  ],
  ['Decimal', (n) => new Decimal(n / 2), 'was Decimal("0.5")'],
  ['Immutable', (n) => Immutable.fromJS({ a: [0, n] }), '.get("a")[1] was <1>, expected <2>'],
  ['plain objects in Immutable', (n) => Immutable.List([{ n }]), '[0].n was <1>, expected <2>'],
  [
    'the keys of an Immutable map',
    (n) => Immutable.Map([[n, 0]]),
    '2 differences | .get(2) was missing, expected <0> | .get(1) <0> was not expected',
  ],
  ['an Immutable Record', (n) => Pair({ b: [n] }), '.b[0] was <1>, expected <2>'],
  [
    'an Immutable OrderedMap',
    (n) => Immutable.OrderedMap({ a: [0], b: [n] }),
    '.get("b")[0] was <1>, expected <2>',
  ],
  ['an endless Range', (n) => Immutable.Range(n, Infinity), '._start was <1>, expected <2>'],
  [
    'the size of an Immutable map',
    (n) =>
      Immutable.Map([
        [1, 0],
        [n, 0],
      ]),
    '.get(2) was missing, expected <0>',
  ],
  ['a Temporal date', (n) => new Temporal.PlainDate(2020, 1, n), 'was PlainDate("2020-01-01")'],
  ['a Temporal duration', (n) => Temporal.Duration.from({ hours: n }), '.hours was <1>, expected <2>'],
  [
    'a DOM element',
    (n) => node(`<p id="a">${n}</p>`),
    'differed at index 10 | expected: <p id="a">2</p> | actual: <p id="a">1</p> | ^',
  ],
  [
    'a DOM fragment',
    (n) => JSDOM.fragment(`${n}<br>`),
    'differed at index 0 | expected: 2<br> | actual: 1<br> | ^',
  ],
  [
    'DOM text nodes',
    (n) => ((p) => (p.append(...(n === 1 ? ['ab'] : ['a', 'b'])), p))(node('<p></p>')),
    expect.stringContaining('a part that is not shown'),
  ],
])('%s', (_name, make, text) => {
  expect(verdictOf(make(1), h.equalTo(make(1)))).toBe('match');
  expect(verdictOf([make(1), make(2)], h.containsInAnyOrder(make(2), make(1)))).toBe('match');
  expect(mismatchOf(make(1), h.equalTo(make(2)))).toEqual(text);
});

test.each([
  ['Vue', reactive],
  ['MobX', observable],
  ['Immer', createDraft],
])("%s's proxies are read through their methods", (_name, wrap) => {
  expect(verdictOf(wrap(state(1)), h.equalTo(state(1)))).toBe('match');
  expect(verdictOf(state(1), h.equalTo(wrap(state(1))))).toBe('match');
  expect(mismatchOf(wrap(state(1)), h.equalTo(state(2)))).toBe('.map.get("k").n was <1>, expected <2>');
  expect(mismatchOf(wrap(state(1)), h.isNull())).toMatch(
    /list: \[{ n: 0 }], set: \w+ { 1 }, map: \w+ { "k" => { n: 1 } }/,
  );
  expect(h.hasProperties({ set: h.hasSize(1), map: h.hasKey('k') }).matches(wrap(state(1)))).toBe(true);
});

test('an Immutable collection is unordered only where Immutable says so', () => {
  const entries = () => [
    ['a', [1]],
    ['b', [2]],
  ];
  const inBothOrders = (make) => compare(make(entries()), make(entries().reverse()));
  expect([Immutable.Map, Immutable.Set].map(inBothOrders)).toEqual(['match', 'match']);
  expect([Immutable.OrderedMap, Immutable.OrderedSet, Immutable.List].map(inBothOrders)).toEqual(
    Array(3).fill('mismatch'),
  );
  expect(compare(Immutable.List([new Date(0)]), Immutable.List([0]))).toBe('mismatch');
  expect(verdictOf(Immutable.Map({ a: 1 }), h.hasEntry('a', 1))).toBe('match');
  expect(mismatchOf(Immutable.List([['a', 1, 2]]), h.equalTo(Immutable.List([['a', 1, 3]])))).toBe(
    '[0][2] was <2>, expected <3>',
  );
});

test("an ordered map's keys are named when only their order differs", () => {
  const [one, other] = [Immutable.OrderedMap({ a: 1, b: 2 }), Immutable.OrderedMap({ b: 2, a: 1 })];
  expect(mismatchOf(one, h.equalTo(other))).toContain('.keys() had the same items in another order');
});

const evens = (end) => Immutable.Range(0, end).filter((n) => n % 2 === 0);

test('a lazy Immutable Seq is compared by its items', () => {
  expect([compare(evens(5), evens(6)), compare(evens(5), evens(7))]).toEqual(['match', 'mismatch']);
});

test('a lazy Immutable Seq without an end is refused', () => {
  expect(() => compare(evens(Infinity), evens(Infinity))).toThrow(/over 1,000,000 items/);
});

test('two like caches are equal, and keep their entries', () => {
  const QuickLru = requireNatively('quick-lru-7').default;
  const cacheOf = (last) =>
    new QuickLru({ maxSize: 3 }).set('a', 1).set('b', 2).set('c', 3).set('d', 4).set('e', last);
  const [actual, expected] = [cacheOf(5), cacheOf(5)];
  expect([verdictOf(actual, h.equalTo(expected)), verdictOf(actual, h.equalTo(cacheOf(6)))]).toEqual([
    'match',
    'mismatch',
  ]);
  expect([[...actual], [...expected]]).toEqual([[...cacheOf(5)], [...cacheOf(5)]]);
});

const map = () => new Map([['a', 1]]);

test.each([
  ...[observable, reactive].flatMap((wrap) => [
    [wrap(map()), h.equalTo(map())],
    [wrap(map()), h.equalTo(wrap(map()))],
    [new Set([1]), h.equalTo(wrap(new Set([1])))],
  ]),
])('an observed Map or Set equals a bare one: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test.each([
  ["Jest's", () => jest.useFakeTimers().useRealTimers],
  ["Sinon's", () => sinon.useFakeTimers().uninstall],
])('a real Date equals one made under %s fake timers', (_name, install) => {
  const real = new Date(5);
  const restore = install();
  const fake = new Date(5);
  restore();
  expect([h.equalTo(fake).matches(real), h.equalTo(real).matches(fake)]).toEqual([true, true]);
});
