import { describe } from '../../src/description/string-description';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { countMatcher } from '../arguments';
import { type Collection, collectionMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';

/**
 * Matches a collection in which the number of matching items is `count`, or matches it.
 *
 * @param count - A number, or a matcher of one.
 * @param item - A value or a matcher for the items that count.
 * @example
 * ```ts
 * assertThat([1, 5, 9], hasItemCount(2, greaterThan(3)));
 * assertThat([1, 5, 9], hasItemCount(1, greaterThan(3))); // fails: had 2 such items, at [1, 2], in [1, 5, 9]
 * ```
 */
export const hasItemCount = factory(
  {
    name: 'hasItemCount',
    required: ['count', 'item'],
    ifTooFew: 'a count and an item. For a count alone, use hasSize(…)',
  },
  <const V, C = never>(
    count: number | Matcher<number>,
    item: Expected<V, C>,
  ): Matcher<Collection<Judged<V, C>>> => {
    const amount = countMatcher('hasItemCount', count);
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () => `a collection in which the number of items matching ${describe(matcher)} is ${describe(amount)}`,
      (items) => items.count(matcher, amount),
    );
  },
);
