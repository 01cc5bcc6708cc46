import Immutable from 'immutable';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

class User {
  constructor(id, name) {
    Object.assign(this, { id, name });
  }
  get label() {
    return `${this.id} ${this.name}`;
  }
  equals(other) {
    return this.id === other.id;
  }
}

class Money {
  #cents;
  constructor(cents, note) {
    this.#cents = cents;
    if (note) this.note = note;
  }
  cents() {
    return this.#cents;
  }
}

class Account {
  #data;
  constructor(id, name) {
    this.#data = { id, name };
  }
  get id() {
    return this.#data.id;
  }
  toJSON() {
    return this.#data;
  }
}

const knot = (id, name) => ((self) => Object.assign(self, { self }))({ id, name });
const byCents = { compareBy: [[Money, (money) => money.cents()]] };

test.each([
  { verdict: 'match', actual: new User(1, 'a'), expected: { id: 1, name: 'a' } },
  { verdict: 'match', actual: { id: 1, name: undefined, more: undefined }, expected: new User(1) },
  { verdict: 'match', actual: {}, expected: { a: h.isUndefined() } },
  { verdict: 'match', actual: Immutable.Record({ a: 1 })(), expected: { a: 1 } },
  { verdict: 'mismatch', actual: Immutable.Record({ a: 1 })(), expected: { a: 2 } },
  { verdict: 'mismatch', actual: { a: 2 }, expected: Immutable.Record({ a: 1 })() },
  { verdict: 'match', actual: { a: 1 }, expected: Immutable.Record({ a: 1 })() },
  { verdict: 'mismatch', actual: Immutable.List([1]), expected: [1] },
  { verdict: 'mismatch', actual: { 0: 1 }, expected: [1] },
  { verdict: 'match', actual: class extends Array {}.of(1, 2), expected: [1, 2] },
  { verdict: 'mismatch', actual: class extends Array {}.of(1, 2), expected: [1, 3] },
  { verdict: 'match', actual: new (class Empty {})(), expected: {} },
  { verdict: 'match', actual: new Money(1, 'a'), expected: { note: 'a' } },
  { verdict: 'mismatch', actual: { a: null }, expected: {} },
  { verdict: 'mismatch', actual: [undefined], expected: [] },
  { verdict: 'mismatch', actual: new Map([['a', undefined]]), expected: new Map() },
  { verdict: 'mismatch', actual: new User(1, 'a'), expected: new User(1, 'b') },
  { verdict: 'match', actual: new User(1, 'a'), expected: new User(1, 'b'), options: { useEquals: true } },
  ...[new Date(0), new Map(), new Error(), []].map((builtIn) => ({
    verdict: 'mismatch',
    actual: builtIn,
    expected: {},
  })),
  { verdict: 'unjudged', actual: new Money(1), expected: new Money(2) },
  { verdict: 'unjudged', actual: new Money(1), expected: {} },
  { verdict: 'unjudged', actual: new Account(1, 'a'), expected: { id: 1, name: 'a' } },
  { verdict: 'match', actual: new User(1, 'a'), expected: new User(2, 'a'), options: { ignoring: ['id'] } },
  {
    verdict: 'mismatch',
    actual: { a: { id: 1 } },
    expected: { a: { id: 2 } },
    options: { ignoring: ['id'] },
  },
  {
    verdict: 'match',
    actual: { id: 1, a: [{ id: 1 }] },
    expected: { a: [{ id: h.isString() }] },
    options: { ignoring: ['**.id'] },
  },
  {
    verdict: 'match',
    actual: { 'a.b': 1, '*': 1, c: 1 },
    expected: { c: 1 },
    options: { ignoring: ['["a.b"]', '["*"]'] },
  },
  {
    verdict: 'match',
    actual: new Account(1, 'a'),
    expected: new Account(2, 'a'),
    options: { ignoring: ['id'] },
  },
  {
    verdict: 'mismatch',
    actual: new Account(1, 'a'),
    expected: new Account(2, 'b'),
    options: { ignoring: ['id'] },
  },
  {
    verdict: 'match',
    actual: Immutable.OrderedMap({ id: 1, a: 2 }),
    expected: Immutable.OrderedMap({ a: 2 }),
    options: { ignoring: ['id'] },
  },
  {
    verdict: 'mismatch',
    actual: Immutable.OrderedMap({ b: 1, a: 2 }),
    expected: Immutable.OrderedMap({ a: 2, b: 1 }),
    options: { ignoring: ['id'] },
  },
  { verdict: 'match', actual: [1, 2], expected: [1, 3], options: { ignoring: ['[1]'] } },
  { verdict: 'match', actual: { a: [1] }, expected: { a: [] }, options: { ignoring: ['a[*]'] } },
  {
    verdict: 'match',
    actual: new Map([
      ['k', { id: 1 }],
      ['x', 1],
    ]),
    expected: new Map([['k', { id: 2 }]]),
    options: { ignoring: ['k.id', 'x'] },
  },
  {
    verdict: 'match',
    actual: new Map([[{ k: h }, { id: 1 }]]),
    expected: new Map([[h.anything(), { id: 2 }]]),
    options: { ignoring: ['*.id'] },
  },
  {
    verdict: 'match',
    actual: new Set([
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ]),
    expected: new Set([{ n: 2 }, { n: 1 }]),
    options: { ignoring: ['*.id'] },
  },
  { verdict: 'match', actual: knot(1, 'a'), expected: knot(2, 'a'), options: { ignoring: ['**.id'] } },
  { verdict: 'mismatch', actual: knot(1, 'a'), expected: knot(2, 'a'), options: { ignoring: ['id'] } },
  {
    verdict: 'unjudged',
    actual: new Response('a', { status: 201 }),
    expected: new Response('b'),
    options: { ignoring: ['status'] },
  },
  { verdict: 'match', actual: 0.1 + 0.2, expected: 0.3, options: { tolerance: 1e-9 } },
  {
    verdict: 'match',
    actual: [new Float64Array([101]), new Set([1.01]), NaN],
    expected: [new Float64Array([100]), new Set([1]), NaN],
    options: { tolerance: { relative: 0.01 } },
  },
  { verdict: 'mismatch', actual: [1.2], expected: [1], options: { tolerance: 0.1 } },
  {
    verdict: 'match',
    actual: { a: [1, 2], b: [1, 2] },
    expected: { a: [2, 1], b: [1, 2] },
    options: { anyOrder: ['a'] },
  },
  { verdict: 'mismatch', actual: { a: [[1, 2]] }, expected: { a: [[2, 1]] }, options: { anyOrder: ['a'] } },
  {
    verdict: 'match',
    actual: [[1, 2], [3]],
    expected: [[3], [h.lessThan(3), 2]],
    options: { anyOrder: true },
  },
  {
    verdict: 'mismatch',
    actual: new Map([[1, {}]]),
    expected: new Map([[h.isObject(), 1]]),
    options: { anyOrder: true },
  },
  {
    verdict: 'match',
    actual: [new Money(1, 'a'), new Money(2)],
    expected: [new Money(2), new Money(1, 'b')],
    options: { ...byCents, anyOrder: true },
  },
  {
    verdict: 'match',
    actual: new Money(100),
    expected: new Money(101),
    options: { ...byCents, tolerance: 1 },
  },
  { verdict: 'mismatch', actual: new Money(1, 'a'), expected: new Money(2, 'a'), options: byCents },
  { verdict: 'mismatch', actual: new Money(1, 'a'), expected: { note: 'a' }, options: byCents },
  { verdict: 'mismatch', actual: { cents: () => 1 }, expected: new Money(1), options: byCents },
  {
    verdict: 'match',
    actual: [class extends Array {}.of(1), [2]],
    expected: [[2], [1]],
    options: { anyOrder: true },
  },
  { verdict: 'mismatch', actual: ['1'], expected: [1], options: { tolerance: 1 } },
  {
    verdict: 'match',
    actual: { a: { b: { id: 1 } } },
    expected: { a: { b: { id: 2 } } },
    options: { ignoring: ['*.id', '**.id'] },
  },
  {
    verdict: 'match',
    actual: { a: { id: 1 }, '*': { id: 1 } },
    expected: { a: {}, '*': {} },
    options: { ignoring: ['*.id', '["*"].id'] },
  },
  {
    verdict: 'match',
    actual: { a: { id: 1, n: 1 } },
    expected: { a: {} },
    options: { ignoring: ['a.n', '*.id'] },
  },
])('$#: $verdict with $options', ({ verdict, actual, expected, options = {} }) => {
  expect(verdictOf(actual, h.equivalentTo(expected, options))).toBe(verdict);
  const inSet = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      name !== 'compareBy' && Array.isArray(value)
        ? value.map((path) => `*${path.startsWith('[') ? '' : '.'}${path}`)
        : value,
    ]),
  );
  expect(verdictOf(new Set([actual, 'x']), h.equivalentTo(new Set(['x', expected]), inSet))).toBe(verdict);
});

test('a failure tells only of what counts', () => {
  const lines = (price, id) => ({
    lines: [
      { id, sku: 'b', price: 1 },
      { id, sku: 'a', price },
    ],
  });
  expect(
    mismatchOf(lines(2, 1), h.equivalentTo(lines(3, 2), { ignoring: ['lines[*].id'], anyOrder: true })),
  ).toMatch(/the nearest is \[1] .* \| \.lines\[1]\.price was <2>, expected <3>$/);
});

test('a failure says how an instance was compared, or why it could not be', () => {
  expect(mismatchOf([new Money(1)], h.equivalentTo([new Money(2)], byCents))).toContain('compareBy');
  expect(mismatchOf(new Money(1), h.equivalentTo({}))).toContain('whose content is hidden');
});

test.each([
  ['gave another Money', (money) => money],
  ['returned a promise', async (money) => money.cents()],
])('a function of compareBy that %s is refused', (words, feature) => {
  const matcher = h.equivalentTo(new Money(1), { compareBy: [[Money, feature]] });
  expect(() => h.not(matcher).matches(new Money(2))).toThrow(words);
});

test.each([
  ['an object', () => [[{}, 1]]],
  [
    'two like objects',
    () => [
      [{}, 1],
      [{}, 2],
    ],
  ],
])('a path names a key of a Map that also has %s for a key', (_name, others) => {
  const mapOf = (...entries) => new Map([...others(), ...entries]);
  const actual = mapOf(['k', { id: 1, list: [1, 2] }], ['x', 1]);
  const options = { ignoring: ['k.id', 'x'], anyOrder: ['k.list'] };
  const like = (...entries) => h.equivalentTo(mapOf(...entries), options);
  expect(verdictOf(actual, like(['k', { id: 2, list: [2, 1] }]))).toBe('match');
  expect(verdictOf(actual, like(['k', { list: [2, 1] }], [{}, 3]))).toBe('mismatch');
  expect(verdictOf(mapOf(['x', 1]), like())).toBe('match');
  expect(mismatchOf(actual, like(['k', { list: [1, 2], n: 1 }]))).toBe(
    '.get("k").n was missing, expected <1>',
  );
});

test('the limit on pairing counts only what plain values leave', () => {
  const all = range(6000).map((n) => n * 10);
  const some = (change) => all.map((n, index) => (index % 15 === 0 ? change(n) : n)).reverse();
  expect(verdictOf(all, h.hasSameItemsAs(some((n) => h.closeTo(n, 1))))).toBe('match');
  expect(
    verdictOf(
      all,
      h.equivalentTo(
        some((n) => n + 0.5),
        { anyOrder: true, tolerance: 1 },
      ),
    ),
  ).toBe('match');
  expect(
    verdictOf(all, h.hasSameItemsAs([h.anything(), ...range(12).map((n) => -1 - n), ...all.slice(13)])),
  ).toBe('mismatch');
  expect(verdictOf(all, h.hasSameItemsAs([h.anything(), ...all.slice(1).map((n) => n + 1)]))).toBe(
    'mismatch',
  );
});

test('with a tolerance, numbers that are the same are paired without a search', () => {
  const trials = jest.fn((money) => money.cents());
  const all = () => range(300).map((n) => new Money(n * 10));
  const options = { anyOrder: true, tolerance: 1, compareBy: [[Money, trials]] };
  expect(h.equivalentTo(all().reverse(), options).matches(all())).toBe(true);
  expect(trials.mock.calls.length).toBeLessThan(300 * 20);
});

test('inArray sees a change to its options between assertions', () => {
  const options = range(50).map((id) => ({ id }));
  const matcher = h.everyItem(h.inArray(options));
  expect(verdictOf([{ id: 99 }], matcher)).toBe('mismatch');
  options[7].id = 99;
  expect(verdictOf([{ id: 99 }], matcher)).toBe('match');
});

test('with two tolerances, each number may be within either, in any order too', () => {
  const within = h.equivalentTo([0, 1000, 5], {
    tolerance: { relative: 0.01, absolute: 0.1 },
    anyOrder: true,
  });
  expect(
    [
      [1009, 5.09, -0.1],
      [1011, 5, 0],
      [1000, 5, 0.2],
    ].map((list) => within.matches(list)),
  ).toEqual([true, false, false]);
});
