import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { listArgument } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { type Collection, collectionMatcher, type CollectionOf } from './collection-matcher';
import { judgeAllItems } from './contains-exactly';
import { forItem } from './item-arguments';

/**
 * {@link containsInAnyOrder}, given one list. Use it for long lists, which are too many to spread.
 *
 * @param expected - An array, or any other iterable but a string, of values or matchers.
 * @example
 * ```ts
 * assertThat(['b', 'a'], hasSameItemsAs(new Set(['a', 'b'])));
 * assertThat(['b'], hasSameItemsAs(['a', 'b'])); // fails: had no item matching "a"
 * ```
 */
export const hasSameItemsAs = factory(
  { name: 'hasSameItemsAs', required: ['expected'] },
  <const V, C = never>(expected: Collection<Expected<V, C>>): Matcher<CollectionOf<Judged<V, C>>> => {
    const list = listArgument('hasSameItemsAs', expected);
    const wanted = list.map(forItem);
    return collectionMatcher(
      () => phrase`a collection of ${showExpected(list)} in any order`,
      (items) => judgeAllItems(items, wanted, 'in any order'),
    );
  },
);
