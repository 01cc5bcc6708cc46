import * as h from '../../index';
import { equalPairs } from '../support/equality-cases.cjs';
import { compare, mismatchOf, verdictOf } from '../support/outcome';
import { nest, range, shuffled } from '../support/values';

const { equalTo } = h;

test('differences are counted only so far', () => {
  expect(mismatchOf(new Uint8Array(1e6).fill(1), equalTo(new Uint8Array(1e6)))).toMatch(
    /^at least 50000 numbers differ/,
  );
  expect(mismatchOf(range(60_000), h.everyItem(-1))).toMatch(/^at least 50000 numbers differ/);
});

test('one difference in a graph, which makes every list in it differ, is explained without aligning them all', () => {
  let reads = 0;
  const graph = (lastName) => {
    const people = range(100).map((id) => ({
      get id() {
        return (reads++, id);
      },
      friends: [],
      name: id === 99 ? lastName : 'a',
    }));
    for (const { friends } of people) friends.push(...people);
    return people[0];
  };
  expect(mismatchOf(graph('a'), equalTo(graph('b')))).toMatch(/\.name was "a", expected "b"$/);
  expect(reads).toBeLessThan(200_000);
});

describe('depth', () => {
  test('many items in any order are told apart 200 levels down, and refused if that is not enough', () => {
    const chains = (depth) => range(300).map((n) => nest(depth, n));
    expect(h.hasSameItemsAs(chains(200)).matches(chains(200).reverse())).toBe(true);
    expect(() => h.hasSameItemsAs(chains(300)).matches(chains(300).reverse())).toThrow(/look alike/);
  });

  test.each([
    ['objects', (next) => ({ next })],
    ['arrays', (inner) => [inner]],
    ['Sets', (inner) => new Set([inner, 0])],
    ['Maps', (inner) => new Map([['k', inner]])],
    ['the keys of Maps', (inner) => new Map([[inner, 0]])],
  ])('100,000 levels of %s are compared and explained', (_name, wrap) => {
    const actual = nest(100_000, 1, wrap);
    expect(equalTo(nest(100_000, 1, wrap)).matches(actual)).toBe(true);
    expect(mismatchOf(actual, equalTo(nest(100_000, 2, wrap)))).toMatch(/more steps.*(<1>|{ 1 =>)/);
  });

  test('the limit is exact, and is named', () => {
    expect(equalTo(nest(100_000, {})).matches(nest(100_000, {}))).toBe(true);
    expect(() => compare(nest(100_001, {}), nest(100_001, {}))).toThrow(
      new RangeError('The values are nested over 100,000 levels deep. Compare a part of them at a time.'),
    );
  });

  test('a chain 50,000 deep equals its twin, as a pattern too', () => {
    expect(compare(...equalPairs['a chain 50,000 deep']())).toBe('match');
    expect(h.hasDeepProperties(nest(50_000, {})).matches(nest(50_000, { more: 1 }))).toBe(true);
  });

  test('a difference at every level is counted', () => {
    const chain = (n) => nest(20_000, 0, (next) => [next, n]);
    expect(mismatchOf(chain(1), equalTo(chain(2)))).toMatch(/^20000 numbers differ/);
  });

  test('members that must be tried against each other may nest 200 deep', () => {
    const twins = (depth) => nest(depth, 1, (inner) => new Set([[inner], [inner]]));
    expect(compare(twins(200), twins(200))).toBe('match');
    expect(() => compare(twins(201), twins(201))).toThrow(/over 200 levels/);
  });
});

test('plain values have no limit, nor have the very same objects that hide their content', () => {
  for (const make of [
    (n) => n,
    (n) => `s${n}`,
    () => () => 1,
    () => new WeakSet(),
    () => Promise.resolve(),
  ]) {
    const items = range(6000).map(make);
    expect(verdictOf(shuffled(items), h.hasSameItemsAs(items))).toBe('match');
  }
  expect(mismatchOf(range(20_000), h.hasSameItemsAs(range(20_000).map((n) => -1 - n)))).toMatch(
    /^40000 differences/,
  );
  expect(mismatchOf(range(6000).fill(1), h.hasSameItemsAs(range(6001).fill(1)))).toBe(
    'had 6000 items matching <1>, but 6001 were wanted',
  );
});

test('a few matchers may stand among any number of plain values', () => {
  const expected = [h.greaterThan(19_998), h.lessThan(1), ...range(19_999).slice(1)];
  expect(h.hasSameItemsAs(expected).matches(shuffled(range(20_000)))).toBe(true);
});

test('5,000 matchers pair, and more are refused', () => {
  const matchers = (count) => range(count).map((n) => h.greaterThanOrEqualTo(n));
  expect(h.hasSameItemsAs(matchers(5000)).matches(range(5000))).toBe(true);
  expect(h.hasSameItemsAs(matchers(500)).matches(shuffled(range(500)))).toBe(true);
  expect(() => h.hasSameItemsAs(matchers(5001)).matches(range(5001))).toThrow(RangeError);
});

test('over 5,000 values that only their equals method can tell apart are refused, unless in order', () => {
  class Id {
    #n;
    constructor(n) {
      this.#n = n;
    }
    equals(other) {
      return this.#n === other.#n;
    }
  }
  const ids = (count) => range(count).map((n) => new Id(n));
  expect(h.hasSameItemsAs(ids(5001)).matches(ids(5001))).toBe(true);
  expect(() => h.hasSameItemsAs(ids(5001)).matches(ids(5001).reverse())).toThrow(/Over 5,000 items/);
});

test('an iterable instance with no end is refused', () => {
  class Naturals {
    *[Symbol.iterator]() {
      for (;;) yield 1;
    }
  }
  expect(() => compare(new Naturals(), new Naturals())).toThrow(/over 1,000,000 items/);
});
