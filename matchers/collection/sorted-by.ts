import { derivedStep } from '../../src/description/findings/path';
import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { withHint } from '../../src/shared/hints';
import { refusal } from '../../src/shared/refusal';
import { attempt, isKey, read } from '../../src/value/read';
import type { Orderable } from '../order/ordering';
import { type Collection, collectionMatcher } from './collection-matcher';
import { keysOf } from './item-arguments';
import {
  adviceOnOptions,
  keyOrderFor,
  optionsInWords,
  readSortOptions,
  type SortOptions,
} from './sort-options';
import { judgeSorted } from './sorting';

/**
 * Matches a collection in the order of one property of its items, or of a key that a function gives.
 *
 * @param key - The key of a property, or a function that gives an item's key.
 * @param options - `descending: true` reverses the order. `ignoreCase: true` orders text as if it were in lower case. `nulls`, which is
 * `'first'` or `'last'`, says where a key of `null` or `undefined` belongs, whichever way the rest is sorted.
 * @example
 * ```ts
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age', { descending: true }));
 * assertThat([{ age: 9 }, { age: 4 }], sortedBy('age')); // fails: [1].age was <4>, out of order after <9>
 * ```
 */
export const sortedBy: {
  <K extends PropertyKey>(key: K, options?: SortOptions): Matcher<Collection<Record<K, unknown>>>;
  /** With a function that gives the key. */
  <T>(keyOf: (item: T) => Orderable, options?: SortOptions): Matcher<Collection<T>>;
  /** With a function that may give no key. */
  <T>(
    keyOf: (item: T) => Orderable | null | undefined,
    options: SortOptions & { nulls: 'first' | 'last' },
  ): Matcher<Collection<T>>;
} = factory(
  { name: 'sortedBy', required: ['key'], optional: ['options'], takesFunction: true },
  (key: PropertyKey | ((item: unknown) => unknown), options?: SortOptions): Matcher => {
    const named = isKey(key);
    if (!named && typeof key !== 'function') {
      throw badArgument('sortedBy', "a property's key, or a function that gives one", key);
    }
    const order = readSortOptions(options);
    const keyOf = named
      ? (item: unknown): unknown => (item === null || item === undefined ? undefined : read(item, key))
      : key;
    return collectionMatcher(
      () => phrase`a collection sorted by ${named ? showExpected(key) : 'a key'}${optionsInWords(order)}`,
      (items) => {
        const list = items.all();
        if (keyOf.length > 1 && isComparison(keyOf, list)) {
          throw refusal('sortedBy() needs the key of one item. For a comparison of two, use isSorted(…).');
        }
        const keys = keysOf(list, 'sortedBy', keyOf);
        const judge = (settings: SortOptions): Outcome =>
          judgeSorted(items, {
            keys,
            order: keyOrderFor(settings, keys),
            keyStep: named ? key : derivedStep('key'),
          });
        const outcome = judge(order);
        return outcome.verdict === MATCH
          ? outcome
          : withHint(outcome, () => adviceOnOptions(order, (other) => judge(other).verdict === MATCH));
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
