import { print } from '../../src/description/print';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type Collection, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';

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
export const startsWithItems = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<Collection<JudgedItems<V[number], C>>>
>({ name: 'startsWithItems', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'startsWithItems',
    () => `a collection starting with ${print(expected)}`,
    expected,
    (wanted) => {
      requireSome('startsWithItems', wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) => items.matchFrom(0, matchers);
    },
  ),
);
