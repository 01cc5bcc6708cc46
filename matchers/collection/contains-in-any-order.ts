import { print } from '../../src/description/print';
import { listArgument } from '../../src/matcher/arguments/plain-arguments';
import { refuseUncalled } from '../../src/matcher/arguments/uncalled';
import { equalInAnyOrder } from '../../src/matcher/judging/equal';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Collection, Expected, ExpectedList, Judged } from '../../src/matcher/types/expected';
import type { Items } from '../../src/value/items';
import { collectionMatcher, type JudgedItems, withListHint } from './collection-matcher';
import { itemList, withItems } from './item-list';

/**
 * Matches a collection whose items pair one to one with these, in any order. It finds a pairing whenever there
 * is one. Plain values pair in linear time; up to 5,000 may be matchers.
 *
 * @example
 * ```ts
 * assertThat([5, 1], containsInAnyOrder(greaterThan(0), greaterThan(3)));
 * assertThat([1, 2, 2], containsInAnyOrder(2, 1)); // fails: [1] <2> was not expected
 * ```
 */
export function containsInAnyOrder<const V extends readonly unknown[], C = never>(
  ...expected: ExpectedList<V, C>
): Matcher<Collection<JudgedItems<V[number], C>>> {
  return inAnyOrder(expected, (items, outcome) =>
    withListHint('containsInAnyOrder', expected, items, outcome),
  );
}

/**
 * {@link containsInAnyOrder}, given one list. Use it for long lists, which are too many to spread.
 *
 * @example
 * ```ts
 * assertThat(['b', 'a'], hasSameItemsAs(new Set(['a', 'b'])));
 * assertThat(['b'], hasSameItemsAs(['a', 'b'])); // fails: had no item matching "a"
 * ```
 */
export function hasSameItemsAs<const V, C = never>(
  expected: Collection<Expected<V, C>>,
): Matcher<Collection<Judged<V, C>>> {
  return inAnyOrder(listArgument('hasSameItemsAs', expected), (_, outcome) => outcome);
}

function inAnyOrder<T>(
  expected: readonly unknown[],
  finish: (items: Items, outcome: Outcome) => Outcome,
): Matcher<T> {
  expected.forEach(refuseUncalled);
  return collectionMatcher(
    () => `a collection of ${print(expected)} in any order`,
    (items) => finish(items, withItems(items, equalInAnyOrder(itemList(items), expected))),
  );
}
