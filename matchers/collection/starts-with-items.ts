import { choice, phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { plural } from '../../src/description/text';
import { MISMATCH } from '../../src/equality/verdict';
import { itemLines, takesLines } from '../../src/matcher/item-lines';
import type { Evaluation } from '../../src/matcher/judging/evaluate';
import { everyPart } from '../../src/matcher/judging/kleene';
import { type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { ExpectedList } from '../../src/matcher/types/expected';
import { variadicFactory } from '../../src/shared/factory';
import { requireSome } from '../arguments';
import { type CollectionOf, type JudgedItems, listedItemsMatcher } from './collection-matcher';
import { itemMatcher } from './item-arguments';
import type { Items } from './items';

/**
 * Matches a collection that begins with these items. It reads no further, so the collection may be endless.
 *
 * @param expected - A value or a matcher for each item.
 * @example
 * ```ts
 * assertThat([1, 2, 3], startsWithItems(1, 2));
 * assertThat([1, 2, 3], startsWithItems(1, 3)); // fails: [1] was <2>, expected <3>
 * ```
 */
export const startsWithItems = variadicFactory<
  <const V extends readonly unknown[], C = never>(
    ...expected: ExpectedList<V, C>
  ) => Matcher<CollectionOf<JudgedItems<V[number], C>>>
>({ name: 'startsWithItems', rest: 'expected' }, (expected) =>
  listedItemsMatcher(
    'startsWithItems',
    () => phrase`a collection starting with ${showExpected(expected)}`,
    expected,
    (wanted) => {
      requireSome('startsWithItems', wanted);
      const matchers = wanted.map(itemMatcher);
      return (items) => judgeItemsFrom(items, 0, matchers);
    },
  ),
);

/** Matches the items from `start` on, one for each matcher. */
export function judgeItemsFrom(items: Items, start: number, matchers: readonly Matcher[]): Outcome {
  if (start < 0 || !items.has(start + matchers.length - 1)) {
    return saying(MISMATCH, () => {
      const [printed, count] = [showActual(items.seen), plural(items.seen.length, 'item')];
      const plain = phrase`was ${printed}, which has only ${count}`;
      return takesLines(printed) ? choice(plain, phrase`had only ${count}:${itemLines(items.seen)}`) : plain;
    });
  }
  return everyPart(
    items.seen,
    matchers.length,
    (index) => items.evaluateAt(matchers[index], start + index) as Evaluation,
  );
}
