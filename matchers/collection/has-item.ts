import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { toMatcher } from '../../src/matcher/as-matcher';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, ExpectedList, Judged } from '../../src/matcher/types/expected';
import { factory, variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type Collection, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import type { Items } from './items';

/**
 * Matches a collection in which some item matches. A failure shows the item that came nearest.
 *
 * @param item - A value or a matcher for one item.
 * @example
 * ```ts
 * assertThat(new Set([1, 5]), hasItem(greaterThan(3)));
 * assertThat([1, 5], not(hasItem(greaterThan(3)))); // fails: [1] was <5>, expected not a number greater than <3>
 * ```
 */
export const hasItem = factory(
  { name: 'hasItem', required: ['item'], refusesIndex: true, ifTooMany: 'Use hasItems(…).' },
  <const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>> =>
    listedItemsMatcher(
      'hasItems',
      () => `a collection containing ${describe(toMatcher(item))}`,
      [item],
      (wanted) => {
        if (wanted.length !== 1) return eachItem(wanted);
        const matcher = itemMatcher(wanted[0]);
        return (items) => items.some(matcher);
      },
    ),
);

/**
 * Matches a collection that has an item for each of these, in any order. One item may match several of them.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat(['a', 'b', 'c'], hasItems('c', 'a'));
 * assertThat(['a', 'b'], hasItems('a', 'z')); // fails: had no item matching "z" in ["a", "b"]; …
 * ```
 */
export const hasItems = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Collection<JudgedItems<V[number], C>>>
>({ name: 'hasItems', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'hasItems',
    () => `a collection containing each of ${print(expected)}`,
    expected,
    eachItem,
  ),
);

function eachItem(expected: readonly unknown[]): (items: Items) => Outcome {
  requireSome('hasItems', expected);
  const matchers = expected.map(itemMatcher);
  return (items) => items.includeEach(expected, matchers);
}
