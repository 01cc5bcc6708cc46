import fc from 'fast-check';
import * as h from '../../index';
import { bruteForce } from '../support/brute-force';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { cycle, range, shuffled } from '../support/values';

const byData = (actual, expected, options) => verdictOf(actual, h.equivalentTo(expected, options));

describe('a path that leads to nothing', () => {
  const row = (n) => ({ name: 'a', createdAt: n });

  test.each([
    { make: row, ignoring: 'createAt', meant: 'createdAt' },
    { make: row, ignoring: 'craetedAt', meant: 'createdAt' },
    { make: (n) => [row(n)], ignoring: 'createdAt', meant: '[*].createdAt' },
    { make: (n) => new Set([row(n)]), ignoring: 'createdAt', meant: '[*].createdAt' },
    { make: (n) => ({ rows: [row(n)] }), ignoring: 'row[0].createdAt', meant: 'rows[0].createdAt' },
    { make: (n) => ({ a: new Map([['b', row(n)]]) }), ignoring: '**.createAt', meant: '**.createdAt' },
  ])('cannot be judged if $meant was meant by $ignoring', ({ make, ignoring, meant }) => {
    const matcher = h.equivalentTo(make(2), { ignoring: [ignoring] });
    expect(verdictOf(make(1), matcher)).toBe('unjudged');
    expect(messageOf(make(1), h.not(matcher))).toContain(
      `Hint: the path "${ignoring}" in ignoring leads to nothing in either value. Did you mean "${meant}"?`,
    );
  });

  test.each([
    { key: 'line1', ignoring: 'lines1' },
    { key: '1st', ignoring: '1sd' },
  ])('may be a misspelling of the key $key, which has a digit', ({ key, ignoring }) => {
    expect(byData({ [key]: 1 }, { [key]: 2 }, { ignoring: [`["${ignoring}"]`] })).toBe('unjudged');
  });

  test('cannot be judged in anyOrder either', () => {
    expect(byData({ tags: [1, 2] }, { tags: [2, 1] }, { anyOrder: ['tag'] })).toBe('unjudged');
  });

  test.each([
    { actual: { owner: { id: 1 } }, expected: { owner: { id: 2 } }, path: 'id' },
    { actual: [{ name: 'a' }], expected: [{ name: 'b' }], path: '**.updatedAt' },
    { actual: row(1), expected: row(2), path: 'creatAt' },
    { actual: row(1), expected: { name: 'b', createdAt: 2 }, path: 'createAt' },
    { actual: { 1: 1 }, expected: { 1: 2 }, path: '[2]' },
    { actual: { 10: 1 }, expected: { 10: 2 }, path: '[11]' },
    { actual: new Map([['a', row(1)]]), expected: new Map([['a', row(2)]]), path: 'createdAt' },
    { actual: cycle(1), expected: cycle(2), path: '**.other' },
    { actual: { a: 1 }, expected: { a: h.is(2) }, path: '**.text' },
  ])('is still a mismatch for $path, with a hint', ({ actual, expected, path }) => {
    const matcher = h.equivalentTo(expected, { ignoring: [path] });
    expect(verdictOf(actual, matcher)).toBe('mismatch');
    expect(messageOf(actual, matcher)).toContain('leads to nothing');
  });

  test('may lead into the hidden items or the getters of an instance', () => {
    class Queue {
      #items;
      constructor(...items) {
        this.#items = items;
      }
      get first() {
        return this.#items[0];
      }
      [Symbol.iterator]() {
        return this.#items.values();
      }
    }
    const isHinted = (path) =>
      messageOf(new Queue(0, row(1)), h.equivalentTo(new Queue(1, row(1)), { ignoring: [path] })).includes(
        'Hint',
      );
    expect(['[1].name', 'first', '[2]'].map(isHinted)).toEqual([false, false, true]);
  });

  test('is pointed out if it is one past the end of an array', () => {
    expect(messageOf([1], h.equivalentTo([2], { ignoring: ['[1]'] }))).toContain('leads to nothing');
  });

  test('is no fault if the values match, or if one side has the key', () => {
    expect(byData(row(1), row(1), { ignoring: ['createAt'] })).toBe('match');
    expect(mismatchOf({ n: 1 }, h.equivalentTo({ n: 2, id: 1 }, { ignoring: ['id'] }))).toBe(
      '.n was <1>, expected <2>',
    );
  });
});

test('an object that two paths lead to is compared again where the options differ', () => {
  // The bulk makes the comparison cache its result for the object.
  const make = (id) => {
    const shared = { id, bulk: range(300).map((n) => [n]) };
    return { first: shared, second: shared };
  };
  expect(byData(make(1), make(2), { ignoring: ['first.id', 'second.other'] })).toBe('mismatch');
  expect(byData(make(1), make(2), { ignoring: ['first.id', 'second.id'] })).toBe('match');
});

test('a key that is named * is not the wildcard', () => {
  const make = (n) => ({ one: { '*': n, id: 0 }, other: { '*': n, id: n } });
  expect(byData(make(1), make(2), { ignoring: ['one["*"]', 'other.*'] })).toBe('match');
  expect(byData(make(1), make(2), { ignoring: ['one.*', 'other["*"]'] })).toBe('mismatch');
});

test('a path reaches into what compareBy gives', () => {
  const compareBy = [[URL, ({ host, port }) => ({ host: host.split(':')[0], port })]];
  const make = (address) => ({ link: new URL(address) });
  expect(
    ['http://a:2', 'http://b:1'].map((other) =>
      byData(make('http://a:1'), make(other), { compareBy, ignoring: ['link.port'] }),
    ),
  ).toEqual(['match', 'mismatch']);
});

test('compareBy may give undefined for some of the values', () => {
  const compareBy = [[URL, (url) => url.port || undefined]];
  const [bare, withPort] = [new URL('http://a'), new URL('http://a:1')];
  expect([byData(bare, withPort, { compareBy }), byData(withPort, bare, { compareBy })]).toEqual([
    'mismatch',
    'mismatch',
  ]);
});

test("in anyOrder, '$' is the top level of an array, and a key of an object", () => {
  const options = { anyOrder: ['$'] };
  expect([
    byData([[1, 2], [3]], [[3], [1, 2]], options),
    byData([[1, 2], [3]], [[3], [2, 1]], options),
    byData({ $: [1, 2] }, { $: [2, 1] }, options),
  ]).toEqual(['match', 'mismatch', 'match']);
  expect(messageOf([1], h.equivalentTo([2], options))).not.toContain('leads to nothing');
});

test('anyOrder does not reach inside the pairs of FormData, nor into bytes', () => {
  const form = (name, value) => ((data) => (data.append(name, value), data))(new FormData());
  const bytes = (...items) => Object.assign(Uint8Array.from(items), { label: 'a' });
  expect([
    byData(form('from', 'to'), form('to', 'from'), { anyOrder: true }),
    byData(form('from', 'to'), form('from', 'to'), { anyOrder: true }),
    byData(bytes(1, 2), bytes(2, 1), { anyOrder: true }),
  ]).toEqual(['mismatch', 'match', 'mismatch']);
});

describe('anyOrder with a tolerance', () => {
  test('agrees with trying every pairing', () => {
    const number = fc.oneof(
      fc.nat(8).map((n) => n / 2),
      fc.constantFrom(1e308, -1e308, Infinity, NaN),
    );
    const rows = fc.array(fc.tuple(number, fc.record({ y: number }), fc.integer({ min: -1, max: 1 })), {
      maxLength: 6,
    });
    check(
      [rows, fc.constantFrom(0, 0.5, 1, { relative: 0.25 })],
      (list, tolerance) => {
        const actual = list.map(([x, point]) => [x, point]);
        const expected = list.map(([x, { y }, shift]) => [x + shift, { y: y - shift / 2 }]).reverse();
        const fits = expected.map((other) =>
          actual.map((one) => h.equivalentTo(other, { tolerance }).matches(one)),
        );
        expect(byData(actual, expected, { tolerance, anyOrder: ['$'] })).toBe(
          bruteForce(fits) === list.length ? 'match' : 'mismatch',
        );
      },
      10,
    );
  });

  test.each([
    { verdict: 'match', shift: 0.001 },
    { verdict: 'mismatch', shift: 0.4 },
  ])('reads each row only a few times to find a $verdict', ({ verdict, shift }) => {
    let reads = 0;
    const rows = (offset) =>
      range(2000).map((n) => ({
        x: (n % 50) + offset,
        get y() {
          return (reads++, Math.floor(n / 50));
        },
      }));
    expect(byData(shuffled(rows(0)), rows(shift), { anyOrder: true, tolerance: 0.01 })).toBe(verdict);
    expect(reads).toBeLessThan(2000 * 30);
  });
});

describe.each([-1, 1.5, NaN, undefined, null, 2 ** 32])(
  'a key that the failed index %p left on an array',
  (index) => {
    const withBadIndex = (length = 0) => Object.assign(Array(length).fill(0), { [index]: 'x' });

    test('is a difference in all equality, however long the array is', () => {
      for (const matcherOf of [h.equalTo, h.equivalentTo, h.deepStrictEqualTo, h.hasDeepProperties]) {
        for (const length of [0, 2, 10_001]) {
          expect(verdictOf([withBadIndex(length)], matcherOf([Array(length).fill(0)]))).toBe('mismatch');
          expect(verdictOf([withBadIndex(length)], matcherOf([withBadIndex(length)]))).toBe('match');
        }
      }
      expect(mismatchOf(withBadIndex(), h.equalTo([]))).toMatch(
        / "x" was not expected$|an extra key, .* "x"$/,
      );
    });

    test('is found on a long array with a hole', () => {
      const withHole = (array) => (delete array[5], array);
      expect(byData(withHole(withBadIndex(10_001)), withHole(Array(10_001).fill(0)))).toBe('mismatch');
    });

    test('is no difference by data if it holds undefined', () => {
      expect(byData(Object.assign([], { [index]: undefined }), [])).toBe('match');
    });
  },
);

describe('compareBy', () => {
  class Money {
    currency = 'EUR';
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  const verdictBy = (type, data, actual, expected) =>
    verdictOf(actual, h.equivalentTo(expected, { compareBy: [[type, data]] }));

  test.each([Number, String, (money) => `${money}`, (money) => money.cent * 1])(
    'cannot judge by %p, which tells nothing',
    (data) => {
      expect(verdictBy(Money, data, new Money(1), new Money(2))).toBe('unjudged');
      expect(verdictBy(Money, data, new Set([new Money(1)]), new Set([new Money(2)]))).toBe('unjudged');
    },
  );

  test('judges values that really are NaN', () => {
    const Decimal = requireNatively('decimal.js');
    expect(verdictBy(Date, Number, new Date(NaN), new Date(NaN))).toBe('match');
    expect(verdictBy(Decimal, Number, new Decimal(NaN), new Decimal(NaN))).toBe('match');
    expect(verdictBy(Money, (money) => money.cents, new Money(NaN), new Money(NaN))).toBe('match');
    const list = () => [new Money('none'), new Money(1)];
    expect(verdictBy(Money, (money) => +money.cents, list(), list())).toBe('match');
  });
});
