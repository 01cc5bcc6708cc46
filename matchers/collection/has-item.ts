import {
  brief,
  type Collection,
  describe,
  every,
  type Expected,
  type ExpectedList,
  explainAllMatched,
  explainNearest,
  factory,
  type Items,
  type Judged,
  type Matcher,
  type Outcome,
  print,
  requireSome,
  some,
  toMatcher,
} from '../../src/core';
import { itemChecks, type ItemsJudge, type JudgedItems } from './collection-matcher';
import { itemMatcher, listedItemsMatcher } from './item-arguments';

/**
 * Matches a collection in which some item matches. A failure shows the item that came nearest.
 *
 * @param item - A value or a matcher for one item.
 * @example
 * ```ts
 * assertThat(new Set([1, 5]), hasItem(greaterThan(3)));
 * assertThat([1, 5], not(hasItem(greaterThan(3)))); // fails: [1] was <5>, expected not a number greater than <3>
 * ```
 */
export const hasItem = factory(
  'hasItem(item)',
  <const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>> =>
    listedItemsMatcher(
      'hasItems',
      () => `a collection containing ${describe(toMatcher(item))}`,
      [item],
      (wanted) => {
        if (wanted.length !== 1) return eachItem(wanted);
        const matcher = itemMatcher(wanted[0]);
        return (items) => someItem(items, matcher);
      },
    ),
  { several: 'hasItems(…)' },
);

/**
 * Matches a collection that has an item for each of these, in any order. One item may do for several.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat(['a', 'b', 'c'], hasItems('c', 'a'));
 * assertThat(['a', 'b'], hasItems('a', 'z')); // fails: had no item matching "z" in ["a", "b"]; …
 * ```
 */
export const hasItems = factory(
  'hasItems(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Collection<JudgedItems<V[number], C>>> =>
    listedItemsMatcher(
      'hasItems',
      () => `a collection containing each of ${print(expected)}`,
      expected,
      eachItem,
    ),
);

function eachItem(expected: readonly unknown[]): ItemsJudge {
  requireSome('hasItems', expected);
  const matchers = expected.map(itemMatcher);
  return (items, actual) => {
    const parts = matchers.map((matcher) => ({ matcher, actual, outcome: someItem(items, matcher) }));
    return every(
      (index) => parts.at(index),
      (report) => explainAllMatched(actual, parts, report),
    );
  };
}

function someItem(items: Items, matcher: Matcher): Outcome {
  return some(itemChecks(items, matcher), (failed, report) =>
    explainNearest(
      failed,
      report,
      () =>
        `had no ${report.place.nested ? `item matching ${brief(matcher)}` : 'such item'} in ${brief(items.list)}`,
    ),
  );
}
