import {
  badArgument,
  type Collection,
  derivedStep,
  factory,
  isKey,
  type Matcher,
  print,
  read,
  readSwitch,
  type Report,
} from '../../src/core';
import { compareOrder, type Orderable } from '../order/ordering';
import { collectionMatcher } from './collection-matcher';
import { itemList, keysOf, withItems } from './item-list';
import { judgeSorted } from './sorting';

/**
 * Matches a collection in the order of one property of its items, or of a key that a function gives.
 *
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
        const keys = keysOf(itemList(items), 'sortedBy', keyOf);
        const place = (report: Report, index: number): Report =>
          report.at(index).at(named ? key : derivedStep('key'));
        return withItems(items, judgeSorted(keys, compareOrder, place, sign));
      },
    );
  },
);
