import fc from 'fast-check';
import * as h from '../../index';
import { makers } from '../support/makers';
import { verdictOf } from '../support/outcome';
import { check } from '../support/property';

// Bare built-ins are among them, so that the law meets values that are equal one way only.
const sorts = [
  ...Object.values(makers).map(([make]) => make),
  () => [1],
  () => new Map([['a', 1]]),
  () => new Date(0),
  (n) => new Blob([`${n}`]),
];
const wrappers = [(value) => value, (value) => ({ value }), (value) => new Set([[value]])];
const values = (count) =>
  fc
    .tuple(
      fc.constantFrom(...wrappers),
      fc.subarray(sorts, { minLength: 1, maxLength: 2 }),
      fc.array(fc.nat(3), { minLength: count, maxLength: count }),
    )
    .map(([wrap, some, picks]) => picks.map((pick) => wrap(some[pick % some.length](1 + (pick >> 1)))));

const RANK = ['mismatch', 'unjudged', 'match'];
const rank = (actual, expected) => RANK.indexOf(verdictOf(actual, h.equalTo(expected)));

test('Sets and matching in any order give the verdict of the best pairing by equalTo', () => {
  check(
    [values(4)],
    ([a, b, c, d]) => {
      const best = RANK[Math.max(Math.min(rank(a, c), rank(b, d)), Math.min(rank(a, d), rank(b, c)))];
      expect(verdictOf([a, b], h.hasSameItemsAs([c, d]))).toBe(best);
      expect(verdictOf(new Set([a, b]), h.equalTo(new Set([c, d])))).toBe(best);
    },
    10,
  );
});

test('two items are a repeat if either equals the other', () => {
  check(
    [values(2)],
    ([a, b]) =>
      expect(verdictOf([a, b], h.hasUniqueItems())).toBe(RANK[2 - Math.max(rank(a, b), rank(b, a))]),
    10,
  );
});
