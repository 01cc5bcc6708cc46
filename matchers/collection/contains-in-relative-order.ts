import { print } from '../../src/description/print';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type Collection, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';

/**
 * Matches a collection that has these items in this order, with any others before, between and after them.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat(['open', 'read', 'close'], containsInRelativeOrder('open', 'close'));
 * assertThat(['close', 'open'], containsInRelativeOrder('open', 'close')); // fails: had no item matching "close" after [1] in ["close", "open"]
 * ```
 */
export const containsInRelativeOrder = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Collection<JudgedItems<V[number], C>>>
>({ name: 'containsInRelativeOrder', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'containsInRelativeOrder',
    () => `a collection containing ${print(expected)} in that order`,
    expected,
    (wanted) => {
      requireSome('containsInRelativeOrder', wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) => items.includeInOrder(matchers);
    },
  ),
);
