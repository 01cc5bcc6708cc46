import {
  badArgument,
  type Collection,
  derivedStep,
  factory,
  holdsOnTrial,
  isKey,
  type Matcher,
  print,
  read,
  readSwitch,
  refusal,
  type Report,
} from '../../src/core';
import { compareOrder, type Orderable } from '../order/ordering';
import { collectionMatcher } from './collection-matcher';
import { itemList, keysOf, withItems } from './item-list';
import { judgeSorted } from './sorting';

/**
 * Matches a collection in the order of one property of its items, or of a key that a function gives.
 *
 * @param key - The key of a property, or a function that gives an item's key.
 * @param options - `{ descending: true }` reverses the order.
 * @example
 * ```ts
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age', { descending: true }));
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age')); // fails: [1].age was <4>, out of order after <9>
 * ```
 */
export const sortedBy: {
  <K extends PropertyKey>(
    key: K,
    options?: { descending?: boolean },
  ): Matcher<Collection<Record<K, unknown>>>;
  /** With a function that gives the key. */
  <T>(keyOf: (item: T) => Orderable, options?: { descending?: boolean }): Matcher<Collection<T>>;
} = factory(
  'sortedBy(key, options?)',
  (key: PropertyKey | ((item: unknown) => unknown), options?: { descending?: boolean }): Matcher => {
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
        const list = itemList(items);
        if (keyOf.length > 1 && compares(keyOf, list)) {
          throw refusal('sortedBy() needs the key of one item. For a comparison of two, use isSorted(…).');
        }
        const keys = keysOf(list, 'sortedBy', keyOf);
        const place = (report: Report, index: number): Report =>
          report.at(index).at(named ? key : derivedStep('key'));
        return withItems(items, judgeSorted(keys, compareOrder, place, sign));
      },
    );
  },
);

/** Whether a function acts as a comparison. Its parameters do not tell, since `parseInt` has two as well. */
function compares(given: (one: unknown, other?: unknown) => unknown, list: readonly unknown[]): boolean {
  const ordersPair = (one: unknown, other: unknown): boolean => {
    const [forward, backward] = [given(one, other), given(other, one)] as number[];
    const isKeyAlone = (): boolean => forward === given(one) && backward === given(other);
    return forward * backward < 0 && !holdsOnTrial(isKeyAlone);
  };
  return holdsOnTrial(() => list.some((item, index) => index > 0 && ordersPair(list[index - 1], item)));
}
