import { derivedStep } from '../../src/description/findings/path';
import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { attempt, isKey, read } from '../../src/value/read';
import { readSwitch } from '../arguments';
import type { Orderable } from '../order/ordering';
import { type Collection, collectionMatcher } from './collection-matcher';
import { keysOf } from './item-arguments';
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
  { name: 'sortedBy', required: ['key'], optional: ['options'], takesFunction: true },
  (key: PropertyKey | ((item: unknown) => unknown), options?: { descending?: boolean }): Matcher => {
    const named = isKey(key);
    if (!named && typeof key !== 'function') {
      throw badArgument('sortedBy', "a property's key, or a function that gives one", key);
    }
    const isDescending = readSwitch('sortedBy', options, 'descending');
    const keyOf = named
      ? (item: unknown): unknown => (item === null || item === undefined ? undefined : read(item, key))
      : key;
    return collectionMatcher(
      () =>
        phrase`a collection sorted by ${named ? showExpected(key) : 'a key'}${isDescending ? ', descending' : ''}`,
      (items) => {
        const list = items.all();
        if (keyOf.length > 1 && isComparison(keyOf, list)) {
          throw refusal('sortedBy() needs the key of one item. For a comparison of two, use isSorted(…).');
        }
        const keys = keysOf(list, 'sortedBy', keyOf);
        return judgeSorted(items, { keys, isDescending, keyStep: named ? key : derivedStep('key') });
      },
    );
  },
);

/** Whether a function acts as a comparison. The number of its parameters does not tell, since `parseInt` has two as well. */
function isComparison(given: (one: unknown, other?: unknown) => unknown, list: readonly unknown[]): boolean {
  const answerTo = (...args: [unknown, unknown?]): unknown => attempt(() => given(...args));
  return list.slice(1).some((item, index) => {
    const [forward, backward] = [answerTo(list[index], item), answerTo(item, list[index])];
    const ordersPair = typeof forward === 'number' && typeof backward === 'number' && forward * backward < 0;
    return ordersPair && (forward !== answerTo(list[index]) || backward !== answerTo(item));
  });
}
