import {
  badArgument,
  type Collection,
  factory,
  isThrown,
  type Matcher,
  refusal,
  requireSync,
  requireType,
} from '../../src/core';
import { compareOrder } from '../order/ordering';
import { collectionMatcher } from './collection-matcher';
import { itemList, withItems } from './item-list';
import { judgeSorted } from './sorting';

/**
 * Matches a collection in ascending order, with equal neighbours allowed. Without `compare` the items must
 * be numbers, strings (by code unit), dates or Temporal values.
 *
 * @param compare - Compares two items, as for `sort`.
 * @example
 * ```ts
 * assertThat(['a', 'B'], isSorted((a, b) => a.localeCompare(b)));
 * assertThat([1, 3, 2], isSorted()); // fails: [2] was <2>, out of order after <3>
 * ```
 */
export const isSorted = factory(
  'isSorted(compare?)',
  <T>(compare?: (one: T, other: T) => number): Matcher<Collection<T>> => {
    if (compare !== undefined) requireType('isSorted', 'a comparison, as for sort()', compare, 'function');
    if (compare?.length === 1) {
      throw refusal(
        'isSorted() needs a comparison of two items, as for sort(). For the key of one, use sortedBy(…).',
      );
    }
    const checked = (one: unknown, other: unknown): number => {
      if (isThrown(one) || isThrown(other)) return NaN;
      const order: unknown = compare?.(one as T, other as T);
      requireSync(order, 'The comparison of isSorted()');
      if (typeof order !== 'number') {
        throw badArgument('isSorted', 'a comparison that returns a number, as (a, b) => a - b does', order);
      }
      return order;
    };
    return collectionMatcher(
      () => 'a sorted collection',
      (items) =>
        withItems(
          items,
          judgeSorted(itemList(items), compare ? checked : compareOrder, (report, index) => report.at(index)),
        ),
    );
  },
);
