import { print } from '../../src/description/print';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import type { Matcher } from '../../src/matcher/matcher';
import { findRepeats } from '../../src/matcher/operations/repeats';
import { factory } from '../../src/shared/factory';
import { type Collection, collectionMatcher } from './collection-matcher';
import { keysOf } from './item-arguments';

/**
 * Matches a collection in which no two items are equal, or have equal keys if `keyOf` is given.
 *
 * @param keyOf - Gives the key by which an item is compared.
 * @example
 * ```ts
 * assertThat([{ id: 1 }, { id: 2 }], hasUniqueItems((item) => item.id));
 * assertThat(['red', 'blue', 'red'], hasUniqueItems()); // fails: [2] was "red", the same as [0]
 * ```
 */
export const hasUniqueItems = factory(
  { name: 'hasUniqueItems', optional: ['keyOf'] },
  <T>(keyOf?: (item: T) => unknown): Matcher<Collection<T>> => {
    if (keyOf !== undefined) requireType('hasUniqueItems', "a way to get an item's key", keyOf, 'function');
    return collectionMatcher(
      () => `a collection of items ${keyOf ? 'with unique keys' : 'that are all different'}`,
      (items) => {
        const keys = keysOf(items.all(), 'hasUniqueItems', keyOf);
        const { repeats, doubts } = findRepeats(keys);
        if (repeats.length + doubts.length === 0) return items.matched();
        const [pairs, relation] =
          repeats.length > 0 ? [repeats, 'the same as'] : [doubts, 'which cannot be compared with'];
        return {
          verdict: repeats.length > 0 ? MISMATCH : CANNOT_JUDGE,
          explain(report) {
            for (const [index, first] of pairs.sort((one, other) => one[0] - other[0])) {
              report
                .at(index)
                .add(() => `${keyOf ? 'had the key' : 'was'} ${print(keys[index])}, ${relation} [${first}]`);
            }
          },
        };
      },
    );
  },
);
