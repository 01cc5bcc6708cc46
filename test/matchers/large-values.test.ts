import * as h from '../../index';
import { describedMismatch, mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

describe('a look-up', () => {
  const keys = [...range(200), 'a', NaN, undefined, Symbol.iterator];
  const asked = [5, '5', 200, -0, 'a', 'b', 'a.b', 'toString', NaN, undefined, null, Symbol.iterator];

  /** A matcher in place of the plain value makes the search try every item. */
  test.each([
    ['an array', h.hasItem, (list) => list],
    ['a Set', h.hasItem, (list) => new Set(list)],
    ['a Map', h.hasKey, (list) => new Map(list.map((key) => [key, 1]))],
    ['the entries of a Map', (key) => h.hasEntry(key, 5), (list) => new Map(list.map((key) => [key, key]))],
  ])('in %s gives the verdict of a search', (_name, matcherOf, make) => {
    for (const collection of [make(keys), make([...keys, Promise.resolve()])]) {
      const verdictsBy = (wrap) => asked.map((key) => verdictOf(collection, matcherOf(wrap(key))));
      expect(verdictsBy((key) => key)).toEqual(verdictsBy(h.equalTo));
    }
  });

  test('in an object does not list its keys', () => {
    const ownKeys = jest.fn(Reflect.ownKeys);
    const record = new Proxy(Object.defineProperty({ a: 1, 5: 2 }, 'hidden', { value: 1 }), { ownKeys });
    expect(['a', 5, 'b', 'hidden'].map((key) => verdictOf(record, h.hasKey(key)))).toEqual([
      'match',
      'match',
      'mismatch',
      'mismatch',
    ]);
    expect(ownKeys).not.toHaveBeenCalled();
  });

  test('of one call does not read the others', () => {
    const spy = jest.fn();
    range(3).forEach((n) => spy(n));
    Object.defineProperty(spy.mock.calls, 0, { get: () => h.fail('The first call was read.') });
    expect(
      verdictOf(spy, h.allOf(h.wasNthCalledWith(2, 1), h.wasLastCalledWith(2), h.wasCalledTimes(3))),
    ).toBe('match');
  });
});

describe('long bytes', () => {
  const bytes = (length = 3_000_000) => Buffer.alloc(length, 'abc');

  test('are explained at both ends, and around an insertion', () => {
    const changed = bytes().fill(1, 0, 1).fill(2, 2_999_999);
    expect(mismatchOf(changed, h.deepStrictEqualTo(bytes()))).toBe(
      '2 differences | [0] was <1>, expected <97> | [2999999] was <2>, expected <99>',
    );
    expect(describedMismatch(bytes().subarray(1), h.equalTo(bytes()))).toBe('[0] <97> was missing');
  });

  test('are equal as numbers, although their bits differ', () => {
    const [zeros, negativeZeros] = [0, -0].map((zero) => new Float64Array(100).fill(zero));
    expect(
      [h.equalTo, h.deepStrictEqualTo].map((matcherOf) => verdictOf(zeros, matcherOf(negativeZeros))),
    ).toEqual(['match', 'mismatch']);
  });

  test.each([10, 100, 20_000])('differ strictly in an added field, at the length %i', (length) => {
    expect(verdictOf(bytes(length), h.deepStrictEqualTo(bytes(length)))).toBe('match');
    for (const key of ['name', Symbol('name')]) {
      expect(verdictOf(Object.assign(bytes(length), { [key]: 1 }), h.deepStrictEqualTo(bytes(length)))).toBe(
        'mismatch',
      );
    }
  });

  test('are refused if their added fields cannot be listed', () => {
    expect(() => h.deepStrictEqualTo(bytes()).matches(Object.assign(bytes(), { name: 1 }))).toThrow(
      /over 2,000,000 items has added fields/,
    );
  });

  test('pair in any order, although they differ in one byte', () => {
    const list = () => range(5).map((n) => bytes(5000).fill(n, 1, 2));
    expect(verdictOf(list().reverse(), h.hasSameItemsAs(list()))).toBe('match');
  });
});

test('items that point back to their owner are not all blamed for one difference', () => {
  const lines = (changed) => {
    const order = {};
    return (order.lines = range(50).map((sku) => ({ sku, quantity: sku === changed ? 9 : 1, order })));
  };
  expect(mismatchOf(lines(5), h.hasSameItemsAs(lines()))).toMatch(
    /^3 differences.*order.lines\[5].quantity was <9>/,
  );
});

test('once many items have no partner, the others are not tried against each other', () => {
  let tries = 0;
  const never = () => h.satisfies('nothing', () => (tries++, false));
  expect(h.hasSameItemsAs(range(1000).map(never)).matches(range(1000))).toBe(false);
  expect(tries).toBeLessThan(50_000);
});

test('a few bytes do not equal more that start with them', () => {
  expect(mismatchOf(Uint8Array.of(1), h.equalTo(Uint8Array.of(1, 2)))).toBe('[1] <2> was missing');
});

test('a difference in a later entry of a Map is shown at its key', () => {
  const scores = (last) =>
    new Map([
      ['a', { n: 1 }],
      ['b', { n: 1 }],
      ['c', { n: last }],
    ]);
  expect(mismatchOf(scores(1), h.equalTo(scores(2)))).toBe('.get("c").n was <1>, expected <2>');
});

test('a subclass of Set is not asked whether it has an item', () => {
  class Everything extends Set {
    has() {
      return true;
    }
  }
  expect(verdictOf(new Everything([1]), h.hasItem(2))).toBe('mismatch');
});

test('a field that the constructor of a subclass adds to many bytes is compared', () => {
  class Tagged extends Uint8Array {
    kind = 'a';
  }
  const changed = Object.assign(new Tagged(100), { kind: 'b' });
  expect(mismatchOf(changed, h.equalTo(new Tagged(100)))).toBe('.kind was "b", expected "a"');
  expect(verdictOf(new Tagged(100), h.equalTo(new Tagged(100)))).toBe('match');
});
