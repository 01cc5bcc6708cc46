import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MAX_UNHASHED } from '../../src/equality/pairing/matching';
import { partition } from '../../src/equality/pairing/partition';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../src/equality/verdict';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { BETWEEN_VALUES, equal } from '../../src/matcher/equal-values';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { isThrown } from '../../src/value/read';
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
  { name: 'hasUniqueItems', optional: ['keyOf'], takesFunction: true },
  <T>(keyOf?: (item: T) => unknown): Matcher<Collection<T>> => {
    if (keyOf !== undefined) requireType('hasUniqueItems', "a way to get an item's key", keyOf, 'function');
    return collectionMatcher(
      () => `a collection of items ${keyOf ? 'with unique keys' : 'that are all different'}`,
      (items) => {
        const keys = keysOf(items.all(), 'hasUniqueItems', keyOf);
        const { repeats, unjudgedPairs } = findRepeats(keys);
        if (repeats.length + unjudgedPairs.length === 0) return items.matched();
        const [pairs, relation] =
          repeats.length > 0 ? [repeats, 'the same as'] : [unjudgedPairs, 'which cannot be compared with'];
        return {
          verdict: repeats.length > 0 ? MISMATCH : CANNOT_JUDGE,
          explain(report) {
            for (const [index, first] of pairs.sort((one, other) => one[0] - other[0])) {
              report
                .at(index)
                .add(
                  () =>
                    phrase`${keyOf ? 'had the key' : 'was'} ${showActual(keys[index])}, ${relation} ${report.nameOfItem(first)}`,
                );
            }
          },
        };
      },
    );
  },
);

/** The pairs of an index and an earlier index whose values are equal, and the pairs that cannot be judged. */
function findRepeats(keys: readonly unknown[]): Record<'repeats' | 'unjudgedPairs', [number, number][]> {
  const repeats: [number, number][] = [];
  const unjudgedPairs: [number, number][] = [];
  const unread = keys.findIndex(isThrown);
  if (unread >= 0 && keys.length > 1) unjudgedPairs.push([unread, unread === 0 ? 1 : 0]);
  for (const group of partition(keys, BETWEEN_VALUES, 1).groups) {
    const distinct: number[] = [];
    for (const index of group) {
      let unjudgedWith: number | undefined;
      const first = distinct.find((earlier) => {
        const verdict = equalEitherWay(keys[index], keys[earlier]);
        if (verdict === CANNOT_JUDGE) unjudgedWith ??= earlier;
        return verdict === MATCH;
      });
      if (unjudgedWith !== undefined) unjudgedPairs.push([index, unjudgedWith]);
      if (first !== undefined) repeats.push([index, first]);
      else if (distinct.push(index) > MAX_UNHASHED) {
        throw refusal(
          'Over 5,000 items must be plain values for hasUniqueItems(). Pass a function that gives one.',
          RangeError,
        );
      }
    }
  }
  return { repeats, unjudgedPairs };
}

/** Equality is not symmetric for a built-in with added fields, but the order of the items must not change the verdict. */
function equalEitherWay(one: unknown, other: unknown): Verdict {
  const { verdict } = equal(one, other, BETWEEN_VALUES);
  return verdict === MATCH
    ? MATCH
    : (Math.max(verdict, equal(other, one, BETWEEN_VALUES).verdict) as Verdict);
}
