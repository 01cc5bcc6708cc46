import { derivedStep } from '../../src/description/path';
import { print } from '../../src/description/print';
import type { Report } from '../../src/description/report';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument, readSwitch, requireType } from '../../src/matcher/arguments/plain-arguments';
import { MATCHED, type Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Collection } from '../../src/matcher/types/expected';
import { isKey, isThrown, read } from '../../src/value/read';
import { compareOrder, familyOf, type Orderable } from '../order/ordering';
import { collectionMatcher } from './collection-matcher';
import { itemList, keysOf, withItems } from './item-list';

/**
 * Matches a collection in ascending order, with equal neighbours allowed. Without `compare` the items must
 * be numbers, strings (by code unit), dates or Temporal values.
 *
 * @example
 * ```ts
 * assertThat(['a', 'B'], isSorted((a, b) => a.localeCompare(b)));
 * assertThat([1, 3, 2], isSorted()); // fails: [2] was <2>, out of order after <3>
 * ```
 */
export function isSorted<T>(compare?: (one: T, other: T) => number): Matcher<Collection<T>>;
export function isSorted(...[compare]: [compare?: (one: unknown, other: unknown) => number]): Matcher {
  if (compare !== undefined) requireType('isSorted', 'a comparison, as for sort()', compare, 'function');
  const checked = (one: unknown, other: unknown): number => {
    if (isThrown(one) || isThrown(other)) return NaN;
    const order: unknown = compare?.(one, other);
    requireSync(order, 'The comparison of isSorted()');
    if (typeof order !== 'number') {
      throw badArgument('isSorted', 'a comparison that returns a number, as (a, b) => a - b does', order);
    }
    return order;
  };
  return collectionMatcher(
    () => 'a sorted collection',
    (items) =>
      withItems(
        items,
        judgeSorted(itemList(items), compare ? checked : compareOrder, (report, index) => report.at(index)),
      ),
  );
}

/**
 * Matches a collection in the order of one property of its items, or of a key that a function gives.
 *
 * @example
 * ```ts
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age', { descending: true }));
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age')); // fails: [1].age was <4>, out of order after <9>
 * ```
 */
export function sortedBy<K extends PropertyKey>(
  key: K,
  options?: { descending?: boolean },
): Matcher<Collection<Record<K, unknown>>>;
/** With a function that gives the key. */
export function sortedBy<T>(
  keyOf: (item: T) => Orderable,
  options?: { descending?: boolean },
): Matcher<Collection<T>>;
export function sortedBy(
  key: PropertyKey | ((item: unknown) => unknown),
  options?: { descending?: boolean },
): Matcher {
  const named = isKey(key);
  if (!named && typeof key !== 'function') {
    throw badArgument('sortedBy', "a property's key, or a function that gives one", key);
  }
  const sign = readSwitch('sortedBy', options, 'descending') ? -1 : 1;
  const keyOf = named
    ? (item: unknown): unknown => (item === null || item === undefined ? undefined : read(item, key))
    : key;
  return collectionMatcher(
    () => `a collection sorted by ${named ? print(key) : 'a key'}${sign < 0 ? ', descending' : ''}`,
    (items) => {
      const keys = keysOf(itemList(items), 'sortedBy', keyOf);
      const place = (report: Report, index: number): Report =>
        report.at(index).at(named ? key : derivedStep('key'));
      return withItems(items, judgeSorted(keys, compareOrder, place, sign));
    },
  );
}

function judgeSorted(
  keys: readonly unknown[],
  compare: (one: unknown, other: unknown) => number,
  place: (report: Report, index: number) => Report,
  sign = 1,
): Outcome {
  const wrong: number[] = [];
  // A first item with no order of its own would otherwise pass when it is alone, as with a misspelt key.
  const unknown = compare === compareOrder && keys.length > 0 && !familyOf(keys[0]) ? [0] : [];
  for (let index = 1; index < keys.length; index++) {
    const order = compare(keys[index - 1], keys[index]) * sign;
    if (order > 0) wrong.push(index);
    else if (order !== order) unknown.push(index);
  }
  if (wrong.length + unknown.length === 0) return MATCHED;
  const [indexes, relation] =
    wrong.length > 0 ? [wrong, 'out of order after'] : [unknown, 'which has no order with'];
  return {
    verdict: wrong.length > 0 ? MISMATCH : CANNOT_JUDGE,
    explain(report) {
      for (const index of indexes) {
        place(report, index).add(
          () =>
            `was ${print(keys[index])}, ${index > 0 ? `${relation} ${print(keys[index - 1])}` : 'which has no order'}`,
        );
      }
    },
  };
}
