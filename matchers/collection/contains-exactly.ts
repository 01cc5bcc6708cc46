import {
  type Collection,
  equal,
  type ExpectedList,
  factory,
  type Matcher,
  print,
  refuseUncalled,
} from '../../src/core';
import { collectionMatcher, type JudgedItems, withListHint } from './collection-matcher';
import { itemList, withItems } from './item-list';

/**
 * Matches a collection of just these items, in this order.
 *
 * @example
 * ```ts
 * assertThat(new Set(['a', 'b']), containsExactly('a', startsWith('b')));
 * assertThat([0, 1, 2], containsExactly(1, 2)); // fails: [0] <0> was not expected
 * ```
 */
export const containsExactly = factory(
  'containsExactly(...expected)',
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ): Matcher<Collection<JudgedItems<V[number], C>>> => {
    expected.forEach(refuseUncalled);
    return collectionMatcher(
      () => `a collection of exactly ${print(expected)}`,
      (items) =>
        withListHint('containsExactly', expected, items, withItems(items, equal(itemList(items), expected))),
    );
  },
);
