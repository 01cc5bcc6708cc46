import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { judgeItemsFrom } from './starts-with-items';

/**
 * Matches a collection that ends with these items.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat([1, 2, 3], endsWithItems(2, 3));
 * assertThat([1, 2, 3], endsWithItems(1, 3)); // fails: [1] was <2>, expected <1>
 * ```
 */
export const endsWithItems = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'endsWithItems', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'endsWithItems',
    () => phrase`a collection ending with ${showExpected(expected)}`,
    expected,
    (wanted) => {
      requireSome('endsWithItems', wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) => judgeItemsFrom(items, items.count() - matchers.length, matchers);
    },
  ),
);
