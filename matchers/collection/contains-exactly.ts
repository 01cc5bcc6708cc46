import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { equalToPlain, equalToPlainInAnyOrder } from '../../src/matcher/plain-objects';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { forItem } from './item-arguments';
import type { Items } from './items';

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
export const containsExactly = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'containsExactly', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'containsExactly',
    () => phrase`a collection of exactly ${showExpected(expected)}`,
    expected,
    (args) => {
      const wanted = args.map(forItem);
      return (items) => judgeAllItems(items, wanted, 'in order');
    },
  ),
);

/** Pairs the items one to one with the expected values and matchers. */
export function judgeAllItems(
  items: Items,
  expected: readonly unknown[],
  order: 'in order' | 'in any order',
): Outcome {
  const outcome =
    order === 'in order'
      ? equalToPlain(items.all(), expected, items.context)
      : equalToPlainInAnyOrder(items.all(), expected, items.context);
  return outcome.verdict === MATCH ? items.matched() : outcome;
}
