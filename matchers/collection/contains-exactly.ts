import {
  PLAIN_ARGUMENT,
  type Collection,
  equal,
  type ExpectedList,
  factory,
  type Matcher,
  print,
} from '../../src/core';
import type { ItemsJudge, JudgedItems } from './collection-matcher';
import { forItem, listedItemsMatcher } from './item-arguments';
import { itemList, withItems } from './item-list';

/**
 * Matches a collection of just these items, in this order.
 *
 * @param expected - A value or a matcher for each item.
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
  ): Matcher<Collection<JudgedItems<V[number], C>>> =>
    listedItemsMatcher(
      'containsExactly',
      () => `a collection of exactly ${print(expected)}`,
      expected,
      inOrder,
    ),
);

function inOrder(expected: readonly unknown[]): ItemsJudge {
  const wanted = expected.map(forItem);
  return (items) => withItems(items, equal(itemList(items), wanted, PLAIN_ARGUMENT));
}
