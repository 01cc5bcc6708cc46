import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument, requireType } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { isThrown } from '../../src/value/read';
import { type Collection, collectionMatcher } from './collection-matcher';
import { judgeSorted } from './sorting';

/**
 * Matches a collection in ascending order, with equal neighbours allowed. Without `compare` the items must
 * be numbers, strings (by code unit), dates or Temporal values.
 *
 * @param compare - Compares two items, as for `sort`.
 * @example
 * ```ts
 * assertThat(['a', 'B'], isSorted((a, b) => a.localeCompare(b)));
 * assertThat([1, 3, 2], isSorted()); // fails: [2] was <2>, out of order after <3>
 * ```
 */
export const isSorted = factory(
  { name: 'isSorted', optional: ['compare'], takesFunction: true },
  <T>(compare?: (one: T, other: T) => number): Matcher<Collection<T>> => {
    if (compare !== undefined) requireType('isSorted', 'a comparison, as for sort()', compare, 'function');
    // A function with one parameter may have a second one with a default value, but only after a comma.
    if (compare?.length === 1 && !/,|arguments/.test(String(compare))) throw keyInPlaceOfComparison();
    const checked = (one: unknown, other: unknown): number => {
      if (isThrown(one) || isThrown(other)) return NaN;
      const order: unknown = compare?.(one as T, other as T);
      requireSync(order, 'The comparison of isSorted()');
      if (typeof order !== 'number') {
        throw badArgument('isSorted', 'a comparison that returns a number, as (a, b) => a - b does', order);
      }
      return order;
    };
    return collectionMatcher(
      () => 'a sorted collection',
      (items) => {
        const keys = items.all();
        if (compare?.length === 1 && ignoresSecondItem(checked, keys)) throw keyInPlaceOfComparison();
        return judgeSorted(items, { keys, order: compare && { hasOrder: () => true, compare: checked } });
      },
    );
  },
);

/** Whether a function gives each item the same answer, other than "equal", whichever item it is compared with. */
function ignoresSecondItem(
  compare: (one: unknown, other: unknown) => number,
  list: readonly unknown[],
): boolean {
  const alone = list.map((item) => compare(item, item));
  const answersAlike = (item: unknown, index: number): boolean =>
    compare(item, list.at(index - 1)) === alone[index];
  return list.length > 1 && alone.some((answer) => answer !== 0) && list.every(answersAlike);
}

function keyInPlaceOfComparison(): Error {
  return refusal(
    'isSorted() needs a comparison of two items, as for sort(). For the key of one, use sortedBy(…).',
  );
}
