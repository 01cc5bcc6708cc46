import {
  brief,
  checkPart,
  type Collection,
  describe,
  everyPart,
  type Expected,
  type ExpectedList,
  explainNearest,
  factory,
  isArray,
  type Items,
  type Judged,
  type Matcher,
  type Outcome,
  peek,
  PLAIN_ARGUMENT,
  print,
  type Report,
  requireSome,
  some,
  toMatcher,
  ValueIndex,
} from '../../src/core';
import type { ItemsJudge, JudgedItems } from './collection-matcher';
import { itemMatcher, listedItemsMatcher } from './item-arguments';
import { itemList } from './item-list';
import { itemChecks } from './walk';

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
    // An iterator may be endless, so it is not read further than is needed.
    const isIndexed =
      expected.length > FEW && (isArray(actual) || typeof peek(actual as object, 'size') === 'number');
    const find = isIndexed ? finderIn(items) : undefined;
    return everyPart(actual, matchers.length, (index) => {
      const matcher = matchers[index];
      return { matcher, actual, outcome: find?.(expected[index], matcher) ?? someItem(items, matcher) };
    });
  };
}

/** Up to this many expected items are quicker to look for than to index. */
const FEW = 8;
/** For how many of the missing items the nearest is shown. Each takes a pass over the collection. */
const MAX_SEARCHES = 2;

/** Looks for each expected item only among those that it could equal. */
function finderIn(items: Items): (expected: unknown, matcher: Matcher) => Outcome {
  const list = itemList(items);
  const index = new ValueIndex(list, PLAIN_ARGUMENT);
  let searches = MAX_SEARCHES;
  return (expected, matcher) => {
    const candidates = index.candidatesFor(expected);
    return some(
      (turn) => {
        const at = candidates(turn);
        return at === undefined ? undefined : checkPart(matcher, list[at], at);
      },
      (_failed, report) => {
        if (report.hasRoom && searches-- > 0) someItem(items, matcher).explain?.(report);
        else report.add(() => lack(items, matcher, report));
      },
    );
  };
}

function someItem(items: Items, matcher: Matcher): Outcome {
  return some(itemChecks(items, matcher), (failed, report) =>
    explainNearest(failed, report, () => lack(items, matcher, report)),
  );
}

function lack(items: Items, matcher: Matcher, report: Report): string {
  return `had no ${report.place.nested ? `item matching ${brief(matcher)}` : 'such item'} in ${brief(items.list)}`;
}
