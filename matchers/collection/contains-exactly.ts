import { print } from '../../src/description/print';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { type Collection, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { forItem } from './item-arguments';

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
  ) => Matcher<Collection<JudgedItems<V[number], C>>>
>({ name: 'containsExactly', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'containsExactly',
    () => `a collection of exactly ${print(expected)}`,
    expected,
    (args) => {
      const wanted = args.map(forItem);
      return (items) => items.equal(wanted, 'in order');
    },
  ),
);
