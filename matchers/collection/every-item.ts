import {
  brandOf,
  type Collection,
  describe,
  every,
  type Expected,
  factory,
  type Judged,
  type Matcher,
  print,
} from '../../src/core';
import { collectionMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import { itemChecks } from './walk';

/**
 * Matches a collection in which every item matches, and so an empty one too.
 *
 * @param item - A value or a matcher for all the items.
 * @example
 * ```ts
 * assertThat([1, 2], everyItem(greaterThan(0)));
 * assertThat([1, -2], everyItem(greaterThan(0))); // fails: [1] was <-2>, expected a number greater than <0>
 * ```
 */
export const everyItem = factory(
  'everyItem(item)',
  <const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>> => {
    const matcher = itemMatcher(item);
    return collectionMatcher(
      () => `a collection in which every item is ${describe(matcher)}`,
      (items, actual) =>
        every(
          itemChecks(items, matcher),
          (report) => report.found(() => `was ${print(items.list)}, in which every item matched`),
          // An iterator may be endless, so an explanation does not read on.
          () => (brandOf(actual) === 'Iterator' ? items.list.length : Infinity),
        ),
    );
  },
  { several: 'everyItem(allOf(…))' },
);
