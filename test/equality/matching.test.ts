import fc from 'fast-check';
import { Matching } from '../../src/equality/pairing/matching';
import { anyOrderParts } from '../../src/equality/pairing/any-order-parts';
import { EQUAL_TO } from '../../src/matcher/equal-values';
import { anything } from '../../index';
import { bruteForce } from '../support/brute-force';
import { check } from '../support/property';
import { range } from '../support/values';

const grids = fc.tuple(fc.nat(6), fc.nat(6)).chain(([rows, columns]) => {
  const of = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return of(of(fc.constantFrom(0, 0, 0, 1, 2, 2), rows > 3 ? rows : columns), rows);
});

test('the pairing is as large as brute force finds, and asks nothing twice that failed', () => {
  check(
    [grids],
    (grid) => {
      const asked = [];
      const width = grid[0]?.length ?? 0;
      const matching = new Matching(width, grid.length, (actual, expected) => {
        if (grid[expected][actual] < 2) asked.push(`${actual} ${expected}`);
        return grid[expected][actual];
      });
      for (const least of [2, 1]) {
        matching.extend(range(width), range(grid.length), least);
        const pairs = [...matching.ofExpected.entries()].filter(([, actual]) => actual >= 0);
        expect(pairs).toHaveLength(bruteForce(grid.map((row) => row.map((verdict) => verdict >= least))));
        expect(
          pairs.filter(
            ([expected, actual]) => grid[expected][actual] < least || matching.ofActual[actual] !== expected,
          ),
        ).toEqual([]);
      }
      expect(asked).toEqual([...new Set(asked)]);
    },
    5,
  );
});

/** Pairs by `fits`, and gives how many verdicts that took. */
function verdictsFor(actualCount, expectedCount, fits) {
  let asked = 0;
  new Matching(
    actualCount,
    expectedCount,
    (actual, expected) => (asked++, fits(actual, expected) ? 2 : 0),
  ).extend(range(actualCount), range(expectedCount), 2);
  return asked;
}

test('items in order take one verdict each, however many, and so do those left with no free partner', () => {
  expect(verdictsFor(6000, 6000, (actual, expected) => actual === expected)).toBe(6000);
  expect(verdictsFor(100, 200, () => true)).toBe(100);
});

test('past 5,000 by 5,000, ten failed verdicts for each item are allowed', () => {
  // Each of the first few expected items passes over `skip` others to reach its own.
  const late = (count, few, skip) => () =>
    verdictsFor(count, count, (actual, expected) => expected >= few || actual >= skip);
  expect(late(5000, 20, 4000)).not.toThrow();
  expect(late(5001, 30, 1667)).not.toThrow();
  expect(late(5001, 30, 1668)).toThrow(
    new RangeError(
      'Over 5,000 items must be plain values to be compared in any order. Sort them and use containsExactly.',
    ),
  );
});

test('failed verdicts are kept for up to 5,000 items', () => {
  const twice = (count) => {
    const judge = jest.fn(() => 0);
    const matching = new Matching(count, 1, judge);
    for (const least of [2, 1]) matching.extend(range(count), [0], least);
    return judge.mock.calls.length;
  };
  expect([twice(5000), twice(5001)]).toEqual([5000, 10_002]);
});

describe('members', () => {
  function pair(actual, expected, verdict = 2) {
    const keeps = [];
    const parts = anyOrderParts(actual, expected, {
      settings: EQUAL_TO,
      scope: {},
      trial: (_one, _other, _place, keep) => (keeps.push(keep), verdict),
    });
    return { parts, keeps };
  }

  test('that can only go with each other become parts, with no trial, unless they are the same', () => {
    const [one, other] = [{ a: 1 }, { a: 1 }];
    const { parts, keeps } = pair([5, one], [other, 5]);
    expect([keeps, parts.count, parts.step(0), parts.ceiling]).toEqual([[], 1, 1, 2]);
    expect(parts.actual(0)).toBe(one);
    expect(parts.expected(0)).toBe(other);
  });

  test('that are the very same need no trial, and each is paired once', () => {
    const [one, other] = [new WeakSet(), new WeakSet()];
    expect(pair([one, other], [other, one], 0)).toMatchObject({ keeps: [], parts: { ceiling: 2 } });
    expect(pair([one, other], [one, one], 0).parts.leftovers).toMatchObject({ extra: [1], missing: [1] });
    expect(pair([one, other], [new WeakSet(), one], 0).parts.leftovers).toMatchObject({
      extra: [1],
      missing: [0],
    });
  });

  test('with different hashes are never tried', () => {
    expect(pair([1, 2], [3, 4])).toMatchObject({ keeps: [], parts: { ceiling: 0 } });
  });

  test('keep the outcomes of matchers only if there are few, and over 5,000 matchers are refused', () => {
    const matchers = (count) => pair(range(count), range(count).fill(anything())).keeps;
    expect([100, 101, 5000].map((count) => [...new Set(matchers(count))])).toEqual([
      [true],
      [false],
      [false],
    ]);
    expect(() => matchers(5001)).toThrow(RangeError);
    expect(pair([], range(5001)).parts.ceiling).toBe(0);
  });
});
