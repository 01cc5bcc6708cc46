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

test.each(
  [
    ['match', new User(1, 'a'), { id: 1, name: 'a' }],
    ['match', { id: 1, name: undefined, more: undefined }, new User(1)],
    ['match', {}, { a: h.isUndefined() }],
    ['match', Immutable.Record({ a: 1 })(), { a: 1 }],
    ['mismatch', Immutable.Record({ a: 1 })(), { a: 2 }],
    ['mismatch', { a: 2 }, Immutable.Record({ a: 1 })()],
    ['match', { a: 1 }, Immutable.Record({ a: 1 })()],
    ['mismatch', Immutable.List([1]), [1]],
    ['mismatch', { 0: 1 }, [1]],
    ['match', class extends Array {}.of(1, 2), [1, 2]],
    ['mismatch', class extends Array {}.of(1, 2), [1, 3]],
    ['match', new (class Empty {})(), {}],
    ['match', new Money(1, 'a'), { note: 'a' }],
    ['mismatch', { a: null }, {}],
    ['mismatch', [undefined], []],
    ['mismatch', new Map([['a', undefined]]), new Map()],
    ['mismatch', new User(1, 'a'), new User(1, 'b')],
    ['match', new User(1, 'a'), new User(1, 'b'), { useEquals: true }],
    ...[new Date(0), new Map(), new Error(), []].map((builtIn) => ['mismatch', builtIn, {}]),
    ['unjudged', new Money(1), new Money(2)],
    ['unjudged', new Money(1), {}],
    ['unjudged', new Account(1, 'a'), { id: 1, name: 'a' }],
    ['match', new User(1, 'a'), new User(2, 'a'), { ignoring: ['id'] }],
    ['mismatch', { a: { id: 1 } }, { a: { id: 2 } }, { ignoring: ['id'] }],
    ['match', { id: 1, a: [{ id: 1 }] }, { a: [{ id: h.isString() }] }, { ignoring: ['**.id'] }],
    ['match', { 'a.b': 1, '*': 1, c: 1 }, { c: 1 }, { ignoring: ['["a.b"]', '["*"]'] }],
    ['match', new Account(1, 'a'), new Account(2, 'a'), { ignoring: ['id'] }],
    ['mismatch', new Account(1, 'a'), new Account(2, 'b'), { ignoring: ['id'] }],
    ['match', Immutable.OrderedMap({ id: 1, a: 2 }), Immutable.OrderedMap({ a: 2 }), { ignoring: ['id'] }],
    [
      'mismatch',
      Immutable.OrderedMap({ b: 1, a: 2 }),
      Immutable.OrderedMap({ a: 2, b: 1 }),
      { ignoring: ['id'] },
    ],
    ['match', [1, 2], [1, 3], { ignoring: ['[1]'] }],
    ['match', { a: [1] }, { a: [] }, { ignoring: ['a[*]'] }],
    [
      'match',
      new Map([
        ['k', { id: 1 }],
        ['x', 1],
      ]),
      new Map([['k', { id: 2 }]]),
      { ignoring: ['k.id', 'x'] },
    ],
    ['match', new Map([[{ k: h }, { id: 1 }]]), new Map([[h.anything(), { id: 2 }]]), { ignoring: ['*.id'] }],
    [
      'match',
      new Set([
        { id: 1, n: 1 },
        { id: 2, n: 2 },
      ]),
      new Set([{ n: 2 }, { n: 1 }]),
      { ignoring: ['*.id'] },
    ],
    ['match', knot(1, 'a'), knot(2, 'a'), { ignoring: ['**.id'] }],
    ['mismatch', knot(1, 'a'), knot(2, 'a'), { ignoring: ['id'] }],
    ['unjudged', new Response('a', { status: 201 }), new Response('b'), { ignoring: ['status'] }],
    ['match', 0.1 + 0.2, 0.3, { tolerance: 1e-9 }],
    [
      'match',
      [new Float64Array([101]), new Set([1.01]), NaN],
      [new Float64Array([100]), new Set([1]), NaN],
      { tolerance: { relative: 0.01 } },
    ],
    ['mismatch', [1.2], [1], { tolerance: 0.1 }],
    ['match', { a: [1, 2], b: [1, 2] }, { a: [2, 1], b: [1, 2] }, { anyOrder: ['a'] }],
    ['mismatch', { a: [[1, 2]] }, { a: [[2, 1]] }, { anyOrder: ['a'] }],
    ['match', [[1, 2], [3]], [[3], [h.lessThan(3), 2]], { anyOrder: true }],
    ['mismatch', new Map([[1, {}]]), new Map([[h.isObject(), 1]]), { anyOrder: true }],
    [
      'match',
      [new Money(1, 'a'), new Money(2)],
      [new Money(2), new Money(1, 'b')],
      { ...byCents, anyOrder: true },
    ],
    ['match', new Money(100), new Money(101), { ...byCents, tolerance: 1 }],
    ['mismatch', new Money(1, 'a'), new Money(2, 'a'), byCents],
    ['mismatch', new Money(1, 'a'), { note: 'a' }, byCents],
    ['mismatch', { cents: () => 1 }, new Money(1), byCents],
    ['match', [class extends Array {}.of(1), [2]], [[2], [1]], { anyOrder: true }],
    ['mismatch', ['1'], [1], { tolerance: 1 }],
    ['match', { a: { b: { id: 1 } } }, { a: { b: { id: 2 } } }, { ignoring: ['*.id', '**.id'] }],
    ['match', { a: { id: 1 }, '*': { id: 1 } }, { a: {}, '*': {} }, { ignoring: ['*.id', '["*"].id'] }],
    ['match', { a: { id: 1, n: 1 } }, { a: {} }, { ignoring: ['a.n', '*.id'] }],
  ].map(([verdict, actual, expected, options]) => ({ verdict, actual, expected, options })),
)('$#: $verdict with $options', ({ verdict, actual, expected, options = {} }) => {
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

test('instances with only private state are paired by what they tell, less what is ignored', () => {
  const accounts = (id) => range(5100).map((n) => new Account(id, n));
  const matcher = h.equivalentTo(accounts(1).reverse(), { anyOrder: true, ignoring: ['*.id'] });
  expect(verdictOf(accounts(2), matcher)).toBe('match');
  expect(verdictOf(accounts(2).with(7, new Account(2, -1)), matcher)).toBe('mismatch');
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
