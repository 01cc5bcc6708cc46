import { type Collection, type ExpectedList, factory, type Matcher } from '../../src/core';
import type { JudgedItems } from './collection-matcher';
import { itemRun } from './item-run';

/**
 * Matches a collection that begins with these items. It reads no further, so the collection may be endless.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat([1, 2, 3], startsWithItems(1, 2));
 * assertThat([1, 2, 3], startsWithItems(1, 3)); // fails: [1] was <2>, expected <3>
 * ```
 */
export const startsWithItems = factory(
  'startsWithItems(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Collection<JudgedItems<V[number], C>>> =>
    itemRun('startsWithItems', 'starting', expected, () => 0),
);
