import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { judgeAllItems } from './contains-exactly';
import { forItem } from './item-arguments';

/**
 * Matches a collection whose items pair one to one with these, in any order. It finds a pairing whenever there
 * is one. Plain values pair in linear time; up to 5,000 may be matchers.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat([5, 1], containsInAnyOrder(greaterThan(0), greaterThan(3)));
 * assertThat([1, 2, 2], containsInAnyOrder(2, 1)); // fails: [1] <2> was not expected
 * ```
 */
export const containsInAnyOrder = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'containsInAnyOrder', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'containsInAnyOrder',
    () => phrase`a collection of ${showExpected(expected)} in any order`,
    expected,
    (args) => {
      const wanted = args.map(forItem);
      return (items) => judgeAllItems(items, wanted, 'in any order');
    },
  ),
);
