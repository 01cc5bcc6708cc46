import { describe } from '../../src/description/string-description';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { type Collection, collectionMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';

/**
 * Matches a collection in which every item matches, which includes an empty collection.
 *
 * @param item - A value or a matcher for all the items.
 * @example
 * ```ts
 * assertThat([1, 2], everyItem(greaterThan(0)));
 * assertThat([1, -2], everyItem(greaterThan(0))); // fails: [1] was <-2>, expected a number greater than <0>
 * ```
 */
export const everyItem = factory(
  { name: 'everyItem', required: ['item'], refusesIndex: true, ifTooMany: 'Use everyItem(allOf(…)).' },
  <const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>> => {
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () => `a collection in which every item is ${describe(matcher)}`,
      (items) => items.every(matcher),
    );
  },
);
