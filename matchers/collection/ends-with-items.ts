import { type Collection, type ExpectedList, factory, type Matcher } from '../../src/core';
import type { JudgedItems } from './collection-matcher';
import { itemRun } from './item-run';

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
export const endsWithItems = factory(
  'endsWithItems(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Collection<JudgedItems<V[number], C>>> =>
    itemRun('endsWithItems', 'ending', expected, (items, length) => {
      items.reach(Infinity);
      return items.list.length - length;
    }),
);
