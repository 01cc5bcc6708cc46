import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

// Only the first 1,000 results of a walk are kept, so these lists are longer than that.
const rows = range(3000).map((id) => ({ id, name: `row ${id}` }));

test('the nearest item is found however late it comes', () => {
  const wanted = { id: 2500, name: 'row 2500!' };
  const difference = '.name was "row 2500", expected "row 2500!"';
  expect(mismatchOf(rows, h.hasItem(wanted))).toContain(`the nearest: | [2500]${difference}`);
  expect(mismatchOf(new Map(rows.entries()), h.hasValue(wanted))).toContain(`.get(2500)${difference}`);
  expect(mismatchOf(rows.values(), h.hasItem(wanted))).toContain(`[2500]${difference}`);
});

test('a late item that cannot be judged decides the outcome, and is named under not', () => {
  const list = [...range(2000), 'late'];
  expect(verdictOf(list, h.hasItem(h.lessThan(0)))).toBe('unjudged');
  expect(mismatchOf(list, h.not(h.hasItem(h.lessThan(0))))).toMatch(/^\[2000\] was "late"/);
});

test('a late entry is told once', () => {
  const map = new Map(range(2000).entries());
  expect(mismatchOf(map, h.hasEntry(1500, -1))).toBe('.get(1500) was <1500>, expected <-1>');
  expect(mismatchOf([map], h.hasItem(h.hasEntry(1500, -1)))).toMatch(
    /the nearest: \| \[0\]\.get\(1500\) was <1500>, expected <-1>$/,
  );
});

test('every difference is counted, also when a failure is explained for the second time', () => {
  // The search for the nearest explains it first.
  const text = mismatchOf([range(3000)], h.hasItem(h.everyItem(h.lessThan(500))));
  expect(text).toContain('[0][500] was <500>');
  expect(text).toMatch(/… and 2490 more$/);
  expect(mismatchOf(range(3000), h.startsWithItems(...range(3000).map((n) => -1 - n)))).toMatch(
    /^3000 numbers differ/,
  );
  expect(mismatchOf(range(3000), h.not(h.hasItems(...range(3000))))).toMatch(/… and 2990 more$/);
});

test('a check that matches when it is run again is not told as a failure', () => {
  const secondTime = () => h.satisfies('asked before', jest.fn(() => true).mockReturnValueOnce(false));
  expect(mismatchOf(0, h.anyOf(...range(1200).map(secondTime)))).toMatch(/… and 990 more$/);
});

test('a verdict checks each item once, and a message checks none of the first 1,000 again', () => {
  const isNegative = jest.fn((item) => item < 0);
  const matcher = h.hasItem(h.satisfies('negative', isNegative));
  expect(matcher.matches(range(1500))).toBe(false);
  expect(isNegative).toHaveBeenCalledTimes(1500);
  isNegative.mockClear();
  expect(mismatchOf(range(1000), matcher)).toContain('had no such item');
  expect(isNegative).toHaveBeenCalledTimes(1000);
});

test.each(['containsExactly', 'containsInAnyOrder', 'hasItems', 'startsWithItems'])(
  '%s takes a spread of 100,000 items',
  (name) => {
    const list = range(100_000);
    expect(h[name](...list).matches(list)).toBe(true);
  },
);

describe('items that are alike for many levels', () => {
  const bury = (value) => range(20).reduce((inner) => ({ inner }), value);

  test('are not each tried with each', () => {
    let reads = 0;
    const counted = (id) =>
      bury({
        get id() {
          reads++;
          return id;
        },
      });
    const [actual, expected] = [range(300).map(counted), range(300).map((id) => bury({ id }))];
    expect(h.hasItems(...expected).matches(actual)).toBe(true);
    expect(h.everyItem(h.inArray(expected)).matches(actual)).toBe(true);
    expect(reads).toBeLessThan(300 * 10);
  });

  test('still meet a matcher at any depth', () => {
    const options = [...range(30).map(bury), bury(h.greaterThan(99)), { inner: h.isString() }];
    expect(verdictOf([bury(7), bury(100), { inner: 'a' }], h.everyItem(h.inArray(options)))).toBe('match');
    expect(verdictOf([bury(7), bury(50)], h.everyItem(h.inArray(options)))).toBe('mismatch');
    const wanted = [...range(20).map(bury), bury(h.greaterThan(28))];
    expect(verdictOf(range(30).map(bury), h.hasItems(...wanted))).toBe('match');
    expect(verdictOf(range(29).map(bury), h.hasItems(...wanted))).toBe('mismatch');
  });
});
