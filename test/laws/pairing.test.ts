import fc from 'fast-check';
import { makers } from '../support/makers';
import { verdictOf } from '../support/outcome';
import { VERDICTS } from '../support/property';
import { law, testWrongMatchers } from './law';

// Bare built-ins are among them, so that the law meets values that are equal one way only.
const sorts = [
  ...Object.values(makers).map(([make]) => make),
  () => [1],
  () => new Map([['a', 1]]),
  () => new Date(0),
];
// Values of this sort cannot be judged against each other.
const hidden = (n) => new Blob([`${n}`]);
const wrappers = [(value) => value, (value) => ({ value }), (value) => new Set([[value]])];
const values = (count) =>
  fc
    .tuple(
      fc.constantFrom(...wrappers),
      fc.oneof(
        { weight: 3, arbitrary: fc.subarray(sorts, { minLength: 1, maxLength: 2 }) },
        fc.subarray(sorts, { maxLength: 1 }).map((some) => [hidden, ...some]),
      ),
      fc.array(fc.nat(3), { minLength: count, maxLength: count }),
    )
    .map(([wrap, some, picks]) => picks.map((pick) => wrap(some[pick % some.length](1 + (pick >> 1)))));

const RANK = ['mismatch', 'unjudged', 'match'];
const rank = (h, actual, expected) => RANK.indexOf(verdictOf(actual, h.equalTo(expected)));

law(
  'Sets and matching in any order give the verdict of the best pairing by equalTo',
  { given: [values(4)], outcomes: VERDICTS, effort: 10 },
  (h, [a, b, c, d]) => {
    const [straight, crossed] = [
      Math.min(rank(h, a, c), rank(h, b, d)),
      Math.min(rank(h, a, d), rank(h, b, c)),
    ];
    const best = RANK[Math.max(straight, crossed)];
    expect([
      verdictOf([a, b], h.hasSameItemsAs([c, d])),
      verdictOf(new Set([a, b]), h.equalTo(new Set([c, d]))),
    ]).toEqual([best, best]);
    return best;
  },
);

law(
  'two items are a repeat if either equals the other',
  { given: [values(2)], outcomes: VERDICTS, effort: 10 },
  (h, [a, b]) => {
    const verdict = verdictOf([a, b], h.hasUniqueItems());
    expect(verdict).toBe(RANK[2 - Math.max(rank(h, a, b), rank(h, b, a))]);
    return verdict;
  },
);

testWrongMatchers();
